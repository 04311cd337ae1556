import { LIMITS } from "../domain/limits.js";
import { Exact } from "../domain/money/exact.js";
import { toMillis, type Millis } from "../domain/money/millis.js";
import type { OwnPrice } from "../fuel/what-if.js";
import { badInput } from "../text/refusal.js";
import { NUMBER, plainNumber, wholeNumber } from "./quantities.js";
import { anyOf, VALUE_NAMES, type ValueName } from "./vocabulary.js";
import type { Meaning } from "./words.js";

const NAMES = new Map(
  Object.entries(VALUE_NAMES).flatMap(([name, words]) => words.split(" ").map((word) => [word, name as ValueName])),
);

const NAMED_VALUE = new RegExp(
  `(?<name>${anyOf(NAMES.keys())}) ?[=:]? ?(?<sign>[-+▲△])?(?<currency>[$¥])?(?<digits>${NUMBER})(?:/(?<of>\\d+))?` +
    "(?:円(?<sen>\\d\\d?)銭|(?<unit>%|ドル|円|銭|yen|日))?(?:/(?:kwh|kl|t|bbl|\\$|ドル))?(?![\\da-z]|[-/.]\\d)",
  "iy",
);

interface Value {
  sign: string;
  /** Decimal text, without its sign. */
  size: string;
  unit: "" | "yen" | "percent" | "dollars" | "days";
  of?: string;
}

const UNITS: Record<string, Value["unit"]> = { "%": "percent", $: "dollars", ドル: "dollars", 日: "days", "": "" };

function valueOf({ sign = "", currency, digits = "", of, sen, unit }: Record<string, string | undefined>): Value {
  let size = plainNumber(digits);
  if (sen) size = new Exact(sen).dividedBy(100).plus(size).toFixed();
  if (unit === "銭") size = new Exact(size).dividedBy(100).toFixed();
  return { sign: sign === "" || sign === "+" ? sign : "-", size, unit: UNITS[unit ?? currency ?? ""] ?? "yen", of };
}

function ownPrice({ sign, size, unit }: Value): OwnPrice | undefined {
  // `crude=10%` could be a tenth or a rise, and `crude=+5000` a price or a rise.
  if (unit === "days" || (unit === "percent") !== (sign !== "")) return undefined;
  return { unit: unit || "yen", value: sign === "-" ? `-${size}` : size };
}

function senAmount({ sign, size, unit }: Value, limit: number): Millis | undefined {
  if ((unit !== "" && unit !== "yen") || !/^\d+(\.\d\d?)?$/.test(size) || Number(size) > limit) return undefined;
  return toMillis(sign === "-" ? `-${size}` : size);
}

function days({ sign, size, unit, of }: Value): Meaning | undefined {
  const supplied = wholeNumber(size, 1, of ? LIMITS.periodDays : LIMITS.flatRateDays);
  const whole = of === undefined ? undefined : wholeNumber(of, supplied ?? 1, LIMITS.periodDays);
  if (sign || (unit && unit !== "days") || !supplied || (of && !whole)) return undefined;
  return ["days", { supplied, of: whole }];
}

function meaningOf(name: ValueName, value: Value): Meaning | undefined {
  if (name === "days") return days(value);
  const { sign, size, unit, of } = value;
  if (of) return undefined;
  switch (name) {
    case "fx":
      return !sign && (!unit || unit === "yen") && Number(size) >= 10 && Number(size) <= 1000
        ? [name, size]
        : undefined;
    case "powerFactor": {
      const percent = wholeNumber(size, 1, 100);
      return percent && !sign && (!unit || unit === "percent") ? [name, percent] : undefined;
    }
    case "modelBill": {
      const yen = wholeNumber(size, 1, LIMITS.totalYen);
      return yen && !sign && (!unit || unit === "yen") ? [name, yen] : undefined;
    }
    case "price":
    case "net":
    case "market":
    case "slipPrice":
    case "slipBlockPrice":
    case "subsidy":
    case "highSubsidy": {
      const amount = senAmount(value, name === "slipBlockPrice" ? 15 * LIMITS.slipUnitPrice : LIMITS.slipUnitPrice);
      return amount === undefined || (amount < 0 && /subsidy/i.test(name)) ? undefined : [name, amount];
    }
    default: {
      const price = ownPrice(value);
      return price && !(name === "avg" && price.unit === "dollars") ? [name, price] : undefined;
    }
  }
}

const NAME_ALONE = new RegExp(`(${anyOf(NAMES.keys())}) ?[=:]\\S*`, "iy");

/** Reads `name=value`, such as `crude=+10%` or `燃調=▲1円20銭`. */
export function namedValueAt(text: string, start: number): { end: number; meaning: Meaning } | undefined {
  NAMED_VALUE.lastIndex = NAME_ALONE.lastIndex = start;
  const match = NAMED_VALUE.exec(text) ?? NAME_ALONE.exec(text);
  const name = NAMES.get(match?.[1]?.toLowerCase() ?? "");
  if (!match || !name) return undefined;
  const meaning = match.groups && meaningOf(name, valueOf(match.groups));
  if (!meaning) throw badInput((t) => t.errors.setting(match[0], t.errors.settingForms[name]));
  return { end: start + match[0].length, meaning };
}
