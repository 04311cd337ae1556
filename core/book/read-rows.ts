import { catalogues } from "../text/catalogue.js";
import type { RowsByTable } from "./book.js";
import { columnsOf, keyOf, TABLE_NAMES, type AnyRow, type TableName } from "./tables.js";
import { findRowFault } from "./validate.js";

function readTable(table: TableName, rows: unknown): AnyRow[] {
  if (!Array.isArray(rows)) throw new Error(`${table} is not a list of rows`);
  const keys = new Set<string>();
  const names = columnsOf(table).map(([name]) => name);
  return rows.map((given: AnyRow | null, index) => {
    const row: Record<string, string> = {};
    for (const name of names) row[name] = given?.[name] ?? "";
    const fault = findRowFault(table, row);
    if (fault) throw new Error(`${table}, row ${index + 1}, ${fault.column}: ${fault.problem(catalogues.en)}`);
    if (keys.size === keys.add(keyOf(table, row)).size) throw new Error(`${table} has ${keyOf(table, row)} twice`);
    return row;
  });
}

/** Checks rows that come from a data file, the store or a server. Throws at the first fault. */
export function readRows(tables: unknown): RowsByTable {
  if (typeof tables !== "object" || tables === null) throw new Error("there are no tables");
  return Object.fromEntries(
    Object.entries(tables).map(([name, rows]) => {
      const table = TABLE_NAMES.find((known) => known === name);
      if (!table) throw new Error(`${name} is not a table`);
      return [table, readTable(table, rows)];
    }),
  );
}
