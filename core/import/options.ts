import { FILE_TABLES, type TableName } from "../book/tables.js";
import type { Month } from "../domain/calendar/month.js";
import { catalogues } from "../text/catalogue.js";
import { readOwnHeadings, type OwnHeadings } from "./file/headings.js";
import { badImport } from "./reading.js";
import { columnAliases } from "./tables/aliases.js";

export interface ImportOptions {
  table?: TableName;
  /** With these, columns that are not understood are left out and named, not refused. */
  own?: OwnHeadings;
  /** Months on record that the customs file may replace. */
  replace?: readonly Month[];
}

export function tableNamed(word: string): TableName {
  const table = FILE_TABLES.find((name) => name === word || catalogues.ja.names.tables[name] === word);
  if (!table) throw badImport((i) => i.unknownTable(word, FILE_TABLES));
  return table;
}

/** Reads `--columns`. */
export function readColumns(option: string): OwnHeadings {
  return readOwnHeadings(
    option,
    Object.fromEntries(FILE_TABLES.flatMap((table) => Object.entries(columnAliases(table)))),
  );
}
