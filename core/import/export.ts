import Papa from "papaparse";
import type { RateBook } from "../book/book.js";
import { columnsOf, type AnyRow, type TableName } from "../book/tables.js";
import type { Language } from "../text/language.js";
import { BYTE_ORDER_MARK, escapeFormula } from "../files/formulas.js";
import { japaneseHeading } from "./tables/aliases.js";

/** CSV that Excel opens and import reads back. */
export function exportTable(book: RateBook, table: TableName, language: Language): string {
  const names = columnsOf(table).map(([name]) => name);
  const fields = language === "ja" ? names.map((name) => japaneseHeading(table, name)) : names;
  const data = book.tables[table].map((row: AnyRow) => names.map((name) => escapeFormula(row[name] ?? "")));
  return `${BYTE_ORDER_MARK}${Papa.unparse({ fields, data })}\r\n`;
}
