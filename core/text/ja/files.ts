import type { files as english } from "../en/files.js";
import { basics } from "./basics.js";

const { quoted, whole, billOf } = basics;
const MEGABYTE = 1024 * 1024;
const MOST_LISTED = 20;

const listed = (words: string[]): string =>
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
  csvOnly: "書き出しはCSV形式です（Excelで開けます）。ファイル名の末尾を .csv にしてください。",
  cannotRead: (path, cause) => `${quoted(path)}を読み込めません（${cause}）。`,
  encoding: "UTF-8、UTF-16、Shift_JIS のテキストではありません。CSV UTF-8 か xlsx で保存し直してください。",
  workbook: "xlsx ブックとして読み込めません。パスワードを解除し、xlsx か CSV で保存し直してください。",
  openQuote: "引用符が閉じられていません",
  noHeader: (seen, needed) =>
    `見出し行が見つかりません。${seen.length > 0 ? `ファイルにある見出しは${listed(seen)}です。` : ""}${needed}`,
  tableHeader:
    "「請求月,原油,LNG,石炭」のように、月（または開始）と数値の列が必要です。各表の列は nencho export で確認できます。",
  unknownQualifier: (word) =>
    `${quoted(word)}はこの列で使える単位・条件ではありません。必要なら数値を換算したうえで削除してください`,
  errorCell: (address, error) => `セル ${address} がエラー${quoted(error)}です。修正・再計算するか、空欄にしてください`,
  columnsPair: (pair) =>
    `--columns の${quoted(pair)}を読み取れません。「列名=ファイルの見出し」をカンマで区切って指定してください。`,
  columnsName: (name, columns) =>
    `--columns の${quoted(name)}という列はありません。使える列は ${columns.join("、")} です。`,
  columnsTwice: (heading) => `--columns で見出し${quoted(heading)}が2回指定されています。`,
  noRows: "見出しだけで、データの行がありません。",
  whichTable: (tables) => `列が ${tables.join(" と ")} のどちらにも当てはまります。--table で指定してください。`,
  unknownTable: (word, tables) => `${quoted(word)}という表はありません。${tables.join("、")} から選んでください。`,
  unknownColumn: (table, columns) => `${table} にこの列はありません。使える列は ${columns.join("、")} です`,
  repeatedColumn: "同じ列が2つあります",
  strayCell: (value) => `${quoted(value)}に見出しがありません。カンマを含む数値は引用符で囲んでください`,
  repeatedRow: (key) => `${key} が重複しています`,
  skippedSheet: (sheet) => `シート${quoted(sheet)}は見出しが見つからないため、取り込んでいません。`,
  readAsDay: (key, day) =>
    `${key}：開始を${basics.day(day)}（その月の料金は日割）として読み込みました。請求月単位で適用する場合は年月だけを入力してください。`,
  customsCode: (code) => `貿易統計のファイルに概況品コード ${code} の列がありません。`,
  customsFigure: (value) => `${quoted(value)}は整数ではありません`,
  customsLacks: (month) => `貿易統計のファイルに、${billOf(month)}の算定期間3か月分がそろっていません。`,
  customsOnly: "--replace は貿易統計のファイルでのみ使えます。ほかのファイルでは、含まれる行がそのまま置き換わります。",
  customsReach: (month) =>
    `貿易統計のファイルは${billOf(month)}まで計算できます。推定値のため、収録済みの月は --replace で指定しない限り変更しません。`,
  nothingNew: "変更はありません",
  wouldChange: (added, corrected) => `${added}行を追加、${corrected}行を修正する予定です`,
  changed: (added, corrected) => `${added}行を追加、${corrected}行を修正しました`,
  dryRun: "確認のみで、保存はしていません。",
  added: "追加",
  corrected: "修正",
};
