import type { BillProblem } from "../../bill/problems.js";
import { LIMITS } from "../../domain/limits.js";
import { toDecimalText } from "../../domain/money/millis.js";
import type { Wording } from "../wording.js";
import { basics } from "./basics.js";
import { billNames } from "./bill-names.js";
import { gapText } from "./book.js";
import { names } from "./names.js";

const { quoted, whole } = basics;
const { areas } = names;

export const billProblems: Wording<BillProblem> = {
  "no-surcharge": ({ gap }, commands) => gapText("再エネ賦課金", gap, commands),
  "no-tariff": ({ gap, area, plan, day }, commands) =>
    gapText(
      `料金表（${areas[area]}・${billNames.plans[plan]}${day ? `・${basics.day(day)}時点` : ""}）`,
      gap,
      commands,
    ),
  "needs-contract": ({ area }) => `${areas[area]}エリアの料金計算には、30A や 8kVA などの契約が必要です。`,
  "no-ampere-contracts": ({ area }) =>
    `${areas[area]}エリアにアンペア契約はありません。契約を省くと最低料金制のプランで計算します。`,
  "days-disagree": ({ supplied, dated }) => `「days=${supplied}」が指定の期間（${dated}日間）と合いません。`,
  "days-past-period": ({ supplied, of }) => `${quoted(`days=${supplied}/${of}`)}は使用日数が期間の日数を超えています。`,
  "slip-price-too-low": ({ price }) =>
    `「fuel=${toDecimalText(price)}」では1kWhあたりの料金がマイナスになります。調整額ではなく単価を指定してください。`,
  "total-past-limit": ({ total }) => `${whole(total)}円は、上限の${whole(LIMITS.kwh)}kWhの料金を超えています。`,
};
