import type { RateBook } from "../book/book.js";
import { addDays, billingMonthOf, daysInMonth, toDay, type Period } from "../domain/calendar/day.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import { AMPERAGES, isOffered, type Contract } from "../domain/contract.js";
import { unlessRefused } from "../domain/refusal.js";
import { priceBill, type Bill } from "../bill/bill.js";
import { totalFor } from "../bill/charges.js";
import { prepareBill } from "../bill/prepared.js";
import type { BillRequest } from "../bill/request.js";
import { spansSeasons } from "../bill/schedule.js";

export type ExplanationId = "debit" | "month" | "contract" | "cap" | "kwh" | "dates";

/** A single change that gives the quoted total exactly. */
export interface Explanation {
  id: ExplanationId;
  request: BillRequest;
}

export interface Check {
  bill: Bill;
  quoted: number;
  /** Quoted less calculated, in whole yen. */
  gap: number;
  /** The quoted total lies inside the range of an estimated bill. */
  withinRange: boolean;
  explanations: Explanation[];
}

export const KWH_SLIP = 10;

/** Periods that a month's bill could cover, those of exactly a calendar month first. */
function* readingPeriods(month: Month): Generator<Period> {
  const before = addMonths(month, -1);
  const length = daysInMonth(before);
  for (const drift of [0, -1, 1, -2, 2, -3, 3]) {
    for (let day = 1; day <= length; day++) {
      const first = toDay(before, day);
      const period = { first, last: addDays(first, length + drift - 1) };
      if (billingMonthOf(period) === month) yield period;
    }
  }
}

function otherContracts({ unit, size }: Contract): Contract[] {
  const sizes =
    unit === "A" ? AMPERAGES : unit === "none" ? [] : [0.5, ...Array.from({ length: 49 }, (_, index) => index + 1)];
  return sizes
    .filter((other) => other !== size)
    .map((other) => ({ unit, size: other }))
    .filter(isOffered);
}

function explain(book: RateBook, { request, rates }: Bill, quoted: number): Explanation[] {
  const gives = (other: BillRequest): boolean =>
    unlessRefused(() => totalFor(prepareBill(book, other).rates, other.contract.size, other.kwh)) === quoted;
  const changed = (id: ExplanationId, change: Partial<BillRequest>): Explanation => ({
    id,
    request: { ...request, ...change },
  });
  const kwhs = Array.from({ length: 2 * KWH_SLIP + 1 }, (_, index) => request.kwh - KWH_SLIP + index);
  const explanations = [
    changed("debit", { debit: !request.debit }),
    ...(request.period ? [] : [-1, 1].map((step) => changed("month", { month: addMonths(request.month, step) }))),
    ...otherContracts(request.contract).map((contract) => changed("contract", { contract })),
    changed("cap", { uncapped: !request.uncapped }),
    ...kwhs.filter((kwh) => kwh >= 0).map((kwh) => changed("kwh", { kwh })),
  ].filter((candidate) => gives(candidate.request));
  if (!request.period && !request.days && (rates.revisions.length > 0 || spansSeasons(request))) {
    const period = [...readingPeriods(request.month)].find((dates) => gives({ ...request, period: dates }));
    if (period) explanations.push(changed("dates", { period }));
  }
  return explanations;
}

export function checkBill(book: RateBook, request: BillRequest, quoted: number): Check {
  const bill = priceBill(book, request);
  const gap = quoted - bill.total;
  const withinRange = bill.range !== undefined && quoted >= bill.range.low && quoted <= bill.range.high;
  return { bill, quoted, gap, withinRange, explanations: gap === 0 ? [] : explain(book, bill, quoted) };
}
