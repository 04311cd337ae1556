import type { RateBook } from "../book/book.js";
import { addMonths, type Month, monthsApart } from "../domain/calendar/month.js";
import { type Fuel, FUELS } from "../domain/fuels.js";
import { badCell, type Grid } from "../files/grid.js";
import { CODES, type MonthOfImports, pricesOf } from "./customs-months.js";
import { customsText } from "./customs-text.js";

// An update saves with nobody looking, so the customs file's figures are held against what is possible.

// From 2014 to 2026 a monthly price moved by at most 1.71 times, and a three-month price by 2.5 times in half a year.
const IMPOSSIBLE_RATIO = 3;
const MOST_MONTHS_COMPARED = 6;

export interface PricedMonth {
  month: Month;
  prices: Record<Fuel, string>;
  rowIndex: number;
}

function requirePossible(grid: Grid, { prices, rowIndex }: PricedMonth, other: Omit<PricedMonth, "rowIndex">): void {
  for (const fuel of FUELS) {
    const [price, otherPrice] = [Number(prices[fuel]), Number(other.prices[fuel])];
    if (Math.max(price, otherPrice) < IMPOSSIBLE_RATIO * Math.min(price, otherPrice)) continue;
    throw badCell(grid, rowIndex, CODES[fuel], (t) =>
      customsText[t.language].impossible(fuel, price, otherPrice, other.month),
    );
  }
}

/** Refuses imports for a month that has not ended, and a month's price that is far from the one before. */
export function requirePossibleImports(
  grid: Grid,
  months: Map<Month, MonthOfImports>,
  thisMonth: Month | undefined,
): void {
  for (const [month, { imports, rowIndex }] of months) {
    if (!imports) continue;
    if (thisMonth && month >= thisMonth)
      throw badCell(grid, rowIndex, undefined, (t) => customsText[t.language].notEnded(month));
    const before = addMonths(month, -1);
    const earlier = months.get(before)?.imports;
    if (earlier)
      requirePossible(
        grid,
        { month, prices: pricesOf([imports]), rowIndex },
        { month: before, prices: pricesOf([earlier]) },
      );
  }
}

/** A column that is wrong all the way down agrees with itself, and shows only against the months on record. */
export function requireNearRecorded(book: RateBook, grid: Grid, priced: PricedMonth): void {
  const recorded = book.tables["fuel-prices"].findLast(({ month }) => month <= priced.month);
  if (recorded && monthsApart(recorded.month, priced.month) <= MOST_MONTHS_COMPARED)
    requirePossible(grid, priced, { month: recorded.month, prices: recorded });
}
