import { AREAS } from "../../domain/areas.js";
import { FLAT_ITEMS } from "../../domain/supply.js";
import { areaSpellings } from "./area-words.js";
import type { Slot, SubjectMeanings } from "./meanings.js";
import { ANY_BILL, ANY_FACT, ANY_PRICE, fixedWords, ONE_BILL, ONE_PRICE, type Rules, valued } from "./rule.js";
import { wholeNumber } from "./values.js";

const OF_ONE_AREA = [...ONE_BILL, "months", "plans", "meter"] as const;
const OF_ONE_PLAN = [...OF_ONE_AREA, ...ONE_PRICE, ...ANY_FACT, "trend", "set"] as const;

/** The slots that say which plan it is. */
export const PLAN_SLOTS: readonly Slot[] = ["plan", "regulated", "namedPlans"];

export const READING_DAY_FORM = {
  en: "a day of the month, from 1 to 31: reading-day=10",
  ja: "検針日=10（1～31の日にち）",
};

export const SUBJECT_RULES: Rules<SubjectMeanings> = {
  size: { takenBy: [...ANY_FACT, ...ANY_BILL, "flat-rate"], asksFor: "bill", spell: ({ value, unit }) => value + unit },
  kwh: {
    takenBy: [...ONE_BILL, "months", "areas", "plans", "price", "subsidy", "surcharge"],
    spell: (kwh) => `${kwh}kWh`,
  },
  month: {
    takenBy: [...ANY_FACT, ...ONE_BILL, "areas", "plans", "meter", ...ONE_PRICE, "all", "notice", "flat-rate", "set"],
    spell: String,
  },
  months: {
    takenBy: ["months", "plans", "meter", "trend", "subsidy", "surcharge"],
    spell: ({ first, last }) => `${first}..${last}`,
  },
  monthsBack: fixedWords({
    takenBy: [],
    words: [
      [
        12,
        "last-year last_year a_year_ago one_year_ago 対前年 対前年比 対前年同月 対前年同月比 a_year_earlier the_year_before 1年前 去年の今頃 去年の同じ時期 昨年の同じ月 昨年同期 前年同期 去年同月 same_month_last_year year-on-year yoy 昨年同月 昨年比 去年の同じ月 去年の同月 前年同月 前年同月比 前年比 前年 去年 昨年",
      ],
      [1, "month-before month_before previous_month month-on-month 先月比 対前月 対前月比 前の月 前月比 前月"],
    ],
  }),
  change: fixedWords({
    takenBy: [],
    words: [
      ["before", "before-change"],
      ["after", "after-change"],
    ],
  }),
  area: fixedWords({
    takenBy: [...OF_ONE_PLAN, "notice", "flat-rate", "plan-list"],
    words: AREAS.map((area) => [area, areaSpellings(area)]),
  }),
  plan: fixedWords({
    takenBy: OF_ONE_PLAN,
    // The contract decides which regulated plan it is, so 従量電灯B does not follow 40A to 8kVA.
    staysBehind: ["area", "size", "supply", ...PLAN_SLOTS],
    asksFor: "bill",
    words: [
      ["lighting", "lighting 従量電灯"],
      ["lighting-a", "lighting-a 従量電灯a 従量電灯_a 従量a 従a"],
      ["lighting-b", "lighting-b 従量電灯b 従量電灯_b 従量b 従b"],
      ["lighting-c", "lighting-c 従量電灯c 従量電灯_c 従量c 従c"],
      ["power", "power 低圧電力 動力 低圧動力 low-voltage_power low_voltage_power"],
    ],
  }),
  regulated: fixedWords({
    takenBy: [...OF_ONE_PLAN, "areas", "all", "notice", "flat-rate"],
    staysBehind: ["supply", "namedPlans"],
    words: [[true, "regulated regulated_tariff 規制料金 規制料金プラン 経過措置料金"]],
  }),
  namedPlans: {
    takenBy: OF_ONE_PLAN,
    staysBehind: ["area", "supply", ...PLAN_SLOTS],
    spell: (plans) => plans.map(({ id }) => `plan=${id}`).join(" "),
  },
  retailer: { takenBy: ["plan-list"], spell: String },
  bands: {
    takenBy: [...ONE_BILL, "months", "plans"],
    isList: true,
    asksFor: "bill",
    spell: (bands) => bands.map(({ name, kwh }) => `${name}=${kwh}`).join(" "),
  },
  supply: fixedWords({
    takenBy: [...ANY_FACT, ...ANY_BILL, ...ANY_PRICE, "set"],
    staysBehind: PLAN_SLOTS,
    asksFor: "fuel-unless-bill",
    words: [
      ...FLAT_ITEMS.map((item) => [item, item] as const),
      ["low", "low lv low-voltage low_voltage 低圧"],
      ["block", "block 最低料金"],
      ["high", "high hv high-voltage high_voltage 高圧 高圧電力"],
      [
        "extra-high",
        "extra-high ehv extra-high-voltage extra_high extra_high_voltage extra-high_voltage 特別高圧 特高 特別高圧電力",
      ],
    ],
  }),
  // `night-a` is an item too. This later entry wins, and `withItemAsSupply` turns it back where an item is meant.
  flatKind: fixedWords({
    takenBy: ["flat-rate"],
    asksFor: "fuel",
    words: [
      ["lamp", "lamp lamps 電灯 定額電灯 公衆街路灯 公衆街路灯a 街路灯 農事用電灯"],
      ["appliance", "appliance appliances 小型機器"],
      ["temp-lighting", "temp-lighting 臨時電灯 臨時電灯a"],
      ["temp-power", "temp-power 臨時電力"],
      ["farm", "farm 農事用 農事用電力 農事用電力b"],
      ["night-a", "night-a 深夜電力 深夜電力a"],
    ],
  }),
  readingDay: valued({
    takenBy: [...ONE_BILL, "areas", "plans"],
    staysBehind: ["period", "days", "move"],
    asksFor: "bill",
    names: "reading-day 検針日",
    needEquals: "検針日",
    read: ({ sign, size, unit, per, of }) =>
      sign || per || of || (unit && unit !== "days") ? undefined : wholeNumber(size, 1, 31),
    write: String,
    form: READING_DAY_FORM,
  }),
  count: { takenBy: ["flat-rate"], spell: (count) => `x${count}` },
  view: fixedWords({
    takenBy: ["areas", "plans", "all", "notice", "plan-list"],
    words: [
      ["all", "all every_area 各エリア 各社 全エリア 全地域 全国 全社 全部 すべて 全て 一覧"],
      ["notice", "notice お知らせ おしらせ 通知"],
      [
        "plans",
        "plans プラン比較 プラン一覧 料金プラン比較 料金プラン一覧 どのプラン 安いプラン 一番安いプラン いちばん安いプラン 最安プラン 一番安い いちばん安い 最安 which_plan cheapest cheapest_plan",
      ],
    ],
  }),
  allRetailers: fixedWords({
    takenBy: ["plans", "plan-list"],
    words: [
      [
        true,
        "all-retailers all_retailers every_retailer 全事業者 他社も 他社含む 他社を含む 他社を含めて 他社も含めて 他社プラン",
      ],
    ],
  }),
  total: { takenBy: ["check"], asksFor: "bill", spell: (total) => `${total}yen` },
  slipLines: {
    takenBy: ["check"],
    isList: true,
    asksFor: "bill",
    spell: (lines) => lines.map(({ typed }) => typed).join(" "),
  },
};
