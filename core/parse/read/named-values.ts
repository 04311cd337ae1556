import { LIMITS } from "../../domain/limits.js";
import type { OwnPrice } from "../../fuel/what-if.js";
import { type Amount, amountAt, isYen, senOf } from "./amounts.js";
import { entriesFor } from "./lexicon.js";
import { wholeNumber } from "./quantities.js";
import { endOf, matchAt, readAs, type Reader, unread } from "./token.js";
import { VALUE_FORMS } from "./value-forms.js";
import { VALUE_NAMES, type ValueName } from "./vocabulary.js";
import type { Meaning } from "./words.js";

/** The one thing that each value can be a price of. */
function perOf(name: ValueName, { unit }: Amount): string | undefined {
  if (unit === "percent" || name === "days" || name === "powerFactor" || name === "modelBill") return undefined;
  if (name === "crude") return unit === "dollars" ? "bbl" : "kl";
  if (name === "lng" || name === "coal") return "t";
  return name === "avg" ? "kl" : name === "fx" ? "$" : name === "slipBlockPrice" ? "contract" : "kwh";
}

function ownPrice({ sign, size, unit }: Amount): OwnPrice | undefined {
  // `crude=10%` could be a tenth or a rise, and `crude=+5000` a price or a rise.
  if (unit === "days" || (unit === "percent") !== (sign !== "")) return undefined;
  return { unit: unit || "yen", value: sign === "-" ? `-${size}` : size };
}

function days({ sign, size, unit, of }: Amount): Meaning | undefined {
  const supplied = wholeNumber(size, 1, of ? LIMITS.periodDays : LIMITS.flatRateDays);
  const whole = of === undefined ? undefined : wholeNumber(of, 1, LIMITS.periodDays);
  if (sign || (unit && unit !== "days") || !supplied || (of && !whole)) return undefined;
  return ["days", { supplied, of: whole }];
}

function meaningOf(name: ValueName, amount: Amount): Meaning | undefined {
  const { sign, size, unit, per, of } = amount;
  if (per && per !== perOf(name, amount)) return undefined;
  if (name === "days") return days(amount);
  if (of) return undefined;
  switch (name) {
    case "fx":
      return !sign && isYen(amount) && Number(size) >= 10 && Number(size) <= 1000 ? [name, size] : undefined;
    case "powerFactor": {
      const percent = wholeNumber(size, 1, 100);
      return percent && !sign && (!unit || unit === "percent") ? [name, percent] : undefined;
    }
    case "modelBill": {
      const yen = wholeNumber(size, 1, LIMITS.totalYen);
      return yen && !sign && isYen(amount) ? [name, yen] : undefined;
    }
    case "crude":
    case "lng":
    case "coal":
    case "avg": {
      const price = ownPrice(amount);
      return price && !(name === "avg" && price.unit === "dollars") ? [name, price] : undefined;
    }
    default: {
      const price = senOf(amount, name === "slipBlockPrice" ? 15 * LIMITS.slipUnitPrice : LIMITS.slipUnitPrice);
      return price === undefined || (price < 0 && /subsidy/i.test(name)) ? undefined : [name, price];
    }
  }
}

const SEPARATOR = / ?(?:([=:])|は|が)? ?/y;
/** These are common words in a sentence too. */
const NEEDS_EQUALS = /^(?:price|net|bill|market)$/i;
/** So that the 1 of 燃料費調整単価 1月分 is not a price. */
const A_DATE_OR_USE =
  /20\d\d(?:\d\d){1,2}(?!\d)|\d+(?:[-/.]\d\d?)? ?(?:[年月~]|キロ|アンペア|a(?![a-z])|kw)|20\d\d[-/.]/iy;
const VALUE_TEXT = /\S*/y;

function readerOf(name: ValueName): Reader {
  return (text, start, nameEnd) => {
    const [gap = "", equals] = matchAt(SEPARATOR, text, nameEnd) ?? [];
    const at = nameEnd + gap.length;
    const isSubject = name === "slipPrice" || name === "price" || name === "net";
    if (
      equals !== "=" &&
      (NEEDS_EQUALS.test(text.slice(start, nameEnd)) || (isSubject && endOf(A_DATE_OR_USE, text, at)))
    )
      return undefined;
    const amount = amountAt(text, at);
    if (!amount && !equals) return undefined;
    const meaning = amount && meaningOf(name, amount);
    const end = amount?.end ?? endOf(VALUE_TEXT, text, at) ?? at;
    if (meaning) return readAs(meaning, end);
    return unread({ code: "setting", word: text.slice(start, end), form: VALUE_FORMS[name] }, end);
  };
}

/** Names that take a value, such as `crude=+10%` or `燃調=▲1円20銭`. */
export const NAMED_VALUES = Object.entries(VALUE_NAMES).flatMap(([name, words]) =>
  entriesFor(words, readerOf(name as ValueName)),
);
