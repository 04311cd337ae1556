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
  unexplained: (kwh) =>
    `条件を2つまで変えても一致しません。割引、前後の月、契約容量、上限の有無、他のプラン、±${kwh}kWhを確認しました。`,
};
