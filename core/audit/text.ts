import { EN, JA } from "../text/basics.js";
import type { Language } from "../text/language.js";
import { auditReadingText, rowCountEn } from "./reading-text.js";

const offByEn = (amount: number): string => `${EN.sen(Math.abs(amount))} yen`;

const directionEn = (amount: number): string => (amount > 0 ? "higher" : "lower");

const en = {
  ...auditReadingText.en,
  overInput: "--out names the file that is being audited. Choose another name.",
  outputKind: "--out writes CSV or xlsx. Name the file with .csv or .xlsx.",
  tooManyForXlsx: (rows: number): string => `A sheet holds at most ${EN.whole(rows)} bills. Write the result as CSV.`,
  tooWideForXlsx: (columns: number): string =>
    `A sheet holds at most ${EN.whole(columns)} columns, with the audit's own. Write the result as CSV.`,
  tooLongForXlsx: (address: string, characters: number): string =>
    `Cell ${address} of the result would be longer than Excel's limit of ${EN.whole(characters)} characters. Write the result as CSV.`,

  emptyCell: (heading: string): string => `${EN.quoted(heading)} is empty.`,
  badCell: (heading: string, cell: string, expected: string): string =>
    `${EN.quoted(heading)} holds ${EN.quoted(cell)}, which is not ${expected}.`,
  badCells: (heading: string): string => `${EN.quoted(heading)} cannot be read`,
  expected: {
    total: "a whole number of yen, from 0 to 99,999,999",
    kwh: "a use from 0 to 999,999 kWh",
    month: "a month with its year, such as 2026-01",
    day: "a day with its year first, such as 2026-01-09",
    debit: "yes, no or a way of paying",
    price: "a price in yen with tax",
  },
  onGivenPrices: "basic and energy prices taken as given",
  givePrices: "Columns for basic-rate and rate, or for basic-charge and energy-charge, would price it.",
  kilowatts: (heading: string, cell: string): string =>
    `${EN.quoted(heading)} holds ${EN.quoted(cell)}, but kW is a contract's size. A use is in kWh.`,
  kilowattsTaken: (cell: string): string => `A use written in kW, such as ${EN.quoted(cell)}, was taken as kWh.`,
  openQuote: "A quotation mark in this row is not closed.",
  strayCells: "The row has more cells than the header. A number with a comma needs quotes.",
  strangeBand: (band: string): string => `The plan has no band ${EN.quoted(band)}.`,
  bandTwice: (band: string): string => `The band ${EN.quoted(band)} is given twice.`,
  bandsDisagree: "The bands do not add up to the kWh.",
  otherProblems: "Other rows that cannot be priced",

  causes: {
    estimate: "Inside the range of our estimate",
    monthBefore: "Priced as the month before",
    monthAfter: "Priced as the month after",
    contract: "Another contract size",
    kwh: (kwh: number): string => `Another use, within ${kwh} kWh`,
    rounding: "1 yen off, probably rounding",
    unexplained: "No single change explains it",
    perBill: (amount: number): string => `Each bill is ${offByEn(amount)} ${directionEn(amount)}`,
    perUnit: (line: string, amount: number, unit: string): string =>
      `${line}: ${offByEn(amount)} per ${unit} ${directionEn(amount)}`,
    leftOut: (line: string): string => `${line}: left out`,
  },
  isEstimate: "Our figure is an estimate",
  estimateRange: (range: string): string => `Our figure is an estimate, from ${range} yen`,

  allMatch: (rows: number): string => (rows === 1 ? "The bill matches" : `All ${EN.whole(rows)} bills match`),
  headline: (rows: number, differs: number, unpriced: number): string =>
    `Of ${EN.whole(rows)} bill${rows === 1 ? "" : "s"}, ${differs === 0 ? "none" : EN.whole(differs)} differ${differs > 1 ? "" : "s"}` +
    (unpriced > 0 ? ` and ${EN.whole(unpriced)} cannot be priced` : ""),
  results: { matches: "Match", "within-range": "Within range", differs: "Differ", unpriced: "Unpriced" },
  byCause: "By cause (a difference is the billed total minus ours)",
  columns: ["Cause", "Month", "Plan", "Rows", "Difference (yen)", "First row"],
  unpricedTitle: "Unpriced",
  rowsFrom: (rows: number, first: number): string => `${rowCountEn(rows)}, first in row ${EN.whole(first)}`,
  months: (count: number): string => `${count} months`,
  plans: (count: number): string => `${count} plans`,
  moreCauses: (count: number): string =>
    `${EN.whole(count)} smaller causes are not shown. The checked file has every row.`,
  estimatedRows: (rows: number): string => `Our figure is an estimate in ${rowCountEn(rows)}.`,
  written: (path: string): string => `Wrote ${path}.`,
  notWritten: "Add --out FILE to see each row's result.",
};

