import type { checkSlip as english } from "../en/check-slip.js";
import { basics } from "./basics.js";

export const checkSlip: typeof english = {
  fitsContract: (total, explanation) => `${total}は、${explanation}に合います`,
  fitsNoContract: (total) => `${total}に合うご契約は見つかりません`,
  contractNotGiven: "ご契約の指定がないため、すべての契約容量と口座振替の有無を試しました。",
  nearestBill: (total) => `最も近い請求は${total}です（下の内訳）。`,
  linesMatch: (count) => `明細の${count}項目は一致します`,
  linesDiffer: (count) => `明細の${count}項目が一致しません`,
  lineDiffers: (line, gap) =>
    `明細の${line}は、計算より${basics.sen(Math.abs(gap))}円${gap > 0 ? "高い" : "安い"}金額です。`,
  slipLines: "明細との照合",
  onSlip: "明細",
  lineMatches: "一致",
  printedLines: { energy: "電力量料金", "net-fuel": "燃料費等調整額", tax: "消費税等相当額" },
  including: (line, others) => `${line}（${others}を含む）`,
};
