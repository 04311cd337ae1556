import type { RateBook } from "../../book/book.js";
import { differences, type RowDifference } from "../../book/difference.js";
import { columnsOf, keyOf, kindOf, type AnyRow, type Column, type TableName } from "../../book/tables.js";
import { findRowFault } from "../../book/validate.js";
import { isDay, monthOf } from "../../domain/calendar/day.js";
import { FUELS } from "../../fuel/what-if.js";
import { LIMITS } from "../../domain/limits.js";
import type { Phrase } from "../../text/catalogue.js";
import { cellValue } from "./cell-values.js";
import { badCell, badFile, fileText, isEmptyRow, type Grid } from "../file/grid.js";
import { columnHeaded, isRemarks } from "./header.js";

// The row is published to every reader, so it says nothing of who imported it.
const SOURCE = "imported by a rates admin";
const SOURCE_LENGTH = 500;

interface Heading {
  position: number;
  heading: string;
  name: string;
  type: Column;
}

function headingsOf(grid: Grid, headerIndex: number, table: TableName): Heading[] {
  const types = new Map(columnsOf(table));
  const headings: Heading[] = [];
  for (const [position, heading] of (grid.rows[headerIndex] ?? []).entries()) {
    if (heading.trim() === "" || isRemarks(heading)) continue;
    const name = columnHeaded(heading) ?? "";
    const type = types.get(name);
    if (!type) throw badCell(grid, headerIndex, heading, (t) => fileText(t).unknownColumn(table, [...types.keys()]));
    if (headings.some((other) => other.name === name))
      throw badCell(grid, headerIndex, heading, (t) => fileText(t).repeatedColumn);
    headings.push({ position, heading, name, type });
  }
  return headings;
}

/** A corrected row may keep recorded figures, so it keeps their credit. */
function sourceOver(recorded: AnyRow | undefined): string {
  if (!recorded?.source) return SOURCE;
  return recorded.source.startsWith(SOURCE)
    ? recorded.source
    : `${SOURCE}, over ${recorded.source}`.slice(0, SOURCE_LENGTH);
}

/** A column that the file lacks keeps the recorded value. Figures that users give are their own, and so exact. */
function completed(table: TableName, given: AnyRow, recorded: AnyRow | undefined): AnyRow {
  const row: Record<string, string> = {};
  for (const [name] of columnsOf(table)) row[name] = given[name] ?? recorded?.[name] ?? "";
  // Only a file with all three prices vouches for a month.
  const isWholeMonth = FUELS.every((fuel) => given[fuel]);
  row.source = given.source || sourceOver(isWholeMonth ? undefined : recorded);
  if (isWholeMonth) {
    row.evidence = given.evidence || (Number(given.tolerance) > 0 ? "estimated" : "published");
    row.tolerance = given.tolerance || (row.evidence === "published" ? "0" : "");
  }
  // A published figure confirmed the recorded prices, and says nothing of others.
  const hasNewPrice = FUELS.some((fuel) => row[fuel] !== recorded?.[fuel]);
  const isOldConfirmation = row.confirmed_areas && row.confirmed_areas === recorded?.confirmed_areas;
  if (isOldConfirmation && (hasNewPrice || row.evidence === "published")) row.confirmed_areas = "";
  if (row.unverified && given.unverified === undefined) {
    row.unverified = row.unverified
      .split(" ")
      .filter((field) => !given[field === "tier3" ? "tiers" : field])
      .join(" ");
  }
  return row;
}

/** What the rows under a header would change. Refuses the file at the first bad one. */
export function readTableRows(
  book: RateBook,
  grid: Grid,
  headerIndex: number,
  table: TableName,
): { changes: RowDifference[]; notes: Phrase[] } {
  const header = grid.rows[headerIndex] ?? [];
  const headings = headingsOf(grid, headerIndex, table);
  const recordedRows = new Map(book.tables[table].map((row: AnyRow) => [keyOf(table, row), row]));
  const defaults = columnsOf(table).some(([, type]) => type === "areaOrAll") ? { area: "all" } : {};
  const rows = new Map<string, AnyRow>();
  const notes: Phrase[] = [];
  for (const [index, cells] of grid.rows.entries()) {
    if (index <= headerIndex || isEmptyRow(cells)) continue;
    if (rows.size === LIMITS.importRows) throw badFile((f) => f.tooManyRows(LIMITS.importRows));
    const stray = cells.find((cell, position) => cell.trim() !== "" && !header[position]?.trim());
    if (stray !== undefined) throw badCell(grid, index, undefined, (t) => fileText(t).strayCell(stray));

    const given: Record<string, string> = { ...defaults } as AnyRow;
    for (const { position, name, type } of headings)
      given[name] = cellValue(cells[position] ?? "", kindOf(type), grid.hasDecimalCommas);
    const key = keyOf(table, given);
    const recorded = recordedRows.get(key);
    const start = cells[headings.find(({ name }) => name === "from")?.position ?? -1] ?? "";
    // Excel turns the month 2026-11 and the day 2026-11-01 alike into 2026/11/1.
    if (given.from?.endsWith("-01") && isDay(given.from) && !/[-日]/.test(start)) {
      const day = given.from;
      if (recorded?.from === monthOf(day)) given.from = recorded.from;
      else if (!recorded) notes.push((t) => fileText(t).readAsDay(key, day));
    }

    const row = completed(table, given, recorded);
    const fault = findRowFault(table, row);
    if (fault)
      throw badCell(
        grid,
        index,
        headings.find(({ name }) => name === fault.column)?.heading ?? fault.column,
        fault.problem,
      );
    if (rows.has(key)) throw badCell(grid, index, undefined, (t) => fileText(t).repeatedRow(key));
    rows.set(key, row);
  }
  if (rows.size === 0) throw badFile((f) => f.noRows);
  // Our own words for the source are no reason to replace a row.
  const changes = differences(book, table, [...rows.values()]).filter(
    ({ row, columns }) => columns.join() !== "source" || !row.source?.startsWith(SOURCE),
  );
  return { changes, notes };
}
