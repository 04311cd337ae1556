import { type Bill, priceBill } from "../bill/bill.js";
import type { BillRequest } from "../bill/request.js";
import type { RateBook } from "../book/book.js";
import { floorToYen } from "../domain/money/rounding.js";
import { type Explanation, fittingPlans, pairsOfChanges, singleChanges } from "./check/changes.js";
import { fittingDates } from "./check/dates.js";
import { fittingFee, withUnpriced } from "./check/fees.js";
import { holds, PricedSetup, useOf } from "./check/priced-setup.js";
import type { UnknownLine } from "./check/slip.js";
import { linesExplaining, sumOfLines } from "./check/unknown-lines.js";

export interface Check {
  bill: Bill;
  quoted: number;
  /** Quoted less calculated, in whole yen. */
  gap: number;
  /** The quoted total lies inside the range of an estimated bill. */
  withinRange: boolean;
  explanations: Explanation[];
  /** The slip's unknown lines that make up the gap. */
  explainingLines: readonly UnknownLine[];
}

// Many pairs of changes fit by chance, so only the likeliest few are shown.
export const MOST_PAIRS = 3;

type Findings = Pick<Check, "explanations" | "explainingLines">;

function likeliestChanges(pricedSetup: PricedSetup, { request, range, total }: Bill, quoted: number): Explanation[] {
  const use = useOf(request);
  const singles = singleChanges(pricedSetup, use, quoted);
  const exact = singles.filter(({ fit }) => fit === "exact");
  const fee = fittingFee(pricedSetup, use, quoted, quoted - total);
  // Inside the bill's own range, any small change has a range that holds the total too.
  if (holds(range, quoted)) return [...fee, ...exact, ...fittingDates(pricedSetup, use, quoted)];
  if (singles.length === 0) {
    const found = [...fee, ...fittingPlans(pricedSetup, use, quoted)];
    return found.length > 0 ? found : pairsOfChanges(pricedSetup, use, quoted).slice(0, MOST_PAIRS);
  }
  // Where the bill is itself an estimate, an exact fit is no better evidence than a range, so both are kept.
  return [...fee, ...(range || exact.length === 0 ? singles : exact)];
}

/** What the slip itself prints comes before any guess. */
function explain(book: RateBook, bill: Bill, quoted: number, unknown: readonly UnknownLine[]): Findings {
  const [pricedSetup, use] = [new PricedSetup(book, bill.request), useOf(bill.request)];
  const gap = quoted - bill.total;
  const exactly = linesExplaining(unknown, gap);
  if (exactly.length > 0)
    return { explainingLines: exactly, explanations: withUnpriced(pricedSetup, use, quoted, gap) };
  const roughly = holds(bill.range, quoted)
    ? []
    : withUnpriced(pricedSetup, use, quoted, floorToYen(sumOfLines(unknown)));
  if (roughly.length > 0) return { explainingLines: unknown, explanations: roughly };
  return { explainingLines: [], explanations: likeliestChanges(pricedSetup, bill, quoted) };
}

export function checkBill(
  book: RateBook,
  request: BillRequest,
  quoted: number,
  unknown: readonly UnknownLine[] = [],
): Check {
  const bill = priceBill(book, request);
  const gap = quoted - bill.total;
  const findings = gap === 0 ? { explanations: [], explainingLines: [] } : explain(book, bill, quoted, unknown);
  return { bill, quoted, gap, withinRange: holds(bill.range, quoted), ...findings };
}
