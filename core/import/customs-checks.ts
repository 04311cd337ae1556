import { overlay } from "../book/amend-row.js";
import type { RateBook } from "../book/book.js";
import { isCell } from "../book/cells.js";
import { recordedRow } from "../book/lookup.js";
import type { AnyRow } from "../book/tables.js";
import { rowFault } from "../book/validate.js";
import { addMonths, type Month, monthsApart } from "../domain/calendar/month.js";
import { type Fuel, FUELS } from "../domain/fuels.js";
import { badCell, type Grid } from "../files/grid.js";
import { importsInRow, pricesOf } from "../fuel/imports.js";
import type { Phrase } from "../text/catalogue.js";
import { CODES, type MonthOfImports } from "./customs-months.js";
import { customsText } from "./customs-text.js";
import type { Entry } from "./reading.js";

// An update saves with nobody looking, so the customs file's figures are held against what is possible.

// From 2014 to 2026 a monthly price moved by at most 1.71 times, and a three-month price by 2.5 times in half a year.
const IMPOSSIBLE_RATIO = 3;
const MOST_MONTHS_COMPARED = 6;

export interface PricedMonth {
  month: Month;
  prices: Record<Fuel, string>;
  rowIndex: number;
}

type Priced = Omit<PricedMonth, "rowIndex">;

function farPrice({ prices }: Priced, other: Priced): { fuel: Fuel; problem: Phrase } | undefined {
  for (const fuel of FUELS) {
    const [price, otherPrice] = [Number(prices[fuel]), Number(other.prices[fuel])];
    if (Math.max(price, otherPrice) < IMPOSSIBLE_RATIO * Math.min(price, otherPrice)) continue;
    return { fuel, problem: (t) => customsText[t.language].impossible(fuel, price, otherPrice, other.month) };
  }
  return undefined;
}

function requirePossible(grid: Grid, priced: PricedMonth, other: Priced): void {
  const far = farPrice(priced, other);
  if (far) throw badCell(grid, priced.rowIndex, CODES[far.fuel], far.problem);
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

function pricedRow(row: AnyRow): Priced {
  return { month: row.month ?? "", prices: pricesOf([importsInRow(row)]) };
}

/** The same checks for the rows of the `imports` table. A row that is not valid is left for validation to name. */
export function checkedImports(book: RateBook, entries: readonly Entry[], thisMonth: Month | undefined): Entry[] {
  const isValid = (row: AnyRow): boolean => !rowFault("imports", row);
  const wholeRow = ({ cells }: Entry): AnyRow => overlay("imports", cells, recordedRow(book, "imports", cells));
  const recorded = book.tables.imports.map(pricedRow);
  const given = entries.map(wholeRow).filter(isValid).map(pricedRow);
  const problemOf = (priced: Priced): Phrase | undefined => {
    const { month, prices } = priced;
    if (thisMonth && month >= thisMonth) return (t) => customsText[t.language].notEnded(month);
    const isNear = (other: Priced): boolean =>
      other.month <= month && monthsApart(other.month, month) <= MOST_MONTHS_COMPARED;
    const others = [recorded.findLast(isNear), given.find((other) => other.month === addMonths(month, -1))];
    const far = others.map((other) => other && farPrice(priced, other)).find(Boolean);
    const fuel = FUELS.find((one) => !isCell("fuelPrice", prices[one]));
    return far?.problem ?? (fuel && ((t) => customsText[t.language].noRealPrice(fuel, Number(prices[fuel]))));
  };
  return entries.map((entry) => {
    const row = wholeRow(entry);
    return isValid(row) ? { ...entry, impossible: problemOf(pricedRow(row)) } : entry;
  });
}
