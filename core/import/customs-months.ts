import { monthOf } from "../domain/calendar/day.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import { type Fuel, FUELS } from "../domain/fuels.js";
import { dateIn, numberIn, plainCell } from "../files/cells.js";
import { badCell, type Grid, isEmptyRow } from "../files/grid.js";
import { findHeaderRow } from "../files/header-row.js";
import type { Imports } from "../fuel/imports.js";
import { badImport, phrase, unreadable } from "./reading.js";

// Japan Customs' monthly imports by commodity (d61ma.csv). Each code heads a quantity and, next to it, a value.

const CODE_HEADING = "概況品コード";
export const CODES: Record<Fuel, string> = { crude: "30301", lng: "3050103", coal: "3010105" };
const QUANTITY_UNITS: Record<Fuel, string> = { crude: "KL", lng: "MT", coal: "MT" };
const VALUE_UNIT = "千円";
// A value that has lost a digit is a tenth of itself. No month's price has come near a third of the one before.
const IMPOSSIBLE_FALL = 3;

export interface MonthOfImports {
  rowIndex: number;
  /** Absent until customs publishes the month. */
  imports?: Imports;
}

export function isCustomsHeader(cells: readonly string[]): boolean {
  return cells.some((cell) => plainCell(cell) === CODE_HEADING);
}

function checkUnits(grid: Grid, rowIndex: number, codes: string[]): void {
  for (const fuel of FUELS) {
    for (const [offset, expected] of [QUANTITY_UNITS[fuel], VALUE_UNIT].entries()) {
      const cell = plainCell(grid.rows[rowIndex]?.[codes.indexOf(CODES[fuel]) + offset] ?? "");
      const unit = /^\((?:単位: ?)?(.+)\)$/.exec(cell)?.[1]?.toUpperCase() ?? expected;
      if (unit !== expected)
        throw badCell(
          grid,
          rowIndex,
          CODES[fuel],
          phrase((i) => i.customsUnit(unit, expected)),
        );
    }
  }
}

function importsIn(grid: Grid, rowIndex: number, codes: string[]): Imports | undefined {
  const figure = (fuel: Fuel, offset: number): string => {
    const cell = grid.rows[rowIndex]?.[codes.indexOf(CODES[fuel]) + offset] ?? "";
    if (/^-?$/.test(plainCell(cell))) return "0";
    const { value = "", unit } = numberIn(cell) ?? {};
    if (unit || !/^\d+(\.0+)?$/.test(value))
      throw badCell(
        grid,
        rowIndex,
        CODES[fuel],
        phrase((i) => i.customsFigure(cell)),
      );
    return value;
  };
  const figures = FUELS.map((fuel) => [fuel, { quantity: figure(fuel, 0), value: figure(fuel, 1) }] as const);
  const isPublished = figures.every(([, { quantity, value }]) => Number(quantity) > 0 && Number(value) > 0);
  return isPublished ? (Object.fromEntries(figures) as Imports) : undefined;
}

/** A download can break off inside a row, or inside the last figure of one. */
function endsEarly(grid: Grid, width: number, months: Map<Month, MonthOfImports>): boolean {
  const last = grid.rows.at(-1) ?? [];
  if (!grid.endsMidLine) return false;
  if (last.length < width || (last.at(-1) === "" && grid.rows.at(-2)?.at(-1) !== "")) return true;
  const month = [...months.keys()].at(-1) ?? "";
  const [now, before] = [months.get(month)?.imports, months.get(addMonths(month, -1))?.imports];
  const price = ({ quantity, value }: Imports[Fuel]): number => Number(value) / Number(quantity);
  return !!now && !!before && FUELS.some((fuel) => price(now[fuel]) * IMPOSSIBLE_FALL < price(before[fuel]));
}

export function monthsOfImports(grid: Grid): Map<Month, MonthOfImports> {
  const codeIndex = findHeaderRow(grid.rows, isCustomsHeader);
  const codes = grid.rows[codeIndex]?.map((cell) => plainCell(cell).replaceAll("'", ""));
  if (!codes) throw badImport((i) => i.notCustoms);
  const absent = FUELS.find((fuel) => !codes.includes(CODES[fuel]));
  if (absent) throw badImport((i) => i.customsCode(CODES[absent]));
  const months = new Map<Month, MonthOfImports>();
  for (const [rowIndex, cells] of grid.rows.entries()) {
    if (rowIndex <= codeIndex || isEmptyRow(cells)) continue;
    const value = cells[codes.indexOf(CODE_HEADING)] ?? "";
    const month = monthOf(dateIn(value) ?? "");
    if (months.has(month))
      throw badCell(
        grid,
        rowIndex,
        undefined,
        phrase((i) => i.repeatedRow(month)),
      );
    if (month) months.set(month, { rowIndex, imports: importsIn(grid, rowIndex, codes) });
    // The rows of units stand between the codes and the first month.
    else if (months.size === 0) checkUnits(grid, rowIndex, codes);
    else throw badCell(grid, rowIndex, "Years/Months", unreadable(value, "month"));
  }
  if (endsEarly(grid, codes.length, months))
    throw badCell(
      grid,
      grid.rows.length - 1,
      undefined,
      phrase((i) => i.cutOff),
    );
  return months;
}
