import type { Month } from "../domain/calendar/month.js";
import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";

const en = {
  matches: (total: string): string => `${total} matches`,
  explanations: "The quoted total would be right in any of these cases",
  explain: {
    debit: (debit: boolean): string => (debit ? "with the direct-debit discount" : "without the direct-debit discount"),
    discount: (name: string, applies: boolean): string => `${applies ? "with" : "without"} ${name}`,
    plan: (name: string): string => `on the plan ${name}`,
    month: (month: Month): string => `as the ${month} bill`,
    contract: (contract: string): string => `with ${/^(8|1[18]k)/.test(contract) ? "an" : "a"} ${contract} contract`,
    cap: (uncapped: boolean): string => (uncapped ? "on a plan with no cap" : "on a plan with the cap"),
    kwh: (kwh: number): string => `with a use of ${EN.whole(kwh)} kWh`,
    dates: (period: string): string => `split by days, as for ${period}`,
    fee: (yen: number): string => `with a fee of ${EN.whole(yen)} yen, such as for a paper bill or a payment slip`,
    unpricedLines: "with the slip's lines that we do not price",
  },
  supposing: (changes: string[]): string => {
    const text = changes.join(" and ");
    return text.charAt(0).toUpperCase() + text.slice(1);
  },
  inItsRange: "within the estimate's range",
  withinRange: "Our figure is an estimate, so the quoted total may well be right.",
  twoChanges:
    "No single change gives this total. Two changes together can fit by chance, so confirm them with the customer.",
  unexplained: (kwh: number): string =>
    `No single change gives this total, and nor do any two. We tried the discounts, the usual fees, the months either side, the contract size, the cap, the retailer's other plans, and up to ${kwh} kWh either way.`,
};

const ja: typeof en = {
  matches: (total) => `${total}で一致します`,
  explanations: "次のいずれかであれば金額が合います",
  explain: {
    debit: (debit) => (debit ? "口座振替割引あり" : "口座振替割引なし"),
    discount: (name, applies) => `${name}${applies ? "あり" : "なし"}`,
    plan: (name) => `プランが${name}`,
    month: JA.billOf,
    contract: (contract) => `ご契約が${contract}`,
    cap: (uncapped) => (uncapped ? "上限のないメニュー" : "上限のあるメニュー"),
    kwh: (kwh) => `ご使用量が${JA.whole(kwh)}kWh`,
    dates: (period) => `日割計算（例：${period}）`,
    fee: (yen) => `請求書や振込票の発行手数料（${JA.whole(yen)}円）あり`,
    unpricedLines: "明細の計算対象外の項目込み",
  },
  supposing: (changes) => `${changes.join("で、")}の場合`,
  inItsRange: "概算の範囲内",
  withinRange: "計算結果が概算のため、お申し出の金額が正しい可能性があります。",
  twoChanges:
    "条件を1つ変えるだけでは一致しません。2つの組み合わせは偶然合うこともあるため、お客さまにご確認ください。",
  unexplained: (kwh) =>
    `条件を2つまで変えても一致しません。割引、手数料、前後の月、契約容量、上限の有無、同じ会社の他のプラン、ご使用量（±${kwh}kWh）を確認しました。`,
};

export const checkText: Record<Language, typeof en> = { en, ja };
