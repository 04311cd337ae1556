import { basics } from "./basics.js";

const { quoted, whole } = basics;
const MEGABYTE = 1024 * 1024;
const MOST_LISTED = 20;

const listed = (words: string[]): string =>
  words.slice(0, MOST_LISTED).map(quoted).join(", ") + (words.length > MOST_LISTED ? ", …" : "");
const rowCount = (count: number): string => `${whole(count)} row${count === 1 ? "" : "s"}`;

/** Importing and exporting. Apart from the catalogue, which the add-in has to carry. */
export const files = {
  at: (sheet: string | undefined, row: number, column: string | undefined, problem: string): string =>
    `${sheet ? `Sheet ${quoted(sheet)}, row` : "Row"} ${row}${column ? `, column ${quoted(column)}` : ""}: ${problem}.`,
  tooLarge: (bytes: number): string => `The file is larger than the limit of ${bytes / MEGABYTE} MB.`,
  unpacksTooLarge: (bytes: number): string => `The workbook unpacks to more than the limit of ${bytes / MEGABYTE} MB.`,
  tooManyRows: (rows: number): string => `The file has more than the limit of ${whole(rows)} rows.`,
  farCell: (address: string, rows: number, cells: number): string =>
    `The workbook reaches ${quoted(address)}, past the limit of ${whole(rows)} rows and ${whole(cells)} cells. Clear any stray value, or save it as CSV.`,
  fileExists: (path: string): string => `${path} exists. Add --yes to replace it.`,
  cannotWrite: (path: string, cause: string): string => `${path} cannot be written (${cause}).`,
  csvOnly: "Export writes CSV, which Excel opens. Name the file with .csv.",
  cannotRead: (path: string, cause: string): string => `${quoted(path)} cannot be read (${cause}).`,
  encoding: "The file is not text in UTF-8, UTF-16 or Shift_JIS. Save it as CSV UTF-8 or as xlsx.",
  workbook: "The file is not an xlsx workbook that can be read. Remove any password and save it as xlsx or CSV.",
  openQuote: "a quotation mark is not closed",
  noHeader: (seen: string[], needed: string): string =>
    `No header row was found.${seen.length > 0 ? ` The headers seen are ${listed(seen)}.` : ""} ${needed}`,
  tableHeader:
    "A table needs the month or start, and the figures, as in month,crude,lng,coal. nencho export shows each table's columns.",
  unknownQualifier: (word: string): string =>
    `${quoted(word)} is not a unit or qualifier that this column takes. Convert the figures if need be, and remove it`,
  errorCell: (address: string, error: string): string =>
    `cell ${address} holds the error ${quoted(error)}. Mend or recalculate it, or clear it`,
  columnsPair: (pair: string): string =>
    `--columns cannot read ${quoted(pair)}. Write each of our columns, =, and the file's header, with commas between.`,
  columnsName: (name: string, columns: string[]): string =>
    `--columns names ${quoted(name)}, which is none of our columns: ${columns.join(", ")}.`,
  columnsTwice: (heading: string): string => `--columns names the header ${quoted(heading)} twice.`,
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
