import { type Bill, priceBill } from "../bill/bill.js";
import type { BillRequest } from "../bill/request.js";
import type { RateBook } from "../book/book.js";
import { type Certainty, endsOf, exactIfAsked, rangeOf } from "../domain/certainty/certainty.js";
import { sumOfSwings } from "../domain/certainty/difference.js";
import { withoutScenarioRange } from "../domain/certainty/outlook.js";
import { attempt, Refusal, requireSomeFigure } from "../domain/refusal.js";

/** One month or area of several. A refusal stands in its own place and hides no other. */
export interface BillEntry {
  request: BillRequest;
  bill: Bill | Refusal;
}

/** In whole yen. */
export interface Sum extends Certainty {
  total: number;
}

export function priceEach(book: RateBook, requests: readonly BillRequest[], exact = false): BillEntry[] {
  const entries = requests.map((request) => ({
    request,
    bill: attempt(() => exactIfAsked(priceBill(book, request), exact)),
  }));
  requireSomeFigure(entries.map(({ bill }) => bill));
  return entries;
}

export function billsIn(entries: readonly BillEntry[]): Bill[] {
  return entries.flatMap(({ bill }) => (bill instanceof Refusal ? [] : [bill]));
}

export function sumOfBills(bills: readonly Bill[]): Sum {
  const sumOf = (figure: (bill: Bill) => number): number => bills.reduce((sum, bill) => sum + figure(bill), 0);
  return withoutScenarioRange({
    total: sumOf(({ total }) => total),
    range: rangeOf([sumOf((bill) => endsOf(bill).low), sumOf((bill) => endsOf(bill).high)]),
    swing: sumOfSwings(bills),
    doubts: bills.flatMap(({ doubts }) => doubts),
    remarks: bills.flatMap(({ remarks }) => remarks),
  });
}
