import { LIMITS } from "../../domain/limits.js";
import { toDecimalText } from "../../domain/money/millis.js";
import { GIVEN_PRICE_RULES } from "./given-prices.js";
import type { Meanings, OptionMeanings } from "./meanings.js";
import { nameAsWord } from "./names.js";
import { WHAT_IF_SLOTS } from "./prices.js";
import { ANY_BILL, ANY_PRICE, fixedWords, ONE_BILL, type Rules, valued, yenPerKwh } from "./rule.js";
import { PLAN_SLOTS } from "./subject.js";
import { type Amount, senOf, wholeNumber, wholeYenOf } from "./values.js";

/** What belongs to one month's bill cannot be given for a series of months. */
const OF_ONE_MONTH = [...ONE_BILL, "areas", "plans", "meter"] as const;

/** A price off a slip is that of one plan in one month. */
const OF_ONE_SLIP = {
  takenBy: [...ONE_BILL, "meter"],
  staysBehind: ["month", "area", "supply", "firstDay", "market", "subsidy", ...PLAN_SLOTS, ...WHAT_IF_SLOTS],
  isOwnPrice: true,
} as const;

function daysOf({ sign, size, unit, per, of }: Amount): Meanings["days"] | undefined {
  const supplied = wholeNumber(size, 1, of ? LIMITS.periodDays : LIMITS.flatRateDays);
  const whole = of === undefined ? undefined : wholeNumber(of, 1, LIMITS.periodDays);
  if (sign || per || (unit && unit !== "days") || !supplied || (of && !whole)) return undefined;
  return { supplied, of: whole };
}

const slipPrice = valued({
  ...OF_ONE_SLIP,
  ...yenPerKwh("fuel=1.03, fuel=-1.20", "燃調=1.03、燃調=▲1.20"),
  names: "fuel 燃調",
  mayPrecedeDate: true,
});

/** Each of these goes into a bill's request under its own name. */
export const OPTION_RULES: Rules<OptionMeanings> = {
  ...GIVEN_PRICE_RULES,
  discounts: {
    takenBy: [...ONE_BILL, "months", "plans", "meter"],
    isList: true,
    asksFor: "bill",
    spell: (names) => names.map((name) => `discount=${nameAsWord(name)}`).join(" "),
  },
  period: {
    takenBy: OF_ONE_MONTH,
    staysBehind: ["month", "readingDay"],
    spell: ({ first, last }) => `${first}..${last}`,
  },
  days: valued({
    takenBy: [...OF_ONE_MONTH, "flat-rate"],
    staysBehind: ["month", "period"],
    names: "days 日割 日割り 日数",
    read: daysOf,
    write: ({ supplied, of }) => (of ? `${supplied}/${of}` : String(supplied)),
    form: {
      en: `the days supplied and the days of a whole month, each at most ${LIMITS.periodDays}: days=15/30, days=36/30`,
      ja: `日割=15/30（使用日数/1か月の日数、${LIMITS.periodDays}日以内）`,
    },
  }),
  move: fixedWords({
    takenBy: OF_ONE_MONTH,
    staysBehind: ["month", "period"],
    asksFor: "bill",
    words: [
      ["in", "move-in move_in moving_in moved_in 入居 転入"],
      ["out", "move-out move_out moving_out moved_out 退去 退居 転出"],
    ],
  }),
  powerFactor: valued({
    takenBy: ANY_BILL,
    asksFor: "bill",
    names: "pf 力率",
    read: ({ sign, size, unit, per, of }) =>
      sign || per || of || (unit && unit !== "percent") ? undefined : wholeNumber(size, 1, 100),
    write: String,
    form: { en: "a whole percentage from 1 to 100: pf=90", ja: "力率=90（1～100の整数）" },
  }),
  debit: fixedWords({
    takenBy: ANY_BILL,
    asksFor: "bill",
    words: [
      [
        false,
        "no-debit nodebit 口座振替なし 口座振替無し 口座振替割引なし 口振なし 振替なし 口座振替_なし 口座振替:なし 口座振替割引_なし 口座振替ではない 口座振替でない カード払い クレジットカード払い 振込払い コンビニ払い no_debit no_direct_debit without_debit without_direct_debit",
      ],
      [
        true,
        "debit 口座振替 口座振替あり 口座振替割引あり 口振あり 口振 口座振替割引 口座振替:あり direct_debit by_direct_debit",
      ],
    ],
  }),
  uncapped: fixedWords({
    takenBy: [...ANY_BILL, ...ANY_PRICE, "explain"],
    staysBehindInPrices: ["supply", ...PLAN_SLOTS],
    words: [
      [true, "uncapped no-cap no_cap 上限なし 上限無し"],
      [false, "capped 上限あり 上限有り"],
    ],
  }),
  outlook: fixedWords({
    takenBy: [...ONE_BILL, "months", "areas", "plans", ...ANY_PRICE, "flat-rate"],
    words: [[true, "outlook 見通し forecast 見込み 予想 予測"]],
  }),
  slipPrice: {
    ...slipPrice,
    spell: (price, all) => (all.slipPriceMayBeFormula ? `price=${toDecimalText(price)}` : slipPrice.spell(price, all)),
  },
  // No word fills this. It is set where the slip's price came under the name `price`.
  slipPriceMayBeFormula: { ...OF_ONE_SLIP, staysBehind: [...OF_ONE_SLIP.staysBehind, "slipPrice"], spell: () => "" },
  slipBlockPrice: valued({
    ...OF_ONE_SLIP,
    names: "fuel-block 最低料金燃調",
    read: (amount) => senOf(amount, 15 * LIMITS.slipUnitPrice, "contract"),
    write: toDecimalText,
    form: { en: "yen per contract, to the sen: fuel-block=-9.09", ja: "最低料金燃調=▲9.09（円/契約、銭単位）" },
  }),
  fee: valued({
    takenBy: ANY_BILL,
    asksFor: "bill",
    names: "fee 手数料 発行手数料",
    mayPrecedeDate: true,
    read: (amount) => (amount.sign === "-" ? undefined : wholeYenOf(amount, 0)),
    write: String,
    form: { en: "whole yen, not negative: fee=110", ja: "手数料=110（円、0以上の整数）" },
  }),
  rebate: valued({
    takenBy: ANY_BILL,
    asksFor: "bill",
    names: "rebate 値引 値引き",
    // On a slip, 値引き is as often the government's subsidy.
    needEquals: "値引 値引き",
    mayPrecedeDate: true,
    read: (amount) => (amount.sign === "+" ? undefined : wholeYenOf(amount, 0)),
    write: String,
    form: { en: "whole yen: rebate=2000", ja: "値引=2000（円、整数）" },
  }),
};

export const OPTION_SLOTS = Object.keys(OPTION_RULES) as (keyof OptionMeanings)[];
