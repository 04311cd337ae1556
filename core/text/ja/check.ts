import type { checkAnswers as english } from "../en/check.js";
import { basics } from "./basics.js";

const { whole, billOf } = basics;

export const checkAnswers: typeof english = {
  matches: (total) => `${total}で一致します`,
  mismatch: (quoted, gap) =>
    `${quoted}は一致しません：計算より${whole(Math.abs(gap))}円${gap > 0 ? "高い" : "安い"}金額です`,
  quotedTotal: "お申し出の金額",
  calculated: "計算結果",
  explanations: "次のいずれかであれば金額が合います",
  explain: {
    debit: (debit) => (debit ? "口座振替割引あり" : "口座振替割引なし"),
    discount: (name, applies) => `${name}${applies ? "あり" : "なし"}`,
    plan: (name) => `プランが${name}`,
    month: billOf,
    contract: (contract) => `ご契約が${contract}`,
    cap: (uncapped) => (uncapped ? "上限のないメニュー" : "上限のあるメニュー"),
    kwh: (kwh) => `ご使用量が${whole(kwh)}kWh`,
    dates: (period) => `日割計算（例：${period}）`,
  },
  supposing: (changes) => `${changes.join("で、")}の場合`,
  inItsRange: "概算の範囲内",
  withinRange: "お申し出の金額は概算の範囲内のため、正しい可能性があります。",
  twoChanges:
    "条件を1つ変えるだけでは一致しません。2つの組み合わせは偶然合うこともあるため、お客さまにご確認ください。",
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
  unexplained: (kwh) =>
    `条件を2つまで変えても一致しません。割引、前後の月、契約容量、上限の有無、他のプラン、±${kwh}kWhを確認しました。`,
};
