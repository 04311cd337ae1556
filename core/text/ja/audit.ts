import type { audit as english } from "../en/audit.js";
import { basics } from "./basics.js";

const { quoted, whole } = basics;

const offBy = (amount: number): string => `${basics.sen(Math.abs(amount))}円${amount > 0 ? "高い" : "安い"}`;

export const audit: typeof english = {
  header:
    "照合には、請求金額、使用量、請求月（または使用開始日と使用終了日）の列が必要です。見出しが異なるときは --columns 請求金額=見出し のように指定してください。",
  twice: (column) => `${column} に当たる列が2つあります。--columns ${column}=見出し で指定してください`,
  absentHeading: (heading) => `--columns で指定した見出し${quoted(heading)}がファイルにありません。`,
  noRows: "見出しだけで、請求の行がありません。",
  needsBothDays: "使用開始日と使用終了日の列は、両方が必要です。",
  overInput: "--out に照合元のファイルは指定できません。別の名前にしてください。",
  outputKind: "--out の形式はCSVかxlsxです。ファイル名の末尾を .csv か .xlsx にしてください。",
  tooManyForXlsx: (rows) => `1つのシートに書けるのは${whole(rows)}件までです。CSVで書き出してください。`,
  pastRow: (row, problem) => `${whole(row)}行目の少し先：${problem}`,
  sumRow: "合計行のため照合の対象外",
  lineTooLong: (characters) => `1行の長さが上限の${whole(characters)}文字を超えています`,

  emptyCell: (heading) => `${quoted(heading)}が空欄です。`,
  badCell: (heading, cell, expected) => `${quoted(heading)}の${quoted(cell)}は、${expected}として読み取れません。`,
  badCells: (heading) => `${quoted(heading)}を読み取れない`,
  expected: {
    total: "0～99,999,999円の整数",
    kwh: "0～999,999kWhの使用量",
    month: "年のある請求月（2026-01 など）",
    day: "年から始まる日付（2026-01-09 など）",
    debit: "「あり」か「なし」",
  },
  openQuote: "この行の引用符が閉じていません。",
  strayCells: "見出しより列が多い行です。カンマを含む数値は引用符で囲んでください。",
  strangeBand: (band) => `このプランに${quoted(band)}の時間帯はありません。`,
  bandTwice: (band) => `時間帯${quoted(band)}が2回指定されています。`,
  bandsDisagree: "時間帯別の使用量の合計が、使用量と一致しません。",
  otherProblems: "その他の計算できない行",

  causes: {
    estimate: "概算の範囲内",
    monthBefore: "前月の単価で計算",
    monthAfter: "翌月の単価で計算",
    contract: "契約容量の違い",
    kwh: (kwh) => `使用量の違い（±${kwh}kWh以内）`,
    rounding: "1円の差（端数処理の可能性）",
    unexplained: "原因を特定できない",
    perBill: (amount) => `1件あたり${offBy(amount)}`,
    perUnit: (line, amount, unit) => `${line}：${unit.startsWith("1") ? "" : "1"}${unit}あたり${offBy(amount)}`,
    leftOut: (line) => `${line}：計上漏れ`,
  },
  isEstimate: "計算額は概算",
  estimateRange: (range) => `計算額は概算（${range}）`,

  allMatch: (rows) => `${whole(rows)}件すべて一致しました`,
  headline: (rows, differs, unpriced) =>
    `${whole(rows)}件のうち、不一致${differs === 0 ? "なし" : `${whole(differs)}件`}` +
    (unpriced > 0 ? `、計算不可${whole(unpriced)}件` : ""),
  results: { matches: "一致", "within-range": "概算の範囲内", differs: "不一致", unpriced: "計算不可" },
  byCause: "原因別（差額＝請求額－計算額）",
  columns: ["原因", "請求月", "プラン", "件数", "差額（円）", "最初の行"],
  unpricedTitle: "計算不可",
  rowsFrom: (rows, first) => `${whole(rows)}件（最初は${whole(first)}行目）`,
  months: (count) => `${count}か月`,
  plans: (count) => `${count}プラン`,
  moreCauses: (count) => `件数の少ない${whole(count)}個の原因は省略しています。照合結果のファイルには全行があります。`,
  estimatedRows: (rows) => `${whole(rows)}件は計算額が概算です。`,
  readColumns: (pairs) => `読み取った列：${pairs}`,
  passedColumns: (headings) => `計算に使わず、そのまま残す列：${headings}`,
  defaultArea: (area) => `エリアもプランも指定のない行は、${area}エリアで計算します。`,
  skippedSheet: (sheet) => `照合するシートは1つだけのため、${quoted(sheet)}は照合していません。`,
  leadingZeros: (heading) =>
    `${quoted(heading)}はそのまま残していますが、CSVをExcelで開くと先頭の0や長い数字が崩れます。Excelで使うときはxlsxで保存してください。`,
  written: (path) => `${path}を書き出しました。`,
  notWritten: "行ごとの結果は --out ファイル名 で書き出せます。",
};
