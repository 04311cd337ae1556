import { Exact } from "../domain/money/exact.js";
import type { RateBook } from "./book.js";
import { columnsOf, keyOf, type AnyRow, type TableName } from "./tables.js";

export interface RowDifference {
  row: AnyRow;
  key: string;
  /** Absent for a new row. */
  before?: AnyRow;
  /** The columns that differ from `before`. */
  columns: string[];
}

const NUMBERS = /\d+(?:\.\d+)?/g;

/** Excel drops trailing zeros, and 7 is no change from 7.00. */
function isSameValue(one: string, other: string, column: string): boolean {
  const canonical = (value: string): string => value.replace(NUMBERS, (number) => new Exact(number).toFixed());
  return one === other || (!column.startsWith("text") && canonical(one) === canonical(other));
}

/** The rows that would add to the book or change it. */
export function differences(book: RateBook, table: TableName, rows: readonly AnyRow[]): RowDifference[] {
  const existing = new Map(book.tables[table].map((row: AnyRow) => [keyOf(table, row), row]));
  return rows
    .map((row): RowDifference => {
      const key = keyOf(table, row);
      const before = existing.get(key);
      const changed = before
        ? columnsOf(table).filter(([name, column]) => !isSameValue(before[name] ?? "", row[name] ?? "", column))
        : [];
      return { row, key, before, columns: changed.map(([name]) => name) };
    })
    .filter(({ before, columns }) => !before || columns.length > 0);
}
