import { FUELS } from "../../domain/fuels.js";
import { type OwnPrice, ownPriceText, type WhatIf } from "../../fuel/what-if.js";
import type { Language } from "../../text/language.js";
import type { PriceMeanings } from "./meanings.js";
import {
  ANY_BILL,
  ANY_PRICE,
  fixedWords,
  ONE_BILL,
  ONE_PRICE,
  type Rules,
  type SlotRule,
  valued,
  yenPerKwh,
} from "./rule.js";
import { PLAN_SLOTS } from "./subject.js";
import { type Amount, isYen } from "./values.js";

export const WHAT_IF_SLOTS: readonly (keyof WhatIf)[] = [...FUELS, "avg", "fx"];

const WHAT_IF = {
  takenBy: [...ANY_BILL, ...ANY_PRICE, "flat-rate"],
  staysBehind: ["slipPrice"],
  staysBehindInPrices: WHAT_IF_SLOTS,
  isOwnPrice: true,
} as const;

/** `per` is what the price is of when it is in yen, and when it is in dollars if it may be. */
function ownPrice(
  names: string,
  per: { yen: string; dollars?: string },
  form: Record<Language, string>,
): SlotRule<OwnPrice> {
  const read = (amount: Amount): OwnPrice | undefined => {
    const { sign, size } = amount;
    const unit = amount.unit || "yen";
    // `crude=10%` could be a tenth or a rise, and `crude=+5000` a price or a rise.
    if (unit === "days" || amount.of || (unit === "percent") !== (sign !== "")) return undefined;
    const fits = unit === "percent" ? !amount.per : per[unit] && (amount.per ?? per[unit]) === per[unit];
    return fits ? { unit, value: sign === "-" ? `-${size}` : size } : undefined;
  };
  return valued({
    ...WHAT_IF,
    takenBy: [...WHAT_IF.takenBy, "set"],
    names,
    mayPrecedeDate: true,
    read,
    write: ownPriceText,
    form,
  });
}

export const PRICE_RULES: Rules<PriceMeanings> = {
  firstDay: fixedWords({
    takenBy: [...ANY_BILL, ...ANY_PRICE, "set"],
    staysBehindInPrices: ["supply", ...PLAN_SLOTS],
    asksFor: "fuel-unless-bill",
    words: [[true, "first-day 1日検針 繰上検針"]],
  }),
  market: valued({
    ...yenPerKwh("market=0.89", "市場=0.89"),
    // A market term is that of one area, month and supply.
    takenBy: [...ONE_BILL, "meter", ...ONE_PRICE],
    staysBehind: ["month", "area", "supply", "firstDay", "slipPrice", ...PLAN_SLOTS, ...WHAT_IF_SLOTS],
    isOwnPrice: true,
    asksFor: "fuel-unless-bill",
    names: "market 市場 市場価格調整 市場価格調整単価",
    needEquals: "market",
  }),
  crude: ownPrice(
    "crude 原油 原油価格",
    { yen: "kl", dollars: "bbl" },
    {
      en: "yen per kl, a signed percentage or dollars per barrel: crude=70000, crude=+10%, crude=$80",
      ja: "原油=70000（円/kl）、原油=+10%、原油=$80（1バレルあたり）",
    },
  ),
  lng: ownPrice(
    "lng lng価格 液化天然ガス",
    { yen: "t", dollars: "t" },
    {
      en: "yen per tonne, a signed percentage or dollars per tonne: lng=85000, lng=+10%, lng=$550",
      ja: "LNG=85000（円/t）、LNG=+10%、LNG=$550（1tあたり）",
    },
  ),
  coal: ownPrice(
    "coal 石炭 石炭価格",
    { yen: "t", dollars: "t" },
    {
      en: "yen per tonne, a signed percentage or dollars per tonne: coal=19000, coal=+10%, coal=$120",
      ja: "石炭=19000（円/t）、石炭=+10%、石炭=$120（1tあたり）",
    },
  ),
  avg: ownPrice(
    "avg average 平均 平均燃料価格",
    { yen: "kl" },
    {
      en: "yen per kl or a signed percentage: avg=45000, avg=+10%",
      ja: "平均=45000（円/kl）、平均=+10%",
    },
  ),
  fx: valued({
    ...WHAT_IF,
    names: "fx 為替 為替レート",
    read: (amount) => {
      const { sign, size } = amount;
      return !sign && isYen(amount, "$") && Number(size) >= 10 && Number(size) <= 1000 ? size : undefined;
    },
    write: String,
    form: { en: "yen per dollar, from 10 to 1,000: fx=150", ja: "為替=150（1ドルあたり10～1,000円）" },
  }),
};
