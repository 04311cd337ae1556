import type { Language } from "../../../core/text/catalogue.js";

const en = {
  files: "Files",
  choose: "Drop a file, or choose one",
  aboutMeter: "Half-hourly use: price it and rank the plans",
  aboutAudit: "A list of bills: check every row",
  staysHere: "CSV or xlsx. It never leaves this browser.",
  workbook: "Download the Excel workbook",
  aboutWorkbook: "It prices bills with no add-in or macro.",
  buildingWorkbook: "Making the workbook…",
  failed: (cause: string): string => `That did not work (${cause}). Reload the page and try again.`,
  reading: "Reading the file…",
  close: "Close the file",
  period: "Period",
  wholeFile: "The whole file",
  ownDates: "Other dates",
  everyPlan: "Rank all plans",
  currentPlan: "Current plan",
  downloadChecked: "Download the checked file",
};

const ja: typeof en = {
  files: "ファイル",
  choose: "ファイルをドロップ、または選択",
  aboutMeter: "30分ごとの使用量：料金計算とプラン比較",
  aboutAudit: "請求データ：全件を照合",
  staysHere: "CSV・xlsx。ブラウザの外には送信しません。",
  workbook: "Excelブックをダウンロード",
  aboutWorkbook: "アドインもマクロも使わずに料金を計算できます。",
  buildingWorkbook: "ブックを作成しています…",
  failed: (cause) => `処理できませんでした（${cause}）。ページを再読み込みして、もう一度お試しください。`,
  reading: "ファイルを読み込んでいます…",
  close: "ファイルを閉じる",
  period: "期間",
  wholeFile: "ファイル全体",
  ownDates: "日付を指定",
  everyPlan: "全プランを比較する",
  currentPlan: "現在のプラン",
  downloadChecked: "照合結果をダウンロード",
};

export const fileText: Record<Language, typeof en> = { en, ja };
