import { monthOf } from "../domain/calendar/day.js";
import { FUELS } from "../domain/fuels.js";
import { changedColumns, isSameValue } from "./same-value.js";
import { columnsOf, TABLES, type AnyRow, type TableName } from "./tables.js";

// The row is published to every reader, so it says nothing of who imported it.
const SOURCE = "imported by a rates admin";
const SOURCE_LENGTH = 500;

/** A corrected row may keep recorded figures, so it keeps their credit. */
function sourceOver(recorded: AnyRow | undefined): string {
  if (!recorded?.source) return SOURCE;
  return recorded.source.startsWith(SOURCE)
    ? recorded.source
    : `${SOURCE}, over ${recorded.source}`.slice(0, SOURCE_LENGTH);
}

/** Only all three prices vouch for a month. */
function isWholeMonth(cells: AnyRow): boolean {
  return FUELS.every((fuel) => cells[fuel]);
}

/** The row that some cells make over the one beneath. Figures that users give are their own, and so exact. */
export function overlay(table: TableName, cells: AnyRow, beneath: AnyRow | undefined): AnyRow {
  const names = columnsOf(table).map(([name]) => name);
  const row: Record<string, string> = {};
  for (const name of names) row[name] = cells[name] ?? beneath?.[name] ?? "";
  if (names.every((name) => name in cells)) return row;

  if (beneath?.from && cells.from === monthOf(beneath.from)) row.from = beneath.from;
  row.source = cells.source || sourceOver(isWholeMonth(cells) ? undefined : beneath);
  if (isWholeMonth(cells)) {
    row.evidence = cells.evidence || (Number(cells.tolerance) > 0 ? "estimated" : "published");
    row.tolerance = cells.tolerance || (row.evidence === "published" ? "0" : "");
  }
  // A published figure confirmed the prices beneath, and says nothing of others.
  if (row.confirmed_areas && cells.confirmed_areas === undefined) {
    if (row.evidence === "published" || FUELS.some((fuel) => row[fuel] !== beneath?.[fuel])) row.confirmed_areas = "";
  }
  if (row.unverified && cells.unverified === undefined) {
    row.unverified = row.unverified
      .split(" ")
      .filter((field) => !cells[field === "tier3" ? "tiers" : field])
      .join(" ");
  }
  return row;
}

/** An edited export repeats the whole recorded row, down to its source. Only the edits are the user's. */
function editsIn(table: TableName, given: AnyRow, recorded: AnyRow): AnyRow {
  const key: readonly string[] = TABLES[table].key;
  const edits = Object.fromEntries(
    columnsOf(table).flatMap(([name, column]) => {
      const value = given[name];
      return value !== undefined && (key.includes(name) || !isSameValue(value, recorded[name] ?? "", column))
        ? [[name, value]]
        : [];
    }),
  );
  // A mark that the user left standing still stands, also on a cell that they changed.
  const { unverified } = given;
  return unverified && overlay(table, edits, recorded).unverified !== unverified ? { ...edits, unverified } : edits;
}

/** What to store of the cells that a user gave, and the whole row that comes of it. */
export function amendRow(
  table: TableName,
  given: AnyRow,
  recorded: AnyRow | undefined,
): { cells: AnyRow; row: AnyRow } {
  const isExport = recorded && given.source === recorded.source && !isWholeMonth(given);
  const cells: Record<string, string> = { ...(isExport ? editsIn(table, given, recorded) : given) };
  // Left to `overlay`, which knows what stands in for a blank.
  for (const name of ["source", "evidence", "tolerance"]) if (cells[name] === "") delete cells[name];
  if (recorded?.from && cells.from === monthOf(recorded.from)) cells.from = recorded.from;
  if (recorded && cells.confirmed_areas === recorded.confirmed_areas) delete cells.confirmed_areas;

  const row = overlay(table, cells, recorded);
  // A correction of an estimate is an estimate too, and must give way when the month is published.
  if (row.evidence === "estimated") Object.assign(cells, { evidence: row.evidence, tolerance: row.tolerance });
  // A month's quantities and values only make sense together, so a later release must not replace some of them.
  if (table === "imports") for (const [name, value] of Object.entries(row)) if (name !== "source") cells[name] = value;
  // Our own words for the source are no reason to replace a row.
  const isUnchanged =
    recorded && changedColumns(table, recorded, row).every((name) => name === "source" && !cells.source);
  return { cells, row: isUnchanged ? recorded : row };
}
