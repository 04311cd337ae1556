import type { RowsByTable } from "./book.js";
import { columnsOf, keyOf, TABLE_NAMES, type AnyRow, type TableName } from "./tables.js";
import { findCellFault, rowFault } from "./validate.js";

function readTable(table: TableName, rows: unknown, isWhole: boolean): AnyRow[] {
  if (!Array.isArray(rows)) throw new Error(`${table} is not a list of rows`);
  const keys = new Set<string>();
  const names = columnsOf(table).map(([name]) => name);
  return rows.map((given: AnyRow | null, index) => {
    const row: Record<string, string> = {};
    for (const name of names) if (isWhole || given?.[name] !== undefined) row[name] = given?.[name] ?? "";
    const fault = isWhole ? rowFault(table, row) : findCellFault(table, row, false);
    if (fault) throw new Error(`${table}, row ${index + 1}, ${fault.column}: ${fault.code}`);
    if (keys.size === keys.add(keyOf(table, row)).size) throw new Error(`${table} has ${keyOf(table, row)} twice`);
    return row;
  });
}

function readTables(tables: unknown, isWhole: boolean): RowsByTable {
  if (typeof tables !== "object" || tables === null) throw new Error("there are no tables");
  return Object.fromEntries(
    Object.entries(tables).map(([name, rows]) => {
      const table = TABLE_NAMES.find((known) => known === name);
      if (!table) throw new Error(`${name} is not a table`);
      return [table, readTable(table, rows, isWhole)];
    }),
  );
}

/** Checks whole rows that come from a data file, the store or a server. Throws at the first fault. */
export function readRows(tables: unknown): RowsByTable {
  return readTables(tables, true);
}

/** The same for rows that hold only their key and some cells. */
export function readCells(tables: unknown): RowsByTable {
  return readTables(tables, false);
}
