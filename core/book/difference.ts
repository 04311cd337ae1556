import type { RateBook } from "./book.js";
import { changedColumns } from "./same-value.js";
import { keyOf, type AnyRow, type TableName } from "./tables.js";

export interface RowDifference {
  row: AnyRow;
  key: string;
  /** Absent for a new row. */
  before?: AnyRow;
  /** The columns that differ from `before`. */
  columns: string[];
}

/** The whole rows that would add to the book or change it. */
export function differences(book: RateBook, table: TableName, rows: readonly AnyRow[]): RowDifference[] {
  const existing = new Map(book.tables[table].map((row: AnyRow) => [keyOf(table, row), row]));
  return rows
    .map((row): RowDifference => {
      const key = keyOf(table, row);
      const before = existing.get(key);
      return { row, key, before, columns: before ? changedColumns(table, before, row) : [] };
    })
    .filter(({ before, columns }) => !before || columns.length > 0);
}
