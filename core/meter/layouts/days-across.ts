import { plainCell } from "../../files/cells.js";
import type { Grid } from "../../files/grid.js";
import { findHeaderRow } from "../../files/header-row.js";
import { isTotalsLabel } from "../cells.js";
import { badMeterRow } from "../refusal.js";
import { timeIn } from "../times.js";
import { isDateCell } from "./date-columns.js";
import type { FileFacts } from "./row-days.js";
import { requireNoStrayCells } from "./row-groups.js";
import type { MeterTable } from "./series.js";
import { isWideHeader } from "./slot-columns.js";
import { wideTable } from "./wide.js";

// A column for each day, and a row for each slot. Turned on its side, it is the wide layout.

const LABEL_COLUMNS = 3;
const DATE_PART = /^(年|月|年月|日|曜日?|year|month|day|weekday)$/;

function isDayHeader(cells: readonly string[], timeColumn: number): boolean {
  const [corner = "", ...right] = cells.slice(timeColumn).map(plainCell);
  const filled = right.filter((cell) => cell && !isTotalsLabel(cell));
  const isDayWord = (cell: string): boolean =>
    isDateCell(cell) || /^\d\d?日|^\(?[月火水木金土日祝](曜日?)?\)?$|^[\d年]+[年月]$/.test(cell);
  // One date beside a word is a line of the title, such as the day of the download.
  return (
    DATE_PART.test(corner) ||
    (filled.length > 1 && filled.every((cell) => isDayWord(cell) || (filled.length >= 28 && /^\d\d?$/.test(cell))))
  );
}

export function daysAcrossTable(grid: Grid, file: FileFacts): MeterTable | undefined {
  const isTimeAt = (cells: readonly string[], at: number): boolean => timeIn(plainCell(cells[at] ?? "")) !== undefined;
  const timeColumnOf = (cells: readonly string[]): number =>
    cells.slice(0, LABEL_COLUMNS).findIndex((_, at) => isTimeAt(cells, at));
  const first = findHeaderRow(grid.rows, (cells) => timeColumnOf(cells) >= 0);
  const timeColumn = timeColumnOf(grid.rows[first] ?? []);
  let top = first;
  while (top > 0 && isDayHeader(grid.rows[top - 1] ?? [], timeColumn)) top--;
  const header = grid.rows.slice(Math.max(top, 0), Math.max(first, 0));
  if (!header.some((cells) => cells.slice(timeColumn + 1).some((cell) => /\d/.test(plainCell(cell))))) return undefined;

  const after = grid.rows.findIndex((cells, index) => index > first && !isTimeAt(cells, timeColumn));
  const end = after < 0 ? grid.rows.length : after;
  const below = grid.rows.slice(end).filter(
    (cells) =>
      !cells
        .slice(0, timeColumn + 1)
        .map(plainCell)
        .some(isTotalsLabel),
  );
  const another = grid.rows.findIndex((cells, index) => index >= end && isTimeAt(cells, timeColumn));
  if (another >= 0 || end - first > SLOTS_IN_A_DAY)
    throw badMeterRow(another >= 0 ? another : first + SLOTS_IN_A_DAY, (m) => m.secondTable);

  const table = grid.rows.slice(top, end);
  const width = Math.max(...header.map((cells) => cells.findLastIndex((cell) => cell.trim()) + 1));
  requireNoStrayCells(
    table.map((cells, place) => ({ cells, rowIndex: top + place })),
    width,
  );
  const turned = Array.from({ length: width - timeColumn }, (_, day) =>
    table.map((cells) => cells[timeColumn + day] ?? ""),
  );
  // Bare numbers across are days of the month, whatever the corner says.
  const [headings = [], firstDay = []] = turned;
  const dayRow = header.findLastIndex((_, at) => /^\d\d?$/.test(plainCell(firstDay[at] ?? "")));
  const corner = headings[dayRow] ?? "";
  if (dayRow >= 0 && !DATE_PART.test(plainCell(corner))) headings[dayRow] = `日 ${corner}`;
  const left = [...new Set(table.flatMap((cells) => cells.slice(0, timeColumn)))];
  const title = [...grid.rows.slice(0, top), left];
  const rows = [
    ...title,
    ...turned,
    ...below.map((cells) => [`※${cells.join(" ").replace(/^※/, "")}`]).filter(([text]) => /[^※ ]/.test(text ?? "")),
  ];
  if (!isWideHeader(headings)) return undefined;
  const rowOf = (_: number, position: number): number => top + position;
  return wideTable({ ...grid, rows, merges: undefined }, title.length, file, rowOf);
}

const SLOTS_IN_A_DAY = 48;
