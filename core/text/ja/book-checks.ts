import { PLAN_LIMITS } from "../../book/plan-file/limits.js";
import type * as english from "../en/book-checks.js";
import { basics } from "./basics.js";

const { billOf } = basics;

export const planRules: typeof english.planRules = {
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
  capBelowBase: "base_price を下回っています",
};

export const planValues: typeof english.planValues = {
  versions: "プランのリスト（YAMLでは各プランを「- id:」で始めます）",
  list: "1件以上のリスト",
  keys: "キーと値の組",
  name: `${PLAN_LIMITS.nameLength}文字以内の1行の名称`,
  bandId: "night のような30文字以内の英小文字・数字・ハイフン",
  season: "summer のような1語の季節名",
  boolean: "true か false",
  size: `0.5 か${PLAN_LIMITS.contractSize}以下の整数`,
  kwh: `1～${basics.whole(PLAN_LIMITS.tierKwh)}の整数（kWh）`,
  percent: "0より大きく100以下で、小数2桁までの割合",
  weight: "10未満で小数6桁までの数値",
  monthOfYear: "1～12の月",
  dayOfYear: "12-31 のような月日",
  weekday: "mon、tue、wed、thu、fri、sat、sun のいずれか",
  days: "all、weekday、holiday のいずれか",
  unit: "A、kVA、kW のいずれか",
  basicKind: "kind を per、steps、block、table、none のいずれか",
  extraKind: "kind を percent、monthly、per_kwh、per_kw のいずれか",
  fuel: "area、published、none か、独自の算定式",
  mark: "rates、capped、fuel のいずれか",
};

export const checks: typeof english.checks = {
  tooMany: (most) => `上限の${most}件を超えています`,
  priceJump: (fuel, percent, month, price) =>
    `注意：${fuel}が${billOf(month)}（${price}）と${percent}%異なります。桁の抜けや入れ違いがないかご確認ください。`,
  farFromReplaced: (cell, value, other) =>
    `注意：${cell} が ${other} から ${value} に大きく変わります。桁と単位をご確認ください。`,
  farFromNeighbour: (cell, value, other, month) =>
    `注意：${cell} が ${value} で、${billOf(month)}の ${other} と大きく異なります。桁と単位をご確認ください。`,
  cell: (column, row) => `${row}の ${column}`,
  gap: (month) => `注意：${billOf(month)}が未収録のため、間が空きます。年月をご確認ください。`,
  overlap: (row, other, months) =>
    `注意：${row}は${other}と${months}の請求で重なり、開始が遅いほうが適用されます。期間は請求月として扱われます。`,
};
