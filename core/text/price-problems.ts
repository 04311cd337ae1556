import { LIMITS } from "../domain/limits.js";
import type { PriceProblem } from "../fuel/problems.js";
import { EN, JA } from "./basics.js";
import { gapText } from "./gaps.js";
import type { Language } from "./language.js";
import { names } from "./names.js";
import { priceRemarkText } from "./price-remarks.js";
import type { Wording } from "./wording.js";

const en: Wording<PriceProblem> = {
  "no-fuel-prices": ({ gap }) => gapText.en("The import prices of fuel", gap),
  "no-formula": ({ gap, area }) => gapText.en(`${names.en.areas[area]}'s formula`, gap),
  "no-base-unit": ({ gap, area, supply }) =>
    gapText.en(`${names.en.areas[area]}'s base unit for “${names.en.supplies[supply]}”`, gap),
  "no-island-block": ({ gap, area }) =>
    gapText.en(`${names.en.areas[area]}'s island adjustment on the minimum charge`, gap),
  "no-block-size": ({ gap, area }) => gapText.en(`The use that ${names.en.areas[area]}'s minimum charge covers`, gap),
  "no-subsidy": ({ gap }) => gapText.en("The government subsidy", gap),
  "island-needs-crude": ({ month }) =>
    `The island adjustment needs the crude price, which is not on record for ${month}. Add crude= for the net price.`,
  "no-island-price": ({ month }) => `The island adjustment for ${month} is not on record, so neither is the net price.`,
  "no-market-prices": ({ gap, area }) =>
    `${names.en.areas[area]}'s spot prices for ${gap.month} are not on record, so the market price adjustment and the net price cannot be worked out. If you know the adjustment, give it as market=.`,
  "no-market-formula": ({ area, month }) =>
    `How ${names.en.areas[area]} sets its market price adjustment for ${month} is not on record, so there is no net price. If you know the adjustment, give it as market=.`,
  "no-published-price": ({ gap, plan }) =>
    `The published price of ${EN.quoted(plan)} for ${gap.month} is not on record.`,
  "only-net-published": ({ month, net }) =>
    `Only the net price is on record for ${month}, ${EN.signed(net)}, and not the fuel adjustment within it.`,
  "net-not-itemised": () => "Not every part of the published net price is on record.",
  "no-market-term": ({ area, month, supply }) =>
    `“${names.en.supplies[supply]}” has no market price adjustment in ${names.en.areas[area]} in ${month}, so market= does not apply.`,
  "no-flat-rate-net": (_, commands) =>
    priceRemarkText.en["flat-rate-leaves-out"]({ code: "flat-rate-leaves-out" }, commands),
  "no-plan-version": ({ plan, area, month }) =>
    `${EN.quoted(plan)} in ${names.en.areas[area]} is not on record for ${month}. Ask for “plans ${area}” to see each plan's dates.`,
  "no-plan-formula": ({ plan }) =>
    `${EN.quoted(plan)} has no formula on record, so its price cannot be worked out from fuel prices.`,
  "plan-lacks-supply": ({ plan, supply }) => `${EN.quoted(plan)} has no price for “${names.en.supplies[supply]}”.`,
  "fuel-price-out-of-range": ({ word }) =>
    `${EN.quoted(word)} does not give a price from ${EN.whole(LIMITS.lowestFuelPrice)} to ${EN.whole(LIMITS.highestFuelPrice)} yen.`,
  "needs-exchange-rate": ({ word }) =>
    `${EN.quoted(word)} is in dollars, so it needs an exchange rate, such as fx=150.`,
  "flat-needs-size": ({ kind }) => `“${kind}” needs a size above zero.`,
  "flat-needs-days": ({ kind }) => `“${kind}” is charged by the day, so it needs the number of days.`,
  "flat-too-large": ({ kind, size, limit }) =>
    `${EN.quoted(size)} is past the flat-rate table: “${kind}” above ${limit} is metered supply.`,
};

