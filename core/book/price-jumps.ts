import { addMonths, type Month } from "../domain/calendar/month.js";
import { FUELS, type Fuel } from "../domain/fuels.js";
import { divideHalfAway } from "../domain/money/rounding.js";
import type { Phrase } from "../text/catalogue.js";
import type { RateBook } from "./book.js";

// Three-month averages move slowly. A swap of the two leading digits moves one by 9,000 yen or more.
const JUMP_PERCENT = 8;

/** Warnings for a month's prices that look mistyped, against the nearest earlier month on record. */
export function priceWarnings(book: RateBook, month: Month, prices: Record<Fuel, string>): Phrase[] {
  const before = book.tables["fuel-prices"].findLast((row) => row.month < month);
  if (!before) return [];
  const warnings = FUELS.flatMap((fuel): Phrase[] => {
    const earlier = Number(before[fuel]);
    const percent = divideHalfAway(Math.abs(Number(prices[fuel]) - earlier) * 100, earlier);
    return percent < JUMP_PERCENT
      ? []
      : [(t) => t.upkeep.farFrom(t.names.figures[fuel], percent, before.month, t.whole(earlier))];
  });
  const previous = addMonths(month, -1);
  return before.month === previous ? warnings : [...warnings, (t) => t.upkeep.leavesGap(previous)];
}
