import { LIMITS } from "../../domain/limits.js";
import { isHighVoltage } from "../../domain/supply.js";
import type { PriceProblem } from "../../fuel/problems.js";
import type { Wording } from "../wording.js";
import { basics } from "./basics.js";
import { gapText } from "./book.js";
import { names } from "./names.js";
import { priceRemarks } from "./price-reasons.js";

const { quoted, whole, billOf, sentences } = basics;
const { areas, flatKinds } = names;

export const priceProblems: Wording<PriceProblem> = {
  "no-fuel-prices": ({ gap }, commands) => gapText("燃料価格", gap, commands),
  "no-formula": ({ gap, area }, commands) => gapText(`${areas[area]}エリアの算定式`, gap, commands),
  "no-base-unit": ({ gap, area, supply }, commands) =>
    sentences([
      gapText(`基準単価（${areas[area]}・${names.supplies[supply]}）`, gap, commands),
      isHighVoltage(supply)
        ? `公表単価は ${commands.fuel} set ${gap.month} ${area} ${supply} price=… net=… で登録できます。`
        : "",
    ]),
  "no-island-block": ({ gap, area }, commands) =>
    gapText(`離島調整の基準単価（${areas[area]}・最低料金分）`, gap, commands),
  "no-block-size": ({ gap, area }, commands) => gapText(`最低料金の適用電力量（${areas[area]}）`, gap, commands),
  "no-subsidy": ({ gap }, commands) => gapText("補助の有無", gap, commands),
  "island-needs-crude": ({ month }) =>
    `離島調整には原油価格が必要ですが、${billOf(month)}は未収録です。原油= も指定してください。`,
  "no-island-price": ({ month }, { fuel }) =>
    `${billOf(month)}の離島調整が未収録のため、燃料費等調整単価は計算できません。管理者が ${fuel} set ${month} で net= または燃料価格を登録すると計算できます。`,
  "no-market-prices": ({ gap, area }) =>
    `${areas[area]}エリアの${billOf(gap.month)}のスポット価格が未収録のため、市場価格調整と燃料費等調整単価は計算できません。market= で指定するか、JEPXの spot_summary ファイルの取り込みを管理者に依頼してください。`,
  "no-market-formula": ({ area, month }) =>
    `${areas[area]}エリアの${billOf(month)}の市場価格調整は算定方法が未収録のため、燃料費等調整単価は計算できません。market= で指定してください。`,
  "no-published-price": ({ gap, area, plan }, { fuel }) =>
    `${billOf(gap.month)}の${quoted(plan)}の公表単価は未収録です。管理者が ${fuel} set ${gap.month} ${area} plan=${plan} price=… で登録できます。`,
  "only-net-published": ({ month, net }) =>
    `${billOf(month)}は燃料費等調整単価（${basics.signed(net)}円）のみ収録しており、内訳の燃料費調整単価は未収録です。`,
  "net-not-itemised": () => "公表された燃料費等調整単価の内訳の一部は未収録です。",
  "no-market-term": ({ area, month, supply }) =>
    `${areas[area]}エリアの${billOf(month)}の「${names.supplies[supply]}」に市場価格調整はないため、market= は指定できません。`,
  "no-flat-rate-net": (_, commands) => priceRemarks["flat-rate-leaves-out"]({ code: "flat-rate-leaves-out" }, commands),
  "no-plan-version": ({ plan, area, month }, { fuel }) =>
    `${billOf(month)}の${quoted(plan)}（${areas[area]}）は未収録です。収録期間は ${fuel} plans ${area} で確認できます。新しい料金は、管理者が nencho import で追加します。`,
  "no-plan-formula": ({ plan }) => `${quoted(plan)}は算定式が未収録のため、燃料価格からは計算できません。`,
  "plan-lacks-supply": ({ plan, supply }) => `${quoted(plan)}に「${names.supplies[supply]}」の単価はありません。`,
  "fuel-price-out-of-range": ({ word }) =>
    `${quoted(word)}では価格が${whole(LIMITS.lowestFuelPrice)}～${whole(LIMITS.highestFuelPrice)}円の範囲に入りません。`,
  "needs-exchange-rate": ({ word }) => `${quoted(word)}はドル建てです。為替=150 のように為替レートも指定してください。`,
  "flat-needs-size": ({ kind }) => `「${flatKinds[kind]}」には0より大きい容量を指定してください。`,
  "flat-needs-days": ({ kind }) => `「${flatKinds[kind]}」は1日あたりの単価です。日数を指定してください。`,
  "flat-too-large": ({ kind, size, limit }) =>
    `${quoted(size)}は定額制の範囲外です。${limit}を超える${flatKinds[kind]}は従量制になります。`,
};
