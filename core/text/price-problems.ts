import { LIMITS } from "../domain/limits.js";
import { isHighVoltage } from "../domain/supply.js";
import type { PriceProblem } from "../fuel/problems.js";
import { EN, JA } from "./basics.js";
import { gapText } from "./gaps.js";
import { importCommand } from "./import-command.js";
import type { Language } from "./language.js";
import { names } from "./names.js";
import { priceRemarkText } from "./price-remarks.js";
import type { Wording } from "./wording.js";

const en: Wording<PriceProblem> = {
  "no-fuel-prices": ({ gap }, commands) => gapText.en("the import prices of fuel", gap, commands),
  "no-formula": ({ gap, area }, commands) => gapText.en(`${names.en.areas[area]}'s formula`, gap, commands),
  "no-base-unit": ({ gap, area, supply }, commands) =>
    EN.sentences([
      gapText.en(`${names.en.areas[area]}'s base unit for “${names.en.supplies[supply]}”`, gap, commands),
      isHighVoltage(supply)
        ? `A published price is entered with ${commands.fuel} set ${gap.month} ${area} ${supply} price=… net=….`
        : "",
    ]),
  "no-island-block": ({ gap, area }, commands) =>
    gapText.en(`${names.en.areas[area]}'s island adjustment for the block`, gap, commands),
  "no-block-size": ({ gap, area }, commands) =>
    gapText.en(`the kWh of ${names.en.areas[area]}'s minimum charge`, gap, commands),
  "no-subsidy": ({ gap }, commands) => gapText.en("whether there is a government subsidy", gap, commands),
  "island-needs-crude": ({ month }) =>
    `The island adjustment needs the crude price, which is not on record for ${month}. Add crude= for the net price.`,
  "no-island-price": ({ month }, { fuel }) =>
    `The island adjustment for ${month} is not on record, so neither is the net price. A rates admin adds it with ${fuel} set ${month} and net=, or with the import prices.`,
  "no-market-prices": ({ gap, area }) =>
    `${names.en.areas[area]}'s spot prices for ${gap.month} are not on record, so there is no market term and no net price. Give the term as market=, or have a rates admin import JEPX's spot_summary file.`,
  "no-market-formula": ({ area, month }) =>
    `How ${names.en.areas[area]} sets its market term for ${month} is not on record, so there is no net price. Give the term as market=.`,
  "no-published-price": ({ gap, area, plan }, { fuel }) =>
    `Not on record for ${gap.month}: the published price of ${EN.quoted(plan)}. A rates admin adds it with ${fuel} set ${gap.month} ${area} plan=${plan} price=….`,
  "only-net-published": ({ month, net }) =>
    `Only the net price is on record for ${month}, ${EN.signed(net)}, and not the fuel term in it.`,
  "net-not-itemised": () => "Not every term in the published net price is on record.",
  "no-market-term": ({ area, month, supply }) =>
    `“${names.en.supplies[supply]}” has no market term in ${names.en.areas[area]} in ${month}, so market= does not apply.`,
  "no-flat-rate-net": (_, commands) =>
    priceRemarkText.en["flat-rate-leaves-out"]({ code: "flat-rate-leaves-out" }, commands),
  "no-plan-version": ({ plan, area, month }, { fuel }) =>
    `Not on record for ${month}: a version of ${EN.quoted(plan)} in ${names.en.areas[area]}. ${fuel} plans ${area} gives each plan's dates, and a rates admin adds new prices with ${importCommand(fuel, "import")}.`,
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
  "no-fuel-prices": ({ gap }, commands) => gapText.ja("燃料価格", gap, commands),
  "no-formula": ({ gap, area }, commands) => gapText.ja(`${names.ja.areas[area]}エリアの算定式`, gap, commands),
  "no-base-unit": ({ gap, area, supply }, commands) =>
    JA.sentences([
      gapText.ja(`基準単価（${names.ja.areas[area]}・${names.ja.supplies[supply]}）`, gap, commands),
      isHighVoltage(supply)
        ? `公表単価は ${commands.fuel} set ${gap.month} ${area} ${supply} price=… net=… で登録できます。`
        : "",
    ]),
  "no-island-block": ({ gap, area }, commands) =>
    gapText.ja(`離島調整の基準単価（${names.ja.areas[area]}・最低料金分）`, gap, commands),
  "no-block-size": ({ gap, area }, commands) =>
    gapText.ja(`最低料金の適用電力量（${names.ja.areas[area]}）`, gap, commands),
  "no-subsidy": ({ gap }, commands) => gapText.ja("補助の有無", gap, commands),
  "island-needs-crude": ({ month }) =>
    `離島調整には原油価格が必要ですが、${JA.billOf(month)}は未収録です。原油= も指定してください。`,
  "no-island-price": ({ month }, { fuel }) =>
    `${JA.billOf(month)}の離島調整が未収録のため、燃料費等調整単価は計算できません。管理者が ${fuel} set ${month} で net= または燃料価格を登録すると計算できます。`,
  "no-market-prices": ({ gap, area }) =>
    `${names.ja.areas[area]}エリアの${JA.billOf(gap.month)}のスポット価格が未収録のため、市場価格調整と燃料費等調整単価は計算できません。market= で指定するか、JEPXの spot_summary ファイルの取り込みを管理者に依頼してください。`,
  "no-market-formula": ({ area, month }) =>
    `${names.ja.areas[area]}エリアの${JA.billOf(month)}の市場価格調整は算定方法が未収録のため、燃料費等調整単価は計算できません。market= で指定してください。`,
  "no-published-price": ({ gap, area, plan }, { fuel }) =>
    `${JA.billOf(gap.month)}の${JA.quoted(plan)}の公表単価は未収録です。管理者が ${fuel} set ${gap.month} ${area} plan=${plan} price=… で登録できます。`,
  "only-net-published": ({ month, net }) =>
    `${JA.billOf(month)}は燃料費等調整単価（${JA.signed(net)}円）のみ収録しており、内訳の燃料費調整単価は未収録です。`,
  "net-not-itemised": () => "公表された燃料費等調整単価の内訳の一部は未収録です。",
  "no-market-term": ({ area, month, supply }) =>
    `${names.ja.areas[area]}エリアの${JA.billOf(month)}の「${names.ja.supplies[supply]}」に市場価格調整はないため、market= は指定できません。`,
  "no-flat-rate-net": (_, commands) =>
    priceRemarkText.ja["flat-rate-leaves-out"]({ code: "flat-rate-leaves-out" }, commands),
  "no-plan-version": ({ plan, area, month }, { fuel }) =>
    `${JA.billOf(month)}の${JA.quoted(plan)}（${names.ja.areas[area]}）は未収録です。収録期間は ${fuel} plans ${area} で確認できます。新しい料金は、管理者が ${importCommand(fuel, "取込")} で追加します。`,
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
