import type { Range } from "../domain/certainty/certainty.js";
import { ratesFor } from "../bill/bill-rates.js";
import type { Bill } from "../bill/bill.js";
import { totalFor } from "../bill/total.js";
import type { RateBook } from "../book/book.js";

/** A bill's totals at the lowest and the highest fuel price. Undefined where anything else widens its range. */
function totalsAtFuelEnds(book: RateBook, bill: Bill): [number, number] | undefined {
  const { request } = bill;
  const totalAt = (shift: -1 | 1): number =>
    totalFor(ratesFor(book, request, { shift }), request.contract.size, request.kwh, request);
  const [low, high] = [totalAt(-1), totalAt(1)];
  return low === bill.range?.low && high === bill.range.high ? [low, high] : undefined;
}

/** Two bills on one plan in one month share their fuel price, so its margin mostly cancels out of their difference. */
export function rangeOnSamePrice(book: RateBook, bill: Bill, other: Bill): Range | undefined {
  const isOnePrice = (["area", "month", "plan", "uncapped", "supply", "whatIf"] as const).every(
    (key) => bill.request[key] === other.request[key],
  );
  if (!isOnePrice || !bill.range || !other.range) return undefined;
  const [ends, otherEnds] = [totalsAtFuelEnds(book, bill), totalsAtFuelEnds(book, other)];
  if (!ends || !otherEnds) return undefined;
  const differences = [bill.total - other.total, ends[0] - otherEnds[0], ends[1] - otherEnds[1]];
  // Each total drops its sen, so a price between the ends can give a yen more or less.
  return { low: Math.min(...differences) - 1, high: Math.max(...differences) + 1 };
}
