import type { PriceRemark } from "../domain/certainty/price-reasons.js";
import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";
import { names } from "./names.js";
import type { Wording } from "./wording.js";

const en: Wording<PriceRemark> = {
  "approximate-prices": () => "Some of the import prices are estimates.",
  "confirmed-average": () =>
    "The import prices are estimates, but the average is certain: it is the only one that fits the figures published for this month, here or in other areas.",
  "same-across-tolerance": () => "The average fuel price is approximate, but that does not change the unit price.",
  "new-formula": ({ day }) =>
    `This formula applies to use from ${day}. Earlier days of the same bill follow the one before.`,
  "flat-rate-leaves-out": () =>
    "The island adjustment and subsidies for flat-rate items are not on record, and are left out.",
  "no-previous-month": ({ month }) => `${month} is not on record, so there is nothing to compare with.`,
  "missing-months": ({ months }) => `Nothing is on record for ${EN.months(months)}.`,
  "base-changed": () =>
    "The base fuel price was revised between these months, along with the tariff, so that jump is not a change in fuel costs.",
  "no-adjustment": () => "This plan has no fuel cost adjustment.",
  published: ({ isPrice, isNet }) =>
    `The ${isPrice ? (isNet ? "unit price and the net price are" : "unit price is") : "net price is"} as published, and entered by a rates admin.`,
  "not-as-derived": ({ derived }) =>
    `The formula on record gives ${EN.signed(derived)}, but the published price is used.`,
  "net-not-as-summed": ({ sum }) =>
    `The parts on record add up to ${EN.signed(sum)}, but the published net price is used.`,
  "older-contracts": () => "Older high-voltage contracts may still be on the area's earlier formula.",
  "model-proposed": ({ area, parameters }) =>
    `Values in ${names.en.areas[area]}'s high-voltage formula were proposed by an AI model, and kept because they reproduce published prices (${parameters.replace(/^all\b/, "all the values")}).`,
  "has-first-day": () =>
    "Meters read on the 1st, and contracts of 500 kW or more, have a different market price adjustment. Add first-day for it.",
  "one-window": () => "No separate price is on record for meters read on the 1st, so first-day changes nothing.",
  "own-market": () => "The market price adjustment is your own figure.",
  "some-lack-market": () => "Where the market price adjustment is not on record, there is no net price.",
  "some-model-proposed": () =>
    "Parts of the high-voltage formulas were proposed by an AI model and kept because they reproduce published prices.",
  "approximate-causes": () => "Some import prices are estimates, so each fuel's share is approximate.",
  "amount-without-block": () =>
    "On a minimum-charge plan the first kWh have an amount of their own, so its slip can differ from this. A bill shows both.",
  "estimated-high-voltage": () => "Some high-voltage figures are estimates. Ask with “high” to see why.",
  "model-bills": () =>
    "Model households are 30 A or the minimum-charge plan, with direct debit: 250 kWh in Kyushu, 230 in Hokkaido and Hokuriku, 260 elsewhere.",
};

/** The rate book lists them in English. */
const PARAMETERS_JA: Record<string, string> = {
  all: "すべての係数",
  "and the start month": "適用開始月",
  "start month": "適用開始月",
  weights: "換算係数",
  "both base units": "基準単価",
  "extra-high unit": "特別高圧の基準単価",
  "whole market term": "市場価格調整の全係数",
  "market window": "市場価格の算定期間",
  hours: "昼間の時間帯",
};

const ja: typeof en = {
  "approximate-prices": () => "「約」の付いた燃料価格は推定値です。",
  "confirmed-average": () =>
    "各燃料の価格は推定値ですが、この月の公表値（他エリアの値を含む）から、このエリアの平均燃料価格は確定できます。",
  "same-across-tolerance": () => "平均燃料価格は推定値ですが、誤差の範囲内で単価は変わりません。",
  "new-formula": ({ day }) =>
    `この算定式は${JA.day(day)}以降のご使用分に適用されます。それより前の日は改定前の算定式によります。`,
  "flat-rate-leaves-out": () => "定額制の離島調整と補助は未収録のため、含んでいません。",
  "no-previous-month": ({ month }) => `${JA.billOf(month)}は未収録のため、前月との比較はありません。`,
  "missing-months": ({ months }) => `${JA.months(months)}分は未収録です。`,
  "base-changed": () =>
    "期間中に料金改定で基準燃料価格が変わっています。その時点の段差は燃料価格の変動によるものではありません。",
  "no-adjustment": () => "このプランに燃料費調整はありません。",
  published: ({ isPrice, isNet }) =>
    `${isPrice ? (isNet ? "燃料費調整単価と燃料費等調整単価" : "燃料費調整単価") : "燃料費等調整単価"}は、管理者が登録した公表値です。`,
  "not-as-derived": ({ derived }) => `収録の算定式では${JA.signed(derived)}円になりますが、公表値を優先しています。`,
  "net-not-as-summed": ({ sum }) => `内訳の合計は${JA.signed(sum)}円になりますが、公表値を優先しています。`,
  "older-contracts": () => "以前からの高圧契約には、改定前の算定式が適用されている場合があります。",
  "model-proposed": ({ area, parameters }) => {
    const listed = parameters
      .split(", ")
      .map((name) => (Object.hasOwn(PARAMETERS_JA, name) ? PARAMETERS_JA[name] : name));
    return `${names.ja.areas[area]}エリアの高圧の算定式のうち、${listed.join("・")}はAIモデルが推定し、公表単価と一致することから採用した値です。`;
  },
  "has-first-day": () => "1日検針と500kW以上の契約は市場価格調整が異なります。その場合は「1日検針」を付けてください。",
  "one-window": () => "1日検針用の算定期間は収録していないため、通常と同じ単価です。",
  "own-market": () => "市場価格調整は指定された値です。",
  "some-lack-market": () => "市場価格調整が未収録の場合、燃料費等調整単価は表示していません。",
  "some-model-proposed": () => "高圧の算定式には、AIモデルが推定し、公表単価と一致することから採用した値を含みます。",
  "approximate-causes": () => "燃料価格に推定値を含むため、燃料ごとの内訳は概算です。",
  "amount-without-block": () =>
    "最低料金制のプランでは最低料金分に別の調整額がかかるため、検針票の金額と異なる場合があります。内訳は料金の計算で確認できます。",
  "estimated-high-voltage": () => "「約」の付いた高圧の単価は概算です。理由は「高圧」を付けて照会すると確認できます。",
  "model-bills": () =>
    "モデル世帯は30Aまたは最低料金制で口座振替あり、使用量は九州250kWh、北海道・北陸230kWh、その他260kWhです。",
};

export const priceRemarkText: Record<Language, typeof en> = { en, ja };
