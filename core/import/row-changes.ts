import { amendRow } from "../book/amend-row.js";
import { yieldsToBuiltIn } from "../book/apply-changes.js";
import type { RateBook, RowsByTable } from "../book/book.js";
import { recordedRow } from "../book/lookup.js";
import { rowWarnings } from "../book/row-warnings.js";
import { changedColumns, isSameValue } from "../book/same-value.js";
import { type AnyRow, keyOf, type TableName } from "../book/tables.js";
import { rowFault } from "../book/validate.js";
import { staleNets } from "../fuel/stale-net.js";
import { wordRowFault, wordRowWarning } from "../text/book-checks.js";
import type { Phrase } from "../text/catalogue.js";
import { setMonthText } from "../text/set-month.js";
import { type Entry, phrase } from "./reading.js";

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
    byKey.set(key, {
      ...entry,
      impossible: entry.impossible ?? byKey.get(key)?.impossible,
      cells: { ...earlier, ...entry.cells },
    });
  }
  return [...byKey.values()];
}

function changeOf(book: RateBook, { table, cells: given, refuse, impossible }: Entry): RowChange[] {
  const before = recordedRow(book, table, given);
  const { cells, row } = amendRow(table, given, before);
  const fault = rowFault(table, row);
  if (fault) throw refuse((t) => wordRowFault(t, fault), fault.column);
  const columns = before ? changedColumns(table, before, row) : [];
  if (before && columns.length === 0) return [];
  if (impossible) throw refuse(impossible);
  return [{ table, key: keyOf(table, row), cells, row, before, columns }];
}

function withoutNet({ cells, row, columns, ...change }: RowChange): RowChange {
  return { ...change, cells: { ...cells, net: "" }, row: { ...row, net: "" }, columns: [...columns, "net"] };
}

export function rowsOf(changes: readonly RowChange[]): RowsByTable {
  const rows: Partial<Record<TableName, AnyRow[]>> = {};
  for (const { table, cells } of changes) (rows[table] ??= []).push(cells);
  return rows;
}

/** What the entries add to the book or change in it. Throws at the first that makes no valid row. */
export function rowChanges(book: RateBook, entries: readonly Entry[]): { changes: RowChange[]; warnings: Phrase[] } {
  const given = merged(entries).flatMap((entry) => changeOf(book, entry));
  const stale = staleNets(book, rowsOf(given));
  const staleCells = new Set(stale.map(({ cells }) => cells));
  const all = given.map((change) => (staleCells.has(change.cells) ? withoutNet(change) : change));
  const yielding = all.filter(({ table, row }) => yieldsToBuiltIn(table, row));
  const changes = all.filter((change) => !yielding.includes(change));
  const warnings = rowWarnings(book, rowsOf(changes)).map(
    (warning): Phrase =>
      (t) =>
        wordRowWarning(t, warning),
  );
  for (const { cells, net } of stale)
    warnings.push((t) => setMonthText[t.language].staleNet(keyOf("unit-prices", cells), net));
  if (yielding.length > 0) warnings.push(phrase((i) => i.yields(yielding.map(({ key }) => key))));
  return { changes, warnings };
}
