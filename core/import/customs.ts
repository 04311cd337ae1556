import { reachOf, type RateBook } from "../book/book.js";
import { fuelPricesFor } from "../book/lookup.js";
import type { AnyRow } from "../book/tables.js";
import { findRowFault } from "../book/validate.js";
import { monthOf, windowOf } from "../domain/calendar/day.js";
import { addMonths, eachMonth, type Month } from "../domain/calendar/month.js";
import { FUELS, type Fuel } from "../fuel/what-if.js";
import { Exact } from "../domain/money/exact.js";
import { roundHalfUpToWhole } from "../domain/money/rounding.js";
import type { Phrase } from "../text/catalogue.js";
import { cellValue } from "./tables/cell-values.js";
import { badCell, badFile, fileText, isEmptyRow, type Grid } from "./file/grid.js";
import { HEADER_ROWS_SEARCHED } from "./file/header-row.js";

// Japan Customs' monthly imports by commodity (d61ma.csv). Each code heads a quantity and, next to it, a value.

const CODES: Record<Fuel, string> = { crude: "30301", lng: "3050103", coal: "3010105" };
const YEN_PER_VALUE_UNIT = 1000;
// The widest gap found between this file and published prices; the method is in docs/importing.md.
const TOLERANCE = "1000";
const SOURCE = "Japan Customs trade statistics (d61ma.csv)";

type Imports = Record<Fuel, { quantity: string; value: string }>;

interface MonthOfImports {
  rowIndex: number;
  /** Absent until customs publishes the month. */
  imports?: Imports;
}

function codeRowIndex({ rows }: Grid): number {
  return rows
    .slice(0, HEADER_ROWS_SEARCHED)
    .findIndex((row) => row.some((cell) => cell.normalize("NFKC").trim() === "概況品コード"));
}

export function isCustomsFile(grid: Grid): boolean {
  return codeRowIndex(grid) >= 0;
}

function monthsOfImports(grid: Grid): Map<Month, MonthOfImports> {
  const codeIndex = codeRowIndex(grid);
  const codes = (grid.rows[codeIndex] ?? []).map((cell) => cell.normalize("NFKC").replaceAll("'", "").trim());
  const absent = FUELS.find((fuel) => !codes.includes(CODES[fuel]));
  if (absent) throw badFile((f) => f.customsCode(CODES[absent]));
  const months = new Map<Month, MonthOfImports>();
  for (const [rowIndex, cells] of grid.rows.entries()) {
    if (rowIndex <= codeIndex || isEmptyRow(cells)) continue;
    const monthCell = cells[codes.indexOf("概況品コード")] ?? "";
    const month = cellValue(monthCell, "month");
    if (!/^\d{4}-\d\d$/.test(month)) {
      // The rows of units stand between the codes and the first month.
      if (months.size === 0) continue;
      throw badCell(grid, rowIndex, "Years/Months", (t) => t.rows.unreadable(monthCell, t.rows.expected.month));
    }
    if (months.has(month)) throw badCell(grid, rowIndex, undefined, (t) => fileText(t).repeatedRow(month));
    const figure = (fuel: Fuel, offset: number): string => {
      const text = cellValue(cells[codes.indexOf(CODES[fuel]) + offset] ?? "", "whole");
      if (!/^(\d*|-)$/.test(text)) throw badCell(grid, rowIndex, CODES[fuel], (t) => fileText(t).customsFigure(text));
      return text;
    };
    const figures = FUELS.map((fuel) => [fuel, { quantity: figure(fuel, 0), value: figure(fuel, 1) }] as const);
    const isPublished = figures.every(([, { quantity, value }]) => Number(quantity) > 0 && Number(value) > 0);
    months.set(month, { rowIndex, imports: isPublished ? (Object.fromEntries(figures) as Imports) : undefined });
  }
  return months;
}

/** Total value ÷ total quantity over the window, and not the mean of three monthly prices. */
function rowFor(month: Month, months: Map<Month, MonthOfImports>): AnyRow | undefined {
  const { first, last } = windowOf(month);
  const window = eachMonth(monthOf(first), monthOf(last)).map((imported) => months.get(imported)?.imports);
  if (!window.every((imports) => imports !== undefined)) return undefined;
  const price = (fuel: Fuel): string => {
    const total = (part: "quantity" | "value"): Exact => Exact.sum(...window.map((imports) => imports[fuel][part]));
    return String(roundHalfUpToWhole(total("value").times(YEN_PER_VALUE_UNIT).dividedBy(total("quantity"))));
  };
  const prices = { crude: price("crude"), lng: price("lng"), coal: price("coal") };
  return { month, ...prices, evidence: "estimated", tolerance: TOLERANCE, confirmed_areas: "", source: SOURCE };
}

/** Estimated fuel prices for the months that the book lacks since its start, and for those named to be replaced. */
export function readCustomsRows(
  book: RateBook,
  grid: Grid,
  replace: readonly Month[],
): { rows: AnyRow[]; notes: Phrase[] } {
  const months = monthsOfImports(grid);
  const priced = [...months].flatMap(([imported, { rowIndex }]) => {
    const month = addMonths(imported, 3);
    const row = rowFor(month, months);
    return row ? [{ month, row, rowIndex }] : [];
  });
  const newest = priced
    .map(({ month }) => month)
    .sort()
    .at(-1);
  if (!newest) throw badFile((f) => f.noRows);
  const lacking = replace.find((named) => !priced.some(({ month }) => month === named));
  if (lacking) throw badFile((f) => f.customsLacks(lacking));
  const wanted = priced.filter(
    ({ month }) => replace.includes(month) || (month > reachOf(book).first && !fuelPricesFor(book, month)),
  );
  for (const { row, rowIndex } of wanted) {
    const fault = findRowFault("fuel-prices", row);
    if (fault) throw badCell(grid, rowIndex, fault.column, fault.problem);
  }
  return { rows: wanted.map(({ row }) => row), notes: [(t) => fileText(t).customsReach(newest)] };
}
