import { EN, JA } from "../text/basics.js";
import type { Language } from "../text/language.js";

const MEGABYTE = 1024 * 1024;

const en = {
  at: (sheet: string | undefined, row: number, column: string | undefined, problem: string): string =>
    `${sheet ? `Sheet ${EN.quoted(sheet)}, row` : "Row"} ${row}${column ? `, column ${EN.quoted(column)}` : ""}: ${problem}.`,
  tooLarge: (bytes: number): string => `The file is larger than the limit of ${bytes / MEGABYTE} MB.`,
  unpacksTooLarge: (bytes: number): string => `The workbook unpacks to more than the limit of ${bytes / MEGABYTE} MB.`,
  tooManyRows: (rows: number): string => `The file has more than the limit of ${EN.whole(rows)} rows.`,
  tooManyCells: (cells: number): string => `The file has more than the limit of ${EN.whole(cells)} cells.`,
  farCell: (address: string, rows: number, cells: number): string =>
    `The workbook reaches ${EN.quoted(address)}, past the limit of ${EN.whole(rows)} rows and ${EN.whole(cells)} cells. Clear any stray value, or save it as CSV.`,
  fileExists: (path: string): string => `${path} exists. Add --yes to replace it.`,
  cannotWrite: (path: string, cause: string): string => `${path} cannot be written (${cause}).`,
  cannotRead: (path: string, cause: string): string => `${EN.quoted(path)} cannot be read (${cause}).`,
  encoding: "The file is not text in UTF-8, UTF-16 or Shift_JIS. Save it as CSV UTF-8 or as xlsx.",
  unreadKinds: {
    xls: "The file is in Excel's older .xls format, which is not read. Save it as xlsx or CSV.",
    xlsb: "The file is a binary workbook (.xlsb), which is not read. Save it as xlsx or CSV.",
    ods: "The file is an OpenDocument file (.ods), which is not read. Save it as xlsx or CSV.",
    password: "The workbook has a password. Remove it, or save a copy as CSV.",
    archive: "The file is a zip file or another archive. Unpack it, and use the CSV or xlsx file inside.",
    document: "The file is a Word document or another Office file, not a workbook. Use an xlsx or CSV file.",
    pdf: "The file is a PDF, which is not read. Use an xlsx or CSV file.",
    picture: "The file is a picture, which is not read. Use an xlsx or CSV file.",
    markup: "The file is HTML or XML, whatever its name. Open it in Excel, and save it as xlsx or CSV.",
    damaged: "The file is damaged or cut short, and cannot be read as an xlsx workbook. Save or download it again.",
  },
  onlyCharts: (sheets: string[]): string =>
    `The workbook has only chart sheets (${EN.quotedList(sheets)}), and no cells.`,
  tooManySheets: (sheets: number): string => `The workbook has more than the limit of ${EN.whole(sheets)} sheets.`,
  tooManyMerges: (ranges: number): string =>
    `A sheet has more than the limit of ${EN.whole(ranges)} merged ranges. Save it as CSV.`,
  partTooLarge: (part: string, bytes: number): string =>
    `The workbook's part ${EN.quoted(part)} unpacks to more than the limit of ${bytes / MEGABYTE} MB. Save it as CSV.`,
  lineTooLong: (characters: number): string => `a line is longer than the limit of ${EN.whole(characters)} characters`,
  pastRow: (row: number, problem: string): string => `Soon after row ${EN.whole(row)}: ${problem}`,
  headerTooFar: "the text above the header is too long. Delete it, and try again",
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
  tooManyCells: (cells) => `セルの数が上限の${JA.whole(cells)}個を超えています。`,
  farCell: (address, rows, cells) =>
    `ブックの使用範囲が${JA.quoted(address)}まであり、上限（${JA.whole(rows)}行、${JA.whole(cells)}セル）を超えています。不要な値を削除するか、CSVで保存してください。`,
  fileExists: (path) => `${path}はすでにあります。置き換えるには --yes を付けてください。`,
  cannotWrite: (path, cause) => `${path}に書き込めません（${cause}）。`,
  cannotRead: (path, cause) => `${JA.quoted(path)}を読み込めません（${cause}）。`,
  encoding: "UTF-8、UTF-16、Shift_JIS のテキストではありません。CSV UTF-8 か xlsx で保存し直してください。",
  unreadKinds: {
    xls: "古い .xls 形式のファイルは読み込めません。xlsx か CSV で保存し直してください。",
    xlsb: "バイナリブック（.xlsb）は読み込めません。xlsx か CSV で保存し直してください。",
    ods: "OpenDocument 形式（.ods）は読み込めません。xlsx か CSV で保存し直してください。",
    password: "ブックにパスワードが設定されています。解除するか、CSV で保存し直してください。",
    archive: "zip などの圧縮ファイルです。展開して、中の CSV か xlsx ファイルを指定してください。",
    document: "Word 文書など、ブック以外の Office ファイルです。xlsx か CSV のファイルを指定してください。",
    pdf: "PDF は読み込めません。xlsx か CSV のファイルを指定してください。",
    picture: "画像は読み込めません。xlsx か CSV のファイルを指定してください。",
    markup: "ファイルの中身が HTML か XML です。Excel で開き、xlsx か CSV で保存し直してください。",
    damaged:
      "ファイルが壊れているか途中で切れており、xlsx ブックとして読み込めません。保存かダウンロードをやり直してください。",
  },
  onlyCharts: (sheets) => `ブックにはグラフシート（${JA.quotedList(sheets)}）しかなく、セルがありません。`,
  tooManySheets: (sheets) => `シートの数が上限の${JA.whole(sheets)}枚を超えています。`,
  tooManyMerges: (ranges) => `結合セルの数が上限の${JA.whole(ranges)}か所を超えています。CSVで保存してください。`,
  partTooLarge: (part, bytes) =>
    `ブック内の${JA.quoted(part)}の展開後のサイズが上限の${bytes / MEGABYTE}MBを超えています。CSVで保存してください。`,
  lineTooLong: (characters) => `1行の長さが上限の${JA.whole(characters)}文字を超えています`,
  pastRow: (row, problem) => `${JA.whole(row)}行目の少し先：${problem}`,
  headerTooFar: "見出しより上の文章が長すぎます。削除してからお試しください",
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
