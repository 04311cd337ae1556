import { reachOf, type RateBook } from "../book/book.js";
import { fuelPricesFor } from "../book/lookup.js";
import type { AnyRow } from "../book/tables.js";
import { monthOf, windowOf } from "../domain/calendar/day.js";
import { addMonths, eachMonth, type Month } from "../domain/calendar/month.js";
import type { Fuel } from "../domain/fuels.js";
import { Exact } from "../domain/money/exact.js";
import { roundHalfUpToWhole } from "../domain/money/rounding.js";
import { isCustomsHeader, monthsOfImports, type MonthOfImports } from "./customs-months.js";
import { decodeText } from "../files/decode.js";
import { readDelimited } from "../files/delimited.js";
import { badCell, type Grid } from "../files/grid.js";
import { IMPORT_LIMITS } from "./limits.js";
import { badImport, phrase, type Entry, type Reading } from "./reading.js";
import { rowChanges } from "./row-changes.js";

const YEN_PER_VALUE_UNIT = 1000;
// Customs revises past months after the utilities have used them. The method is in docs/importing.md.
const TOLERANCE = { newest: "200", older: "1000" };
const NEWEST_MONTHS = 3;
const SOURCE = "Japan Customs trade statistics (d61ma.csv)";

/** Total value ÷ total quantity over the window, and not the mean of three monthly prices. */
function pricesFor(month: Month, months: Map<Month, MonthOfImports>): Record<Fuel, string> | undefined {
  const { first, last } = windowOf(month);
  const window = eachMonth(monthOf(first), monthOf(last)).map((imported) => months.get(imported)?.imports);
  if (!window.every((imports) => imports !== undefined)) return undefined;
  const price = (fuel: Fuel): string => {
    const total = (part: "quantity" | "value"): Exact => Exact.sum(...window.map((imports) => imports[fuel][part]));
    return String(roundHalfUpToWhole(total("value").times(YEN_PER_VALUE_UNIT).dividedBy(total("quantity"))));
  };
  return { crude: price("crude"), lng: price("lng"), coal: price("coal") };
}

/** Estimated fuel prices for the months that the book lacks since its start, and for those named to be replaced. */
export function readCustomsSheet(book: RateBook, grid: Grid, replace: readonly Month[]): Reading & { newest: Month } {
  const months = monthsOfImports(grid);
  const priced = [...months].flatMap(([imported, { rowIndex }]) => {
    const month = addMonths(imported, 3);
    const prices = pricesFor(month, months);
    return prices ? [{ month, prices, rowIndex }] : [];
  });
  const newest = priced
    .map(({ month }) => month)
    .sort()
    .at(-1);
  if (!newest) throw badImport((i) => i.noRows);
  const lacking = replace.find((named) => !priced.some(({ month }) => month === named));
  if (lacking) throw badImport((i) => i.customsLacks(lacking));
  const entries = priced
    .filter(({ month }) => replace.includes(month) || (month > reachOf(book).first && !fuelPricesFor(book, month)))
    .map(({ month, prices, rowIndex }): Entry => {
      const tolerance = month > addMonths(newest, -NEWEST_MONTHS) ? TOLERANCE.newest : TOLERANCE.older;
      return {
        table: "fuel-prices",
        cells: { month, ...prices, evidence: "estimated", tolerance, confirmed_areas: "", source: SOURCE },
        refuse: (problem, column) => badCell(grid, rowIndex, column, problem),
      };
    });
  return { entries, notes: [phrase((i) => i.customsReach(newest))], warnings: [], newest };
}

/**
 * The whole rows of fuel prices that a download adds to the book, and the newest billing month that it gives.
 * Refuses anything that is not a whole customs file.
 */
export function readCustomsDownload(book: RateBook, bytes: Uint8Array): { rows: AnyRow[]; newest: Month } {
  const grid = readDelimited(decodeText(bytes), isCustomsHeader, IMPORT_LIMITS.rows);
  const { entries, newest } = readCustomsSheet(book, grid, []);
  return { rows: rowChanges(book, entries).changes.map(({ row }) => row), newest };
}
