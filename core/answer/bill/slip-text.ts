import { EN, JA } from "../../text/basics.js";
import type { Language } from "../../text/language.js";

const en = {
  fitsContract: (total: string, explanation: string): string =>
    `${total} fits ${explanation.replace(/^./, (first) => first.toLowerCase())}`,
  fitsNoContract: (total: string): string => `${total} fits no contract`,
  contractNotGiven: "No contract was given, so each size was tried, with and without direct debit.",
  nearestBill: (total: string): string => `The nearest bill, shown here, is ${total}.`,
  linesMatch: (count: number): string => (count === 1 ? "The slip's line matches" : `The slip's ${count} lines match`),
  linesDiffer: (count: number): string => `${count} of the slip's lines ${count === 1 ? "differs" : "differ"}`,
  lineDiffers: (line: string, gap: number): string =>
    `${line} on the slip is ${EN.sen(Math.abs(gap))} yen ${gap > 0 ? "more" : "less"} than calculated.`,
  slipLines: "The slip's lines",
  onSlip: "On the slip",
  lineMatches: "matches",
  printedLines: { energy: "Energy charge", "net-fuel": "Fuel adjustment, net", tax: "Consumption tax in the total" },
  including: (line: string, others: string): string => `${line}, with ${others.toLowerCase()}`,
};

const ja: typeof en = {
  fitsContract: (total, explanation) => `${total}は、${explanation}に合います`,
  fitsNoContract: (total) => `${total}に合うご契約は見つかりません`,
  contractNotGiven: "ご契約の指定がないため、すべての契約容量と口座振替の有無を試しました。",
  nearestBill: (total) => `最も近い請求は${total}です（下の内訳）。`,
  linesMatch: (count) => `明細の${count}項目は一致します`,
  linesDiffer: (count) => `明細の${count}項目が一致しません`,
  lineDiffers: (line, gap) =>
    `明細の${line}は、計算より${JA.sen(Math.abs(gap))}円${gap > 0 ? "高い" : "安い"}金額です。`,
  slipLines: "明細との照合",
  onSlip: "明細",
  lineMatches: "一致",
  printedLines: { energy: "電力量料金", "net-fuel": "燃料費等調整額", tax: "消費税等相当額" },
  including: (line, others) => `${line}（${others}を含む）`,
};

/** Checks with no contract or of a slip's lines. */
export const slipText: Record<Language, typeof en> = { en, ja };
