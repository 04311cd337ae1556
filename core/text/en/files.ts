import { basics } from "./basics.js";

const { quoted, whole } = basics;
const MEGABYTE = 1024 * 1024;
const MOST_LISTED = 20;

export const listed = (words: string[]): string =>
  words.slice(0, MOST_LISTED).map(quoted).join(", ") + (words.length > MOST_LISTED ? ", …" : "");

/** Reading and writing users' files. Apart from the catalogue, which the add-in has to carry. */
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
  cannotRead: (path: string, cause: string): string => `${quoted(path)} cannot be read (${cause}).`,
  encoding: "The file is not text in UTF-8, UTF-16 or Shift_JIS. Save it as CSV UTF-8 or as xlsx.",
  workbook: "The file is not an xlsx workbook that can be read. Remove any password and save it as xlsx or CSV.",
  openQuote: "a quotation mark is not closed",
  noHeader: (seen: string[], needed: string): string =>
    `No header row was found.${seen.length > 0 ? ` The headers seen are ${listed(seen)}.` : ""} ${needed}`,
  unknownQualifier: (word: string): string =>
    `${quoted(word)} is not a unit or qualifier that this column takes. Convert the figures if need be, and remove it`,
  errorCell: (address: string, error: string): string =>
    `cell ${address} holds the error ${quoted(error)}. Mend or recalculate it, or clear it`,
  columnsPair: (pair: string): string =>
    `--columns cannot read ${quoted(pair)}. Write each of our columns, =, and the file's header, with commas between.`,
  columnsName: (name: string, columns: string[]): string =>
    `--columns names ${quoted(name)}, which is none of our columns: ${columns.join(", ")}.`,
  columnsTwice: (heading: string): string => `--columns names the header ${quoted(heading)} twice.`,
};
