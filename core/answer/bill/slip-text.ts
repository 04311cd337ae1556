import type { Millis } from "../../domain/money/millis.js";
import { EN, JA } from "../../text/basics.js";
import type { Language } from "../../text/language.js";

const en = {
  fitsContract: (total: string, explanation: string): string =>
    `${total} is right ${explanation.replace(/^./, (first) => first.toLowerCase())}`,
  fitsNoContract: (total: string): string => `${total} fits no contract`,
  contractNotGiven: "No contract was given, so each size was tried, with and without direct debit.",
  nearestBill: (total: string): string => `The nearest bill, shown here, is ${total}.`,
  linesMatch: (count: number): string => (count === 1 ? "The slip's line matches" : `The slip's ${count} lines match`),
  linesDiffer: (count: number): string => `${count} of the slip's lines ${count === 1 ? "differs" : "differ"}`,
  lineDiffers: (line: string, gap: number): string =>
    `${line} on the slip is ${EN.sen(Math.abs(gap))} yen ${gap > 0 ? "more" : "less"} than calculated.`,
  kwhDiffers: (line: string, printed: number, ours: number): string =>
    `${line} on the slip is for ${EN.whole(printed)} kWh, and ours is for ${EN.whole(ours)} kWh.`,
  rateDiffers: (line: string, printed: Millis, ours: Millis): string =>
    `${line} on the slip is at ${EN.sen(printed)} yen a kWh, and ours is at ${EN.sen(ours)}.`,
  workingDiffers: "the kWh or the rate differs",
  unpricedLines: "Lines of the slip that we do not price",
  otherLine: "Another line",
  lineOf: (amount: Millis): string => `a line of ${EN.sen(amount)} yen`,
  explainsGap: "explains the gap",
  differsByUnpriced: (quoted: string, gap: number): string =>
    `${quoted} is ${EN.whole(Math.abs(gap))} yen ${gap > 0 ? "more" : "less"} than calculated, which the slip's own lines explain`,
  gapExplained: (labels: string): string =>
    `The gap comes from ${labels}, which we do not price and cannot confirm. The rest of the total matches.`,
  gapMayBeExplained: (labels: string): string =>
    `Apart from ${labels}, which we do not price, the total is inside the estimate's range.`,
  gapNotExplained: "The lines that we do not price do not explain the gap.",
  matchesWithout: "The total matches without the lines that we do not price.",
  setAside: (count: number): string =>
    count === 1
      ? "1 line of the slip was set aside and not used."
      : `${count} lines of the slip were set aside and not used.`,
  slipLines: "The slip's lines",
  onSlip: "On the slip",
  lineMatches: "matches",
  printedLines: {
    energy: "Energy charge",
    "net-fuel": "Net fuel adjustment",
    subtotal: "Subtotal",
    tax: "Consumption tax included",
  },
  including: (line: string, others: string): string => `${line}, with ${others.toLowerCase()}`,
};

const ja: typeof en = {
  fitsContract: (total, explanation) => `${total}は、${explanation}に一致します`,
  fitsNoContract: (total) => `${total}に合うご契約は見つかりません`,
  contractNotGiven: "ご契約の指定がないため、すべての契約容量と口座振替の有無を試しました。",
  nearestBill: (total) => `最も近い請求は${total}です（下の内訳）。`,
  linesMatch: (count) => `明細の${count}項目は一致します`,
  linesDiffer: (count) => `明細の${count}項目が一致しません`,
  lineDiffers: (line, gap) =>
    `明細の${line}は、計算より${JA.sen(Math.abs(gap))}円${gap > 0 ? "高い" : "安い"}金額です。`,
  kwhDiffers: (line, printed, ours) =>
    `明細の${line}は${JA.whole(printed)}kWh分ですが、計算では${JA.whole(ours)}kWh分です。`,
  rateDiffers: (line, printed, ours) =>
    `明細の${line}の単価は${JA.sen(printed)}円ですが、計算では${JA.sen(ours)}円です。`,
  workingDiffers: "使用量か単価が異なる",
  unpricedLines: "明細にある計算対象外の項目",
  otherLine: "その他の項目",
  lineOf: (amount) => `${JA.sen(amount)}円の項目`,
  explainsGap: "差額に該当",
  differsByUnpriced: (quoted, gap) =>
    `${quoted}は計算より${JA.whole(Math.abs(gap))}円${gap > 0 ? "高い" : "安い"}金額ですが、差額は明細の項目で説明できます`,
  gapExplained: (labels) =>
    `差額は${labels}によるものです（計算対象外のため、その金額は確認していません）。それ以外の合計は一致します。`,
  gapMayBeExplained: (labels) => `計算対象外の${labels}を除くと、ご請求金額は概算の範囲内です。`,
  gapNotExplained: "計算対象外の項目では、差額を説明できません。",
  matchesWithout: "計算対象外の項目を含めずに、合計が一致しています。",
  setAside: (count) => `明細のうち${count}行は、計算に使用していません。`,
  slipLines: "明細との照合",
  onSlip: "明細",
  lineMatches: "一致",
  printedLines: { energy: "電力量料金", "net-fuel": "燃料費等調整額", subtotal: "小計", tax: "消費税等相当額" },
  including: (line, others) => `${line}（${others}を含む）`,
};

/** Checks with no contract or of a slip's lines. */
export const slipText: Record<Language, typeof en> = { en, ja };
