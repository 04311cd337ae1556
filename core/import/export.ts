import Papa from "papaparse";
import type { RateBook } from "../book/book.js";
import { columnsOf, type AnyRow, type TableName } from "../book/tables.js";
import type { Language } from "../text/catalogue.js";
import { japaneseHeading } from "./tables/header.js";

// Excel takes a file for UTF-8 only where it starts with this.
const BYTE_ORDER_MARK = "\ufeff";

/** CSV that Excel opens and import reads back. An apostrophe keeps a text such as `=1+1` from becoming a formula. */
export function exportTable(book: RateBook, table: TableName, language: Language): string {
  const names = columnsOf(table).map(([name]) => name);
  const fields = language === "ja" ? names.map(japaneseHeading) : names;
  const data = book.tables[table].map((row: AnyRow) => names.map((name) => row[name]));
  return `${BYTE_ORDER_MARK}${Papa.unparse({ fields, data }, { escapeFormulae: /^'*[-+=@]/ })}\r\n`;
}
