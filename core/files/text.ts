import { EN, JA } from "../text/basics.js";
import type { Language } from "../text/language.js";

const MEGABYTE = 1024 * 1024;

const en = {
  at: (sheet: string | undefined, row: number, column: string | undefined, problem: string): string =>
    `${sheet ? `Sheet ${EN.quoted(sheet)}, row` : "Row"} ${row}${column ? `, column ${EN.quoted(column)}` : ""}: ${problem}.`,
  tooLarge: (bytes: number): string => `The file is larger than the limit of ${bytes / MEGABYTE} MB.`,
  unpacksTooLarge: (bytes: number): string => `The workbook unpacks to more than the limit of ${bytes / MEGABYTE} MB.`,
  tooManyRows: (rows: number): string => `The file has more than the limit of ${EN.whole(rows)} rows.`,
  farCell: (address: string, rows: number, cells: number): string =>
    `The workbook reaches ${EN.quoted(address)}, past the limit of ${EN.whole(rows)} rows and ${EN.whole(cells)} cells. Clear any stray value, or save it as CSV.`,
  fileExists: (path: string): string => `${path} exists. Add --yes to replace it.`,
  cannotWrite: (path: string, cause: string): string => `${path} cannot be written (${cause}).`,
  cannotRead: (path: string, cause: string): string => `${EN.quoted(path)} cannot be read (${cause}).`,
  encoding: "The file is not text in UTF-8, UTF-16 or Shift_JIS. Save it as CSV UTF-8 or as xlsx.",
  workbook: "The file is not an xlsx workbook that can be read. Remove any password and save it as xlsx or CSV.",
  openQuote: "a quotation mark is not closed",
  noHeader: (seen: string[], needed: string): string =>
    `No header row was found.${seen.length > 0 ? ` The headers seen are ${EN.quotedList(seen)}.` : ""} ${needed}`,
  unknownQualifier: (word: string): string =>
    `${EN.quoted(word)} is not a unit or qualifier that this column takes. Convert the figures if need be, and remove it`,
  errorCell: (address: string, error: string): string =>
    `cell ${address} holds the error ${EN.quoted(error)}. Mend or recalculate it, or clear it`,
  columnsPair: (pair: string): string =>
    `--columns cannot read ${EN.quoted(pair)}. Write each of our columns, =, and the file's header, with commas between.`,
  columnsName: (name: string, columns: string[]): string =>
    `--columns names ${EN.quoted(name)}, which is none of our columns: ${columns.join(", ")}.`,
  columnsTwice: (heading: string): string => `--columns names the header ${EN.quoted(heading)} twice.`,
};

const ja: typeof en = {
  at: (sheet, row, column, problem) =>
    `${sheet ? `シート${JA.quoted(sheet)}の` : ""}${row}行目${column ? `、${JA.quoted(column)}列` : ""}：${problem}。`,
  tooLarge: (bytes) => `ファイルが上限の${bytes / MEGABYTE}MBを超えています。`,
  unpacksTooLarge: (bytes) => `ブックの展開後のサイズが上限の${bytes / MEGABYTE}MBを超えています。`,
  tooManyRows: (rows) => `行数が上限の${JA.whole(rows)}行を超えています。`,
  farCell: (address, rows, cells) =>
    `ブックの使用範囲が${JA.quoted(address)}まであり、上限（${JA.whole(rows)}行、${JA.whole(cells)}セル）を超えています。不要な値を削除するか、CSVで保存してください。`,
  fileExists: (path) => `${path}はすでにあります。置き換えるには --yes を付けてください。`,
  cannotWrite: (path, cause) => `${path}に書き込めません（${cause}）。`,
  cannotRead: (path, cause) => `${JA.quoted(path)}を読み込めません（${cause}）。`,
  encoding: "UTF-8、UTF-16、Shift_JIS のテキストではありません。CSV UTF-8 か xlsx で保存し直してください。",
  workbook: "xlsx ブックとして読み込めません。パスワードを解除し、xlsx か CSV で保存し直してください。",
  openQuote: "引用符が閉じられていません",
  noHeader: (seen, needed) =>
    `見出し行が見つかりません。${seen.length > 0 ? `ファイルにある見出しは${JA.quotedList(seen)}です。` : ""}${needed}`,
  unknownQualifier: (word) =>
    `${JA.quoted(word)}はこの列で使える単位・条件ではありません。必要なら数値を換算したうえで削除してください`,
  errorCell: (address, error) =>
    `セル ${address} がエラー${JA.quoted(error)}です。修正・再計算するか、空欄にしてください`,
  columnsPair: (pair) =>
    `--columns の${JA.quoted(pair)}を読み取れません。「列名=ファイルの見出し」をカンマで区切って指定してください。`,
  columnsName: (name, columns) =>
    `--columns の${JA.quoted(name)}という列はありません。使える列は ${columns.join("、")} です。`,
  columnsTwice: (heading) => `--columns で見出し${JA.quoted(heading)}が2回指定されています。`,
};

export type FileText = typeof en;

/** Reading and writing users' files. */
export const fileText: Record<Language, FileText> = { en, ja };
