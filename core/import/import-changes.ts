import { withRows, type RateBook, type RowsByTable } from "../book/book.js";
import { differences, type RowDifference } from "../book/difference.js";
import { priceWarnings } from "../book/price-jumps.js";
import { TABLE_NAMES, type AnyRow, type Row, type TableName } from "../book/tables.js";
import type { Month } from "../domain/calendar/month.js";
import { catalogues, type Phrase } from "../text/catalogue.js";
import { isCustomsFile, readCustomsRows } from "./customs.js";
import { badFile, fileText, isEmptyRow, type Grid } from "./file/grid.js";
import { noHeader } from "./file/header-row.js";
import { findHeader } from "./tables/header.js";
import { readTableRows } from "./tables/table-rows.js";

export interface ImportOptions {
  table?: TableName;
  /** Months on record that the customs file may replace. */
  replace?: readonly Month[];
}

/** What a file would change. */
export interface ImportChanges {
  rows: RowsByTable;
  changes: (RowDifference & { table: TableName })[];
  notes: Phrase[];
  warnings: Phrase[];
}

interface Read {
  table: TableName;
  changes: RowDifference[];
  notes: Phrase[];
}

export function tableNamed(word: string): TableName {
  const table = TABLE_NAMES.find((name) => name === word || catalogues.ja.names.tables[name] === word);
  if (!table) throw badFile((f) => f.unknownTable(word, TABLE_NAMES));
  return table;
}

export function isImportHeader(cells: readonly string[]): boolean {
  const rows = [[...cells]];
  return isCustomsFile({ rows }) || findHeader(rows) !== undefined;
}

function readGrid(book: RateBook, grid: Grid, { table: named, replace = [] }: ImportOptions): Read | undefined {
  if (isCustomsFile(grid)) {
    const { rows, notes } = readCustomsRows(book, grid, replace);
    return { table: "fuel-prices", changes: differences(book, "fuel-prices", rows), notes };
  }
  const header = findHeader(grid.rows, named && [named]);
  const [table, rival] = header?.tables ?? [];
  if (!header || !table) return undefined;
  if (rival) throw badFile((f) => f.whichTable(header.tables));
  if (replace.length > 0) throw badFile((f) => f.customsOnly);
  return { table, ...readTableRows(book, grid, header.index, table) };
}

/** Reads every sheet that holds a table. Throws at the first fault, so that a file goes in whole or not at all. */
export function importChanges(book: RateBook, grids: readonly Grid[], options: ImportOptions = {}): ImportChanges {
  const notes: Phrase[] = [];
  const changes = new Map<string, ImportChanges["changes"][number]>();
  let tablesRead = 0;
  for (const grid of grids.filter(({ rows }) => !rows.every(isEmptyRow))) {
    const read = readGrid(book, grid, options);
    if (!read) {
      notes.push((t) => fileText(t).skippedSheet(grid.sheet ?? ""));
      continue;
    }
    tablesRead++;
    notes.push(...read.notes);
    for (const difference of read.changes) {
      const key = `${read.table} ${difference.key}`;
      if (changes.has(key)) throw badFile((f) => f.repeatedRow(key));
      changes.set(key, { ...difference, table: read.table });
    }
  }
  if (tablesRead === 0) throw noHeader(grids, (f) => f.tableHeader);

  const rows: Partial<Record<TableName, AnyRow[]>> = {};
  for (const { table, row } of changes.values()) (rows[table] ??= []).push(row);
  const amended = withRows(book, rows);
  const warnings = ((rows["fuel-prices"] ?? []) as Row<"fuel-prices">[]).flatMap((row) =>
    priceWarnings(amended, row.month, row).map(
      (warning): Phrase =>
        (t) =>
          t.headed(t.month(row.month), warning(t)),
    ),
  );
  return { rows, changes: [...changes.values()], notes, warnings };
}
