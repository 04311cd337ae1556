import type { files as english } from "../en/files.js";
import { basics } from "./basics.js";

const { quoted, whole } = basics;
const MEGABYTE = 1024 * 1024;
const MOST_LISTED = 20;

export const listed = (words: string[]): string =>
  words.slice(0, MOST_LISTED).map(quoted).join("") + (words.length > MOST_LISTED ? "など" : "");

export const files: typeof english = {
  at: (sheet, row, column, problem) =>
    `${sheet ? `シート${quoted(sheet)}の` : ""}${row}行目${column ? `、${quoted(column)}列` : ""}：${problem}。`,
  tooLarge: (bytes) => `ファイルが上限の${bytes / MEGABYTE}MBを超えています。`,
  unpacksTooLarge: (bytes) => `ブックの展開後のサイズが上限の${bytes / MEGABYTE}MBを超えています。`,
  tooManyRows: (rows) => `行数が上限の${whole(rows)}行を超えています。`,
  farCell: (address, rows, cells) =>
    `ブックの使用範囲が${quoted(address)}まであり、上限（${whole(rows)}行、${whole(cells)}セル）を超えています。不要な値を削除するか、CSVで保存してください。`,
  fileExists: (path) => `${path}はすでにあります。置き換えるには --yes を付けてください。`,
  cannotWrite: (path, cause) => `${path}に書き込めません（${cause}）。`,
  cannotRead: (path, cause) => `${quoted(path)}を読み込めません（${cause}）。`,
  encoding: "UTF-8、UTF-16、Shift_JIS のテキストではありません。CSV UTF-8 か xlsx で保存し直してください。",
  workbook: "xlsx ブックとして読み込めません。パスワードを解除し、xlsx か CSV で保存し直してください。",
  openQuote: "引用符が閉じられていません",
  noHeader: (seen, needed) =>
    `見出し行が見つかりません。${seen.length > 0 ? `ファイルにある見出しは${listed(seen)}です。` : ""}${needed}`,
  unknownQualifier: (word) =>
    `${quoted(word)}はこの列で使える単位・条件ではありません。必要なら数値を換算したうえで削除してください`,
  errorCell: (address, error) => `セル ${address} がエラー${quoted(error)}です。修正・再計算するか、空欄にしてください`,
  columnsPair: (pair) =>
    `--columns の${quoted(pair)}を読み取れません。「列名=ファイルの見出し」をカンマで区切って指定してください。`,
  columnsName: (name, columns) =>
    `--columns の${quoted(name)}という列はありません。使える列は ${columns.join("、")} です。`,
  columnsTwice: (heading) => `--columns で見出し${quoted(heading)}が2回指定されています。`,
};
