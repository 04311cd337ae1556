import type { Language } from "../../core/text/language.js";

const en = {
  inExcel: "In Excel",
  insert: "Insert at the selection",
  inserted: (address: string): string => `Inserted in ${address}.`,
  filled: (address: string): string => `${address} is not empty. Replace what it holds?`,
  inTable: (address: string): string =>
    `${address} is in or next to a table, which would copy the formula down its column. Select a cell away from it.`,
  waiting: "Waiting for Excel. If a cell is being edited, press Enter or Esc there.",
  replace: "Replace",
  keep: "Keep it",
  addSheet: "Add a sheet for reconciling bills",
  addedSheet: (name: string): string => `Added the sheet “${name}”. Replace its sample rows with your own.`,
  excelFailed: (cause: string): string => `Excel could not do that: ${cause}`,
  cannotSaveOnMac:
    "Excel for Mac cannot save files from this pane. Get the workbook or a checked file in your browser.",
  openInBrowser: "Open in the browser",
  functions: "Functions",
  sheetName: "Reconcile",
  sheetHowTo:
    "The three rows that came with this sheet are examples. Type or paste your bills over them, in columns A to F.",
  sheetColumns: ["Contract", "kWh", "Month", "Area", "Options", "Billed", "Calculated", "Difference", "Status"],
};

const ja: typeof en = {
  inExcel: "Excelで使う",
  insert: "選択中のセルに挿入",
  inserted: (address) => `${address} に挿入しました。`,
  filled: (address) => `${address} には入力があります。置き換えますか？`,
  inTable: (address) =>
    `${address} はテーブル内かその隣のセルのため、数式が列全体にコピーされてしまいます。テーブルから離れたセルを選んでください。`,
  waiting: "Excelの応答を待っています。セルを編集中の場合は、EnterキーかEscキーで終了してください。",
  replace: "置き換える",
  keep: "やめる",
  addSheet: "請求照合用のシートを追加",
  addedSheet: (name) => `シート「${name}」を追加しました。見本の行を実際の請求に置き換えてください。`,
  excelFailed: (cause) => `Excelで実行できませんでした：${cause}`,
  cannotSaveOnMac:
    "Mac版Excelでは、この画面からファイルを保存できません。ブックや照合結果はブラウザーでダウンロードしてください。",
  openInBrowser: "ブラウザーで開く",
  functions: "関数一覧",
  sheetName: "請求照合",
  sheetHowTo: "最初に入っている3行は記入例です。A～F列に実際の請求を上書きで入力するか、貼り付けてください。",
  sheetColumns: ["契約", "使用量", "請求月", "エリア", "条件", "請求額", "計算額", "差額", "判定"],
};

export const paneText: Record<Language, typeof en> = { en, ja };
