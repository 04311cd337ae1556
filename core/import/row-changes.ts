import { amendRow } from "../book/amend-row.js";
import { yieldsToBuiltIn } from "../book/apply-changes.js";
import type { RateBook, RowsByTable } from "../book/book.js";
import { recordedRow } from "../book/lookup.js";
import { rowWarnings } from "../book/row-warnings.js";
import { changedColumns, isSameValue } from "../book/same-value.js";
import { keyOf, type AnyRow, type TableName } from "../book/tables.js";
import { rowFault } from "../book/validate.js";
import { wordRowFault, wordRowWarning } from "../text/book-checks.js";
import type { Phrase } from "../text/catalogue.js";
import { phrase, type Entry } from "./reading.js";

export interface RowChange {
  table: TableName;
  key: string;
  /** What is stored: the key, and the cells that the file gave. */
  cells: AnyRow;
  /** The whole row that comes of them. */
  row: AnyRow;
  /** Absent for a new row. */
  before?: AnyRow;
  /** The columns that differ from `before`. */
  columns: string[];
}

/** Columns, sheets and files may each give some cells of one row, as long as they do not disagree. */
function merged(entries: readonly Entry[]): Entry[] {
  const byKey = new Map<string, Entry>();
  for (const entry of entries) {
    const key = `${entry.table} ${keyOf(entry.table, entry.cells)}`;
    const earlier = byKey.get(key)?.cells ?? {};
    const disputed = Object.entries(entry.cells).find(
      ([name, value]) => !isSameValue(earlier[name] ?? value, value, name),
    );
    if (disputed)
      throw entry.refuse(
        phrase((i) => i.repeatedRow(key)),
        disputed[0],
      );
    byKey.set(key, { ...entry, cells: { ...earlier, ...entry.cells } });
  }
  return [...byKey.values()];
}

function changeOf(book: RateBook, { table, cells: given, refuse }: Entry): RowChange[] {
  const before = recordedRow(book, table, given);
  const { cells, row } = amendRow(table, given, before);
  const fault = rowFault(table, row);
  if (fault) throw refuse((t) => wordRowFault(t, fault), fault.column);
  const columns = before ? changedColumns(table, before, row) : [];
  return before && columns.length === 0 ? [] : [{ table, key: keyOf(table, row), cells, row, before, columns }];
}

export function rowsOf(changes: readonly RowChange[]): RowsByTable {
  const rows: Partial<Record<TableName, AnyRow[]>> = {};
  for (const { table, cells } of changes) (rows[table] ??= []).push(cells);
  return rows;
}

/** What the entries add to the book or change in it. Throws at the first that makes no valid row. */
export function rowChanges(book: RateBook, entries: readonly Entry[]): { changes: RowChange[]; warnings: Phrase[] } {
  const all = merged(entries).flatMap((entry) => changeOf(book, entry));
  const yielding = all.filter(({ table, row }) => yieldsToBuiltIn(table, row));
  const changes = all.filter((change) => !yielding.includes(change));
  const warnings = rowWarnings(book, rowsOf(changes)).map(
    (warning): Phrase =>
      (t) =>
        wordRowWarning(t, warning),
  );
  if (yielding.length > 0) warnings.push(phrase((i) => i.yields(yielding.map(({ key }) => key))));
  return { changes, warnings };
}
