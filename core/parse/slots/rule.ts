import { LIMITS } from "../../domain/limits.js";
import { type Millis, toDecimalText } from "../../domain/money/millis.js";
import type { Language } from "../../text/language.js";
import type { Meanings, Slot } from "./meanings.js";
import { type Amount, senOf } from "./values.js";

/** The questions that ask for one bill: alone or compared, and checked against a total. */
export const ONE_BILL = ["bill", "check"] as const;
/** Those, and the questions that ask for a bill in several months, in every area, on every plan or from a meter file. */
export const ANY_BILL = [...ONE_BILL, "months", "areas", "plans", "meter"] as const;
/** The questions that ask for one month's unit price, alone or compared. */
export const ONE_PRICE = ["price", "price-compare"] as const;
/** Those, and the questions that ask for a unit price in several months or in every area. */
export const ANY_PRICE = [...ONE_PRICE, "trend", "all"] as const;
/** The questions that the rate book answers without pricing anything. */
export const ANY_FACT = ["subsidy", "surcharge", "price-list", "explain"] as const;
export const ANYTHING = [
  ...ANY_FACT,
  ...ANY_BILL,
  ...ANY_PRICE,
  "notice",
  "flat-rate",
  "plan-list",
  "set",
  "upkeep",
] as const;

/** A kind of question, as far as the words that it takes are concerned. */
export type Asked = (typeof ANYTHING)[number];

/** A name that takes a value, such as `pf=90` or `力率 90%`. */
export interface ValuedWord<Value> {
  /** The first is the one that answers spell. */
  names: string;
  /** Those of the names that are common words in a sentence too, and so take a value only after `=`. */
  needEquals?: string;
  /** Without `=`, a date or a use after the name is not its value: the 1 of 燃料費調整単価 1月分 is not a price. */
  mayPrecedeDate?: true;
  /** Nothing where the amount is not a value of this slot. */
  read: (amount: Amount) => Value | undefined;
  /** How the value is written, for the refusal of one that cannot be read. */
  form: Record<Language, string>;
}

interface Placing {
  takenBy: readonly Asked[];
  /** It does not carry across `vs` when the other side changes one of these. */
  staysBehind?: readonly Slot[];
  /** The same, where unit prices and not bills are compared. */
  staysBehindInPrices?: readonly Slot[];
  /** It replaces what is on record, so `lng=+30% vs 2026-01` compares with the month as it really was. */
  isOwnPrice?: true;
  /** Several words for it add up to a list. */
  isList?: true;
  /** The command that it points to, where a message names none. */
  asksFor?: "fuel" | "bill" | "fuel-unless-bill";
}

export interface SlotRule<Value> extends Placing {
  /** Each value with the words that say it: spaces divide them, and `_` is a space inside one. */
  words?: readonly (readonly [Value, string])[];
  valued?: ValuedWord<Value>;
  /** The word that says this value again. */
  spell: (value: Value, all: Partial<Meanings>) => string;
}

export type Rules<Group> = { [S in keyof Group]: SlotRule<Group[S]> };

function firstOf(words: string): string {
  return words.split(" ")[0] ?? "";
}

/** A slot that fixed words fill. The first word for each value is the one that answers spell. */
export function fixedWords<Value>(
  rule: Placing & { words: readonly (readonly [NoInfer<Value>, string])[] },
): SlotRule<Value> {
  return { ...rule, spell: (value) => firstOf(rule.words.find(([said]) => said === value)?.[1] ?? "") };
}

/** A slot that a name with a value fills. `write` is the reverse of `read`. */
export function valued<Value>(
  rule: Placing & ValuedWord<Value> & { write: (value: Value) => string },
): SlotRule<Value> {
  return { ...rule, valued: rule, spell: (value) => `${firstOf(rule.names)}=${rule.write(value)}` };
}

/** How a price in yen per kWh is read, written and explained, given an example in each language. */
export function yenPerKwh(
  en: string,
  ja: string,
): Pick<ValuedWord<Millis>, "read" | "form"> & { write: (price: Millis) => string } {
  return {
    read: (amount) => senOf(amount, LIMITS.slipUnitPrice, "kwh"),
    write: toDecimalText,
    form: {
      en: `yen per kWh to the sen, within ±${LIMITS.slipUnitPrice}: ${en}`,
      ja: `${ja}（±${LIMITS.slipUnitPrice}円/kWh以内、銭単位）`,
    },
  };
}
