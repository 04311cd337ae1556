import { priceBill, type Bill } from "../bill/bill.js";
import type { BillRequest } from "../bill/request.js";
import type { RateBook } from "../book/book.js";
import { fittingPlans, pairsOfChanges, singleChanges, type Explanation } from "./check/changes.js";
import { fittingDates } from "./check/dates.js";
import { holds, PricedSetup, useOf } from "./check/priced-setup.js";

export interface Check {
  bill: Bill;
  quoted: number;
  /** Quoted less calculated, in whole yen. */
  gap: number;
  /** The quoted total lies inside the range of an estimated bill. */
  withinRange: boolean;
  explanations: Explanation[];
}

// Past the first few, pairs of changes fit by chance.
export const MOST_PAIRS = 3;

function explain(book: RateBook, { request, range }: Bill, quoted: number, withinRange: boolean): Explanation[] {
  const [pricedSetup, use] = [new PricedSetup(book, request), useOf(request)];
  const singles = singleChanges(pricedSetup, use, quoted);
  const exact = singles.filter(({ fit }) => fit === "exact");
  // Inside the bill's own range, any small change has a range that holds the total too.
  if (withinRange) return [...exact, ...fittingDates(pricedSetup, use, quoted)];
  if (singles.length === 0) {
    const plans = fittingPlans(pricedSetup, use, quoted);
    return plans.length > 0 ? plans : pairsOfChanges(pricedSetup, use, quoted).slice(0, MOST_PAIRS);
  }
  // Beside an estimate, an exact fit is no better evidence than a range.
  return range || exact.length === 0 ? singles : exact;
}

export function checkBill(book: RateBook, request: BillRequest, quoted: number): Check {
  const bill = priceBill(book, request);
  const gap = quoted - bill.total;
  const withinRange = holds(bill.range, quoted);
  return { bill, quoted, gap, withinRange, explanations: gap === 0 ? [] : explain(book, bill, quoted, withinRange) };
}
