import { plainCell } from "../../files/cells.js";
import type { Grid } from "../../files/grid.js";
import { HEADER_ROWS_SEARCHED } from "../../files/header-row.js";
import { dayIn, timeIn, timestampIn, useIn } from "../cells.js";
import { badMeterFile } from "../refusal.js";
import { isTotalsRow } from "../slots.js";
import { lacksYear } from "./title-year.js";

/** Where a file with a row for each slot keeps its figures. Times are found by their look, and use by its header. */
export interface LongColumns {
  /** The first row under the header. */
  firstRow: number;
  headers: string[];
  /** Absent where `time` holds whole timestamps. */
  date?: number;
  time: number;
  /** `time` holds 時刻コード, which counts a day's half hours from 1. */
  hasCodes: boolean;
  end?: number;
  use: number;
}

type TimeColumns = Pick<LongColumns, "date" | "time" | "hasCodes" | "end">;

export const END_HEADER = /終了|(?<![a-z])(end|to$)/;
const CODE_HEADER = /時刻コード|コマ/;
const USE_HEADER = /wh|使用量|電力量|買電|consumption|usage|energy|^(use|value)$/;
const OTHER_HEADER = /売電|発電|逆潮|積算|累計|累積|指示|料金|金額|単価|前年|前日|export|generat|cumul|cost|price/;

function columnsWhere(cells: readonly string[], holds: (cell: string) => unknown): number[] {
  return cells.flatMap((cell, column) => (holds(cell) ? [column] : []));
}

function timeColumnsOf(cells: readonly string[], headers: readonly string[]): TimeColumns | undefined {
  const ordered = (columns: number[]): (number | undefined)[] =>
    END_HEADER.test(headers[columns[0] ?? -1] ?? "") ? columns.slice(0, 2).reverse() : columns;
  const stamps = columnsWhere(cells, (cell) => dayIn(timestampIn(cell)?.date ?? ""));
  const times = columnsWhere(cells, timeIn);
  const code = headers.findIndex((header) => CODE_HEADER.test(header));
  const [time = code, end] = ordered(times);
  const dates = columnsWhere(cells, (cell) => dayIn(cell) ?? lacksYear(cell));
  // A customer's number can look like a date, so a header that names one decides. A spreadsheet may add a midnight.
  const candidates = [...dates, ...stamps];
  const date = candidates.find((column) => /日|date/.test(headers[column] ?? "")) ?? candidates[0];
  if (time >= 0 && date !== undefined) return { date, time, end, hasCodes: times.length === 0 };
  const [stamp, endStamp] = ordered(stamps);
  return stamp === undefined ? undefined : { time: stamp, end: endStamp, hasCodes: false };
}

function useColumnOf(cells: readonly string[], headers: readonly string[], taken: TimeColumns): number {
  const isFree = (column: number): boolean =>
    ![taken.date, taken.time, taken.end].includes(column) && !OTHER_HEADER.test(headers[column] ?? "");
  const named = columnsWhere(headers, (header) => USE_HEADER.test(header)).filter(isFree);
  const numbers = columnsWhere(cells, (cell) => useIn(cell, { unit: "kwh", hasDecimalCommas: true }) !== undefined);
  const [use, another] = named.length > 0 ? named : numbers.filter(isFree);
  if (use === undefined || another !== undefined) throw badMeterFile((m) => m.whichColumn(headers.filter(Boolean)));
  return use;
}

/** Whether a row, split at the right delimiter, could be one of this layout. */
export function holdsTime(row: readonly string[]): boolean {
  const cells = row.map(plainCell);
  return cells.length > 1 && (cells.some((cell) => CODE_HEADER.test(cell)) || timeColumnsOf(cells, []) !== undefined);
}

/** Undefined where the file is not in this layout. */
export function longColumnsOf({ rows }: Grid): LongColumns | undefined {
  const top = rows.slice(0, HEADER_ROWS_SEARCHED).map((cells) => cells.map(plainCell));
  let headerIndex = -1;
  for (const [index, cells] of top.entries()) {
    const headers = top[headerIndex] ?? [];
    const times = timeColumnsOf(cells, headers);
    // A title may hold a timestamp too, but no figure beside it.
    const hasUse = headers.some((header) => USE_HEADER.test(header)) || cells.some((cell) => /^[\d.,]+$/.test(cell));
    if (times && hasUse && cells.length > 1)
      return { ...times, firstRow: headerIndex + 1, headers, use: useColumnOf(cells, headers, times) };
    const isWords =
      cells.filter((cell) => /^[^\d]/.test(cell)).length > 1 && !cells.some((cell) => /^[\d.]+$/.test(cell));
    if (isWords && !isTotalsRow(cells.slice(0, 1))) headerIndex = index;
  }
  return undefined;
}
