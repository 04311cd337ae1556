import type { checkAnswers as english } from "../en/check.js";
import { basics } from "./basics.js";

const { whole, billOf } = basics;

export const checkAnswers: typeof english = {
  matches: (total) => `${total}で一致します`,
  mismatch: (quoted, gap) =>
    `${quoted}は一致しません：計算より${whole(Math.abs(gap))}円${gap > 0 ? "高い" : "安い"}金額です`,
  quotedTotal: "お申し出の金額",
  calculated: "計算結果",
  explanations: "次のいずれかであれば金額が一致します",
  explain: {
    debit: (debit) => (debit ? "口座振替割引がある場合" : "口座振替割引がない場合"),
    month: (month) => `${billOf(month)}の場合`,
    contract: (contract) => `ご契約が${contract}の場合`,
    cap: (uncapped) => (uncapped ? "上限のないメニューの場合" : "上限のあるメニューの場合"),
    kwh: (kwh) => `ご使用量が${whole(kwh)}kWhの場合`,
    dates: (period) => `日割計算の場合（例：${period}）`,
  },
  withinRange: "お申し出の金額は概算の範囲内のため、正しい可能性があります。",
  unexplained: (kwh) =>
    `条件を1つ変えるだけでは一致しません。口座振替割引、前後の月、契約容量、上限の有無、±${kwh}kWhを確認しました。`,
};
