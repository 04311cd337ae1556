import { monthOf } from "../../domain/calendar/day.js";
import type { UnreadableEntry } from "../book.js";
import { isCell } from "../cells.js";
import { type AnyRow, columnsOf, keyOf, type TableName, TABLES } from "../tables.js";
import { rowFault } from "../validate.js";

function unreadableRow(table: TableName, given: Record<string, unknown>): UnreadableEntry {
  const cells = Object.fromEntries(TABLES[table].key.map((name) => [name, textOf(given[name])]));
  const start = cells.from ?? cells.month;
  return {
    table,
    series: keyOf(table, { ...cells, from: "", month: "" }),
    ...(isCell("start", start) && { month: monthOf(start) }),
    name: keyOf(table, cells),
  };
}

function textOf(value: unknown): string {
  return typeof value === "string" ? value : "";
}

/** A table as a server sent it. A row with a value or a filled column that we do not know is set apart. */
export function readServedRows(table: TableName, served: unknown): { rows: AnyRow[]; unreadable: UnreadableEntry[] } {
  if (!Array.isArray(served)) throw new Error(`${table} is not a list of rows`);
  const names = columnsOf(table).map(([name]) => name);
  const rows = new Map<string, AnyRow>();
  const unreadable: UnreadableEntry[] = [];
  for (const [index, item] of (served as unknown[]).entries()) {
    const given = Object(item) as AnyRow;
    if (!TABLES[table].key.some((name) => given[name])) throw new Error(`${table}, row ${index + 1} has no key`);
    const row = Object.fromEntries(names.map((name) => [name, given[name] ?? ""]));
    // A doubt only turns figures into estimates, so it is kept whatever else it says.
    const saysMore = table !== "doubts" && Object.keys(given).some((name) => given[name] !== "" && !(name in row));
    if (saysMore || rowFault(table, row) || rows.has(keyOf(table, row))) unreadable.push(unreadableRow(table, given));
    else rows.set(keyOf(table, row), row);
  }
  return { rows: [...rows.values()], unreadable };
}