const offByJa = (amount: number): string => `${JA.sen(Math.abs(amount))}円${amount > 0 ? "高い" : "安い"}`;

const ja: typeof en = {
  ...auditReadingText.ja,
  overInput: "--out に照合元のファイルは指定できません。別の名前にしてください。",
  outputKind: "--out の形式はCSVかxlsxです。ファイル名の末尾を .csv か .xlsx にしてください。",
  tooManyForXlsx: (rows) => `1つのシートに書けるのは${JA.whole(rows)}件までです。CSVで書き出してください。`,
  tooWideForXlsx: (columns) =>
    `1つのシートに書けるのは、照合結果の列を含めて${JA.whole(columns)}列までです。CSVで書き出してください。`,
  tooLongForXlsx: (address, characters) =>
    `照合結果のセル ${address} が、Excelの上限の${JA.whole(characters)}文字を超えます。CSVで書き出してください。`,

  emptyCell: (heading) => `${JA.quoted(heading)}が空欄です。`,
  badCell: (heading, cell, expected) =>
    `${JA.quoted(heading)}の${JA.quoted(cell)}は、${expected}として読み取れません。`,
  badCells: (heading) => `${JA.quoted(heading)}を読み取れない`,
  expected: {
    total: "0～99,999,999円の整数",
    kwh: "0～999,999kWhの使用量",
    month: "年のある請求月（2026-01 など）",
    day: "年から始まる日付（2026-01-09 など）",
    debit: "「あり」「なし」か支払方法",
    price: "税込の金額（円）",
  },
  onGivenPrices: "基本料金・電力量料金は指定の値で計算",
  givePrices: "基本料金単価と電力量単価、または基本料金と電力量料金の列があれば照合できます。",
  kilowatts: (heading, cell) =>
    `${JA.quoted(heading)}が${JA.quoted(cell)}ですが、kWは契約電力の単位です。使用量はkWhで入力してください。`,
  kilowattsTaken: (cell) => `${JA.quoted(cell)}などkWと書かれた使用量は、kWhとして計算しました。`,
  openQuote: "この行の引用符が閉じていません。",
  strayCells: "見出しより列が多い行です。カンマを含む数値は引用符で囲んでください。",
  strangeBand: (band) => `このプランに${JA.quoted(band)}の時間帯はありません。`,
  bandTwice: (band) => `時間帯${JA.quoted(band)}が2回指定されています。`,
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
    perBill: (amount) => `1件あたり${offByJa(amount)}`,
    perUnit: (line, amount, unit) => `${line}：${unit.startsWith("1") ? "" : "1"}${unit}あたり${offByJa(amount)}`,
    leftOut: (line) => `${line}：計上漏れ`,
  },
  isEstimate: "計算額は概算",
  estimateRange: (range) => `計算額は概算（${range}円）`,

  allMatch: (rows) => `${JA.whole(rows)}件すべて一致しました`,
  headline: (rows, differs, unpriced) =>
    `${JA.whole(rows)}件のうち、不一致${differs === 0 ? "なし" : `${JA.whole(differs)}件`}` +
    (unpriced > 0 ? `、計算不可${JA.whole(unpriced)}件` : ""),
  results: { matches: "一致", "within-range": "概算の範囲内", differs: "不一致", unpriced: "計算不可" },
  byCause: "原因別（差額＝請求額－計算額）",
  columns: ["原因", "請求月", "プラン", "件数", "差額（円）", "最初の行"],
  unpricedTitle: "計算不可",
  rowsFrom: (rows, first) => `${JA.whole(rows)}件（最初は${JA.whole(first)}行目）`,
  months: (count) => `${count}か月`,
  plans: (count) => `${count}プラン`,
  moreCauses: (count) =>
    `件数の少ない${JA.whole(count)}個の原因は省略しています。照合結果のファイルには全行があります。`,
  estimatedRows: (rows) => `${JA.whole(rows)}件は計算額が概算です。`,
  written: (path) => `${path}を書き出しました。`,
  notWritten: "行ごとの結果は --out ファイル名 で書き出せます。",
};

export type AuditText = typeof en;

/** The audit of a file of bills. */
export const auditText: Record<Language, AuditText> = { en, ja };
