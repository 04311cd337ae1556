import type { CauseId } from "../../../report/compare.js";
import type { Language } from "../../../text/language.js";

/** Within one area, a change in the tariff is a revision. */
export type SpokenCauseId = CauseId | "revision";

/** Each cause as it reads after “because”: when it raises the bill, and when it lowers it. */
const en: Record<SpokenCauseId, [string, string]> = {
  use: ["more electricity was used", "less electricity was used"],
  contract: ["the contract is different", "the contract is different"],
  days: ["more days were billed", "fewer days were billed"],
  tariff: ["the tariff is higher", "the tariff is lower"],
  revision: ["prices were revised upwards", "prices were revised downwards"],
  plan: ["the plan's prices are higher", "the plan's prices are lower"],
  charges: ["the basic and energy charges are higher", "the basic and energy charges are lower"],
  extras: ["the plan's discounts and fees add more", "the plan's discounts and fees take more off"],
  season: ["more of the use was at the summer rate", "less of the use was at the summer rate"],
  "monthly-minimum": ["the monthly minimum adds more", "the monthly minimum adds less"],
  fuel: ["the fuel cost adjustment is higher", "the fuel cost adjustment is lower"],
  market: ["the market adjustment is higher", "the market adjustment is lower"],
  island: ["the island adjustment is higher", "the island adjustment is lower"],
  subsidy: ["there is less government subsidy", "there is more government subsidy"],
  surcharge: ["the renewable energy surcharge is higher", "the renewable energy surcharge is lower"],
  discount: ["there is less direct-debit discount", "there is more direct-debit discount"],
  rounding: ["of rounding", "of rounding"],
  "one-off": ["fees and rebates add more", "fees and rebates take more off"],
};

/** Each cause as a noun phrase: when it raises the bill, and when it lowers it. */
const ja: typeof en = {
  use: ["ご使用量の増加", "ご使用量の減少"],
  contract: ["ご契約内容の違い", "ご契約内容の違い"],
  days: ["ご請求日数の増加", "ご請求日数の減少"],
  tariff: ["料金単価の上昇", "料金単価の低下"],
  revision: ["料金改定による値上がり", "料金改定による値下がり"],
  plan: ["料金プランの違い", "料金プランの違い"],
  charges: ["基本料金・電力量料金の増加", "基本料金・電力量料金の減少"],
  extras: ["プランの割引・加算の違い", "プランの割引・加算の違い"],
  season: ["夏季料金の対象分の増加", "夏季料金の対象分の減少"],
  "monthly-minimum": ["最低月額料金の適用", "最低月額料金の適用"],
  fuel: ["燃料費調整単価の上昇", "燃料費調整単価の低下"],
  market: ["市場価格調整単価の上昇", "市場価格調整単価の低下"],
  island: ["離島調整単価の上昇", "離島調整単価の低下"],
  subsidy: ["国などの補助による値引きの減少", "国などの補助による値引きの増加"],
  surcharge: ["再エネ賦課金の上昇", "再エネ賦課金の低下"],
  discount: ["口座振替割引の減少", "口座振替割引の適用"],
  rounding: ["端数処理", "端数処理"],
  "one-off": ["手数料・値引の違い", "手数料・値引の違い"],
};

export const causeText: Record<Language, typeof en> = { en, ja };
