import { PLAN_LIMITS } from "../../book/plan-file/limits.js";
import type * as english from "../en/book-checks.js";
import { basics } from "./basics.js";

const { billOf } = basics;

export const rows: typeof english.rows = {
  empty: "必須ですが空欄です",
  unreadable: (value, expected) => `${basics.quoted(value)}を読み取れません。${expected}にしてください`,
  planMismatch: "エリアと基本料金単位（basic_per）の組み合わせに合いません",
  notForPlan: "このプランでは空欄にしてください",
  blockPastTier: "第1段階の上限より小さくしてください",
  endsBeforeStart: "開始より前になっています",
  capBelowBase: "基準燃料価格を下回っています",
  tolerance: "公表値なら0、推定値なら1以上にしてください",
  onlyForSpot: "market が spot でなければ空欄にしてください",
  weights: "all_day_weight との合計を1にしてください",
  noPrice: "燃料費等調整単価（net）が空欄の場合は必須です",
  onlyForHighVoltage: "yes にできるのは高圧と特別高圧だけです",
  regulatedId: "規制料金の単価はエリアの単価なので、空欄にしてください",
  expected: {
    month: "2026-01 のような年月",
    start: "2026-11 のような年月か 2026-11-01 のような日付",
    months: "空白で区切った年月",
    day: "2026-11-01 のような日付",
    window: "M-3/21..M-2/20 や M-5/01..M-3/last のような期間",
    hours: "8-16 のような1時間単位の時間帯",
    price: "±1,000円未満で銭単位までの単価",
    planId: "acme-night のような50文字以内の英小文字・数字・ハイフン",
    supply: "low（低圧）、block（最低料金）、high（高圧）、extra-high（特別高圧）のいずれか",
    market: "none、spot、unknown のいずれか",
    doubted: "fuel-prices、schemes、high-voltage、tariffs、plans のいずれか",
    area: "10エリアのいずれか",
    areaOrAll: "all（全国）か10エリアのいずれか",
    areas: "空白で区切ったエリア名",
    fuelPrice: "1,000～1,000,000の整数",
    whole: "10,000未満の整数",
    yen: "0以上で銭単位までの金額",
    rate: "0以上で銭単位までの単価",
    factor: "100未満で小数6桁までの数値",
    tiers: "120:18.37;300:23.97;:26.97 のような昇順の段階料金",
    yesNo: "yes か no",
    evidence: "published（公表）か estimated（推定）",
    plan: "従量電灯、従量電灯A・B・C、低圧電力のいずれか",
    basicPer: "10A、kVA、kW のいずれか",
    surcharge: "renewable（再エネ）か solar（太陽光）",
    item: "lamp-10w のような定額制の項目",
    per: "month か day",
    fields: "この表の列名",
    text: "500文字以内の1行",
  },
};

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
    `注意：${cell}が${other}から${value}に大きく変わります。桁と単位をご確認ください。`,
  farFromNeighbour: (cell, value, other, month) =>
    `注意：${cell}が${value}で、${billOf(month)}の${other}と大きく異なります。桁と単位をご確認ください。`,
  cell: (column, row) => `${row}の${basics.quoted(column)}`,
  gap: (month) => `注意：${billOf(month)}が未収録のため、間が空きます。年月をご確認ください。`,
  overlap: (row, other, months) =>
    `注意：${row}は${other}と${months}の請求で重なり、開始が遅いほうが適用されます。期間は請求月として扱われます。`,
};
