import { Exact } from "../domain/money/exact.js";
import { columnsOf, type AnyRow, type TableName } from "./tables.js";

const NUMBERS = /\d+(?:\.\d+)?/g;

/** Excel drops trailing zeros, and 7 is no change from 7.00. */
export function isSameValue(one: string, other: string, column: string): boolean {
  const canonical = (value: string): string => value.replace(NUMBERS, (number) => new Exact(number).toFixed());
  return one === other || (!column.startsWith("text") && canonical(one) === canonical(other));
}

export function changedColumns(table: TableName, before: AnyRow, after: AnyRow): string[] {
  return columnsOf(table)
    .filter(([name, column]) => !isSameValue(before[name] ?? "", after[name] ?? "", column))
    .map(([name]) => name);
}