const ja: typeof en = {
  "no-fuel-prices": ({ gap }) => gapText.ja("燃料価格", gap),
  "no-formula": ({ gap, area }) => gapText.ja(`${names.ja.areas[area]}エリアの算定式`, gap),
  "no-base-unit": ({ gap, area, supply }) =>
    gapText.ja(`基準単価（${names.ja.areas[area]}・${names.ja.supplies[supply]}）`, gap),
  "no-island-block": ({ gap, area }) => gapText.ja(`離島調整の基準単価（${names.ja.areas[area]}・最低料金分）`, gap),
  "no-block-size": ({ gap, area }) => gapText.ja(`最低料金の適用電力量（${names.ja.areas[area]}）`, gap),
  "no-subsidy": ({ gap }) => gapText.ja("補助の有無", gap),
  "island-needs-crude": ({ month }) =>
    `離島調整には原油価格が必要ですが、${JA.billOf(month)}は未収録です。原油= も指定してください。`,
  "no-island-price": ({ month }) => `${JA.billOf(month)}の離島調整が未収録のため、燃料費等調整単価は計算できません。`,
  "no-market-prices": ({ gap, area }) =>
    `${names.ja.areas[area]}エリアの${JA.billOf(gap.month)}のスポット価格が未収録のため、市場価格調整と燃料費等調整単価は計算できません。単価が分かれば 市場= で指定してください。`,
  "no-market-formula": ({ area, month }) =>
    `${names.ja.areas[area]}エリアの${JA.billOf(month)}の市場価格調整は算定方法が未収録のため、燃料費等調整単価は計算できません。単価が分かれば 市場= で指定してください。`,
  "no-published-price": ({ gap, plan }) => `${JA.billOf(gap.month)}の${JA.quoted(plan)}の公表単価は未収録です。`,
  "only-net-published": ({ month, net }) =>
    `${JA.billOf(month)}は燃料費等調整単価（${JA.signed(net)}円）のみ収録しており、内訳の燃料費調整単価は未収録です。`,
  "net-not-itemised": () => "公表された燃料費等調整単価の内訳の一部は未収録です。",
  "no-market-term": ({ area, month, supply }) =>
    `${names.ja.areas[area]}エリアの${JA.billOf(month)}の「${names.ja.supplies[supply]}」に市場価格調整はないため、市場= は指定できません。`,
  "no-flat-rate-net": (_, commands) =>
    priceRemarkText.ja["flat-rate-leaves-out"]({ code: "flat-rate-leaves-out" }, commands),
  "no-plan-version": ({ plan, area, month }) =>
    `${JA.billOf(month)}の${JA.quoted(plan)}（${names.ja.areas[area]}）は未収録です。収録期間は「${names.ja.areas[area]} プラン一覧」で確認できます。`,
  "no-plan-formula": ({ plan }) => `${JA.quoted(plan)}は算定式が未収録のため、燃料価格からは計算できません。`,
  "plan-lacks-supply": ({ plan, supply }) => `${JA.quoted(plan)}に「${names.ja.supplies[supply]}」の単価はありません。`,
  "fuel-price-out-of-range": ({ word }) =>
    `${JA.quoted(word)}では価格が${JA.whole(LIMITS.lowestFuelPrice)}～${JA.whole(LIMITS.highestFuelPrice)}円の範囲に入りません。`,
  "needs-exchange-rate": ({ word }) =>
    `${JA.quoted(word)}はドル建てです。為替=150 のように為替レートも指定してください。`,
  "flat-needs-size": ({ kind }) => `「${names.ja.flatKinds[kind]}」には0より大きい容量を指定してください。`,
  "flat-needs-days": ({ kind }) => `「${names.ja.flatKinds[kind]}」は1日あたりの単価です。日数を指定してください。`,
  "flat-too-large": ({ kind, size, limit }) =>
    `${JA.quoted(size)}は定額制の範囲外です。${limit}を超える${names.ja.flatKinds[kind]}は従量制になります。`,
};

export const priceProblemText: Record<Language, typeof en> = { en, ja };
