import type { BillProblem } from "../../bill/problems.js";
import type { Plan } from "../../book/regulated-plans.js";
import { isDay } from "../../domain/calendar/day.js";
import { contractWord, type ContractUnit } from "../../domain/contract.js";
import { LIMITS } from "../../domain/limits.js";
import { toDecimalText } from "../../domain/money/millis.js";
import type { Wording } from "../wording.js";
import { basics } from "./basics.js";
import { billNames } from "./bill-names.js";
import { gapText } from "./book.js";
import { names } from "./names.js";

const { quoted, whole, billOf } = basics;
const { areas } = names;

const CONTRACTS: Record<ContractUnit, string> = {
  A: "アンペア（30A など）",
  kVA: "kVA（8kVA など）",
  kW: "kW（6kW など）",
  none: "指定なし",
};

const nameOf = ({ name, row }: Plan): string => `「${row ? billNames.plans[row.plan] : name}」`;
const dateOf = (date: string): string => (isDay(date) ? basics.day(date) : billOf(date));
const ADD_PRICES =
  "管理者が nencho export plans で書き出したファイルに新しい料金を加え、nencho import で追加できます。";

export const billProblems: Wording<BillProblem> = {
  "no-surcharge": ({ gap }, commands) => gapText("再エネ賦課金", gap, commands),
  "no-tariff": ({ gap, area, plan, day }, commands) =>
    gapText(
      `料金表（${areas[area]}・${billNames.plans[plan]}${day ? `・${basics.day(day)}時点` : ""}）`,
      gap,
      commands,
    ),
  "plan-ended": ({ name, to, gap }) =>
    `「${name}」の収録済みの料金は${dateOf(to)}で終了しているため、${billOf(gap.month)}は計算できません。${ADD_PRICES}`,
  "plan-not-started": ({ name, from, gap }) =>
    `「${name}」の料金は${dateOf(from)}以降のみ収録しているため、${billOf(gap.month)}は計算できません。${ADD_PRICES}`,
  "price-unknown": ({ name }) => `「${name}」は、この契約容量またはご使用量の単価が未収録です。${ADD_PRICES}`,
  "plan-not-in-area": ({ name, area }) => `${quoted(name)}は${areas[area]}エリアのプランではありません。`,
  "contract-not-for-plan": ({ name, units }) =>
    `「${name}」の契約は、${units.map((unit) => CONTRACTS[unit]).join("または")}にしてください。`,
  "size-not-for-plan": ({ plan, contract }) =>
    `${nameOf(plan)}に「${contractWord(contract)}」の契約はありません。${
      plan.basic.kind === "table" ? Object.keys(plan.basic.charges).join("・") + plan.basic.unit : "6～49kVA"
    }から選んでください。`,
  "discount-not-for-plan": ({ plan, discount, offered }) =>
    `${nameOf(plan)}に${quoted(discount)}はありません。${offered.length > 0 ? `指定できるのは${offered.join("、")}です。` : ""}`,
  "needs-bands": ({ name, bands }) =>
    `「${name}」には時間帯ごとのご使用量が必要です（使用がなければ0）。${bands.map((band) => `${band.name ?? band.id}=…`).join(" ")} のように指定してください。`,
  "needs-contract": ({ area }) => `${areas[area]}エリアの料金計算には、30A や 8kVA などの契約が必要です。`,
  "no-ampere-contracts": ({ area }) =>
    `${areas[area]}エリアにアンペア契約はありません。契約を省くと最低料金制のプランで計算します。`,
  "no-block": ({ name }) => `「${name}」には最低料金がないため、最低料金燃調= は使えません。`,
  "needs-meter-file": () =>
    "このプランの時間帯ごとのご使用量が必要です。30分ごとの使用量ファイルがあれば計算できます。",
  "move-needs-days": () => "入居・退去の計算には、2026/1/10～2026/1/24 のような使用期間か 日割=15/31 が必要です。",
  "days-disagree": ({ supplied, dated }) => `「days=${supplied}」が指定の期間（${dated}日間）と合いません。`,
  "days-past-period": ({ supplied, of }) =>
    `${quoted(`days=${supplied}/${of}`)}は1回の請求の期間（${LIMITS.periodDays}日以内で、通常の2倍まで）を超えています。`,
  "slip-price-too-low": ({ price }) =>
    `「fuel=${toDecimalText(price)}」では1kWhあたりの料金がマイナスになります。調整額ではなく単価を指定してください。`,
  "total-past-limit": ({ total }) => `${whole(total)}円は、上限の${whole(LIMITS.kwh)}kWhの料金を超えています。`,
};
