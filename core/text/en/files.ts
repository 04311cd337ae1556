import { LIMITS } from "../../domain/limits.js";
import { basics } from "./basics.js";

const { quoted, whole } = basics;
const MEGABYTE = 1024 * 1024;

const rowCount = (count: number): string => `${whole(count)} row${count === 1 ? "" : "s"}`;

/** Importing and exporting. Apart from the catalogue, which the add-in has to carry. */
export const files = {
  at: (sheet: string | undefined, row: number, column: string | undefined, problem: string): string =>
    `${sheet ? `Sheet ${quoted(sheet)}, row` : "Row"} ${row}${column ? `, column ${quoted(column)}` : ""}: ${problem}.`,
  tooLarge: `The file is larger than the limit of ${LIMITS.importBytes / MEGABYTE} MB.`,
  unpacksTooLarge: `The workbook unpacks to more than the limit of ${LIMITS.importUnpackedBytes / MEGABYTE} MB.`,
  tooManyRows: `The file has more than the limit of ${whole(LIMITS.importRows)} rows.`,
  farCell: (address: string): string =>
    `Cell ${address} is past the limit of column ZZ and row ${whole(LIMITS.importScannedRows)}. Clear it.`,
  cannotRead: (path: string, cause: string): string => `${quoted(path)} cannot be read (${cause}).`,
  encoding: "The file is not text in UTF-8, UTF-16 or Shift_JIS. Save it as CSV UTF-8 or as xlsx.",
  workbook: "The file is not an xlsx workbook that can be read. Remove any password and save it as xlsx or CSV.",
  openQuote: "a quotation mark is not closed",
  noHeader:
    "No header row was found. It needs the month or start, and the figures, as in month,crude,lng,coal. nencho export shows each table's columns.",
  noRows: "The file has a header but no rows.",
  whichTable: (tables: string[]): string => `The columns fit ${tables.join(" and ")}. Say which with --table.`,
  unknownTable: (word: string, tables: readonly string[]): string =>
    `${quoted(word)} is not a table. The tables are ${tables.join(", ")}.`,
  unknownColumn: (table: string, columns: string[]): string =>
    `${table} has no such column. It has ${columns.join(", ")}`,
  repeatedColumn: "this column is there twice",
  strayCell: (value: string): string => `${quoted(value)} stands under no header. A number with a comma needs quotes`,
  repeatedRow: (key: string): string => `${key} is there twice`,
  skippedSheet: (sheet: string): string => `Sheet ${quoted(sheet)} has no table's header, so it was left out.`,
  readAsDay: (key: string, day: string): string =>
    `${key}: the start is read as the day ${day}, which splits that month's bill. For whole bills, write the month alone.`,
  customsCode: (code: string): string => `The customs file has no column for code ${code}.`,
  customsFigure: (value: string): string => `${quoted(value)} is not a whole number`,
  customsLacks: (month: string): string => `The customs file does not have all three months behind the ${month} bill.`,
  customsOnly: "--replace applies only to the customs file. Other files replace the rows that they hold.",
  customsReach: (month: string): string =>
    `The customs file reaches the ${month} bill. Its figures are estimates, so months on record stay as they are unless named with --replace.`,
  nothingNew: "Nothing to change",
  wouldChange: (added: number, corrected: number): string => `Would add ${added} and correct ${rowCount(corrected)}`,
  changed: (added: number, corrected: number): string => `Added ${added} and corrected ${rowCount(corrected)}`,
  dryRun: "Dry run: nothing is saved.",
  added: "new",
  corrected: "corrected",
};
