import { plainCell } from "../../files/cells.js";
import { type Grid, isEmptyRow } from "../../files/grid.js";
import { HEADER_ROWS_SEARCHED } from "../../files/header-row.js";
import { isOnlyQualifiers } from "../../files/notes.js";
import { isFigure, isTotalsLabel } from "../cells.js";
import { timeIn } from "../times.js";
import { isDateCell } from "./date-columns.js";

const ROWS_SEARCHED = HEADER_ROWS_SEARCHED + 10;
const ROWS_THAT_MAKE_A_TABLE = 4;

function isWhen(cell: string): boolean {
  return isDateCell(cell) || timeIn(cell) !== undefined;
}

/** Whether a row could be one of readings: it has a date or a time, or it has them as bare numbers. */
export function looksLikeReading(row: readonly string[]): boolean {
  const cells = row.map(plainCell);
  return (
    cells.length > 1 &&
    (cells.some((cell) => isWhen(cell) || /^\d\d?日/.test(cell)) || cells.filter(isFigure).length > 1)
  );
}

/** A title's lines may hold dates too, but seldom four in a row. */
function firstReadingOf(rows: readonly string[][]): number {
  const runs: number[][] = [[]];
  for (const [index, cells] of rows.slice(0, ROWS_SEARCHED).entries()) {
    const isAside = isEmptyRow(cells) || (!cells.map(plainCell).some(isWhen) && isTotalsRow(cells));
    if (isAside) continue;
    if (looksLikeReading(cells)) runs.at(-1)?.push(index);
    else runs.push([]);
  }
  const longest = Math.max(...runs.map(({ length }) => length));
  return (
    (longest < ROWS_THAT_MAKE_A_TABLE
      ? runs.findLast(({ length }) => length === longest)
      : runs.find(({ length }) => length >= ROWS_THAT_MAKE_A_TABLE))?.[0] ?? -1
  );
}

function isTotalsRow(cells: readonly string[]): boolean {
  return cells.map(plainCell).some(isTotalsLabel) && cells.map(plainCell).some(isFigure);
}

function isUnitsRow(cells: readonly string[]): boolean {
  const filled = cells.map(plainCell).filter(Boolean);
  return filled.every((cell) => /^[([]?(単位|units?|[-ymdhs/: ]+)[)\]]?$/.test(cell) || isOnlyQualifiers(cell));
}

/** The first and last row of the header over a row for each reading. Undefined where no rows look like readings. */
export function longHeaderOf({ rows }: Grid): { top: number; bottom: number; firstReading: number } | undefined {
  const firstReading = firstReadingOf(rows);
  if (firstReading < 0) return undefined;
  const filledIn = (index: number): number => rows[index]?.filter((cell) => cell.trim()).length ?? 0;
  const whenColumn = Math.max(0, rows[firstReading]?.map(plainCell).findIndex(isWhen) ?? 0);
  const isPartOfHeader = (index: number): boolean => filledIn(index) > 0 && !rows[index]?.[whenColumn]?.trim();
  const bottom = rows.slice(0, firstReading).findLastIndex((cells) => !isEmptyRow(cells) && !isTotalsRow(cells));
  // A lone cell at the left is a title, and the table then has no header.
  if (bottom < 0 || (filledIn(bottom) === 1 && !isPartOfHeader(bottom))) return { top: -1, bottom: -1, firstReading };
  let top = bottom;
  while (filledIn(top - 1) > 1 && (isPartOfHeader(top) || isUnitsRow(rows[top] ?? []) || isPartOfHeader(top - 1)))
    top--;
  return { top, bottom, firstReading };
}
