import type { PlanRule } from "../book/plan-file/faults.js";
import type { Language } from "./language.js";

const en: Record<PlanRule, string> = {
  unknownKey: "is not a key that belongs here",
  missing: "is missing",
  reservedId: "is reserved; choose another id",
  repeated: "is used twice in this plan",
  repeatedVersion: "is in the same month as the start of another version with this id and area",
  endsBeforeStart: "is before from",
  onePrice: "needs exactly one of rate, rates and tiers",
  notRising: "must be above the limit before it",
  lastTierOpen: "must be null in the last tier",
  blockPastTier: "must be below the first tier's limit",
  blockWithBands: "can be block only on a plan with one band",
  everyMonthOnce: "must hold each month from 1 to 12 once",
  notASeason: "is not one of the plan's seasons",
  needsHolidays: "tells weekdays from holidays, so the plan needs holidays",
  noHoursLeft: "has no hour that an earlier band does not take",
  hoursUncovered: "leaves hours in no band; without it, the last band takes the rest",
  needsKilowatts: "needs a basic charge by the kW",
  capBelowBase: "is below base_price",
};

const ja: typeof en = {
  unknownKey: "ここでは使えないキーです",
  missing: "必須ですが指定されていません",
  reservedId: "予約されているIDです。別のIDにしてください",
  repeated: "同じプランの中で重複しています",
  repeatedVersion: "IDとエリアが同じで、同じ月に始まる版がすでにあります",
  endsBeforeStart: "from より前になっています",
  onePrice: "rate、rates、tiers のどれか1つだけを指定してください",
  notRising: "1つ前の上限より大きくしてください",
  lastTierOpen: "最後の段階では null にしてください",
  blockPastTier: "第1段階の上限より小さくしてください",
  blockWithBands: "block は時間帯が1つのプランでのみ使えます",
  everyMonthOnce: "1～12月をそれぞれ1回ずつ指定してください",
  notASeason: "seasons にない季節です",
  needsHolidays: "平日と休日を区別するには holidays が必要です",
  noHoursLeft: "すべての時間が先の時間帯に含まれています",
  hoursUncovered: "どの時間帯にも入らない時間があります。省略すると、最後の時間帯が残りすべてになります",
  needsKilowatts: "kW単位の基本料金が必要です",
  capBelowBase: "base_price を下回っています",
};

export const planRuleText: Record<Language, typeof en> = { en, ja };
