import { HIGH_VOLTAGE_LIMITS, LIMITS } from "../../domain/limits.js";
import { Exact } from "../../domain/money/exact.js";
import { roundHalfUpToWhole } from "../../domain/money/rounding.js";
import { attempt, Refusal } from "../../domain/refusal.js";
import { badWords, type WordsProblem } from "../problems.js";
import type { Meaning, SizeUnit } from "../slots/meanings.js";
import { wholeNumber } from "../slots/values.js";
import { A_SEPARATOR, endOf, matchAt, type Read, readAs, unread } from "./token.js";

/** Digits, with commas only in threes. */
export const NUMBER = "(?:[1-9]\\d{0,2}(?:,\\d{3})+(?!\\d)|\\d+)(?:\\.\\d+)?";
export const ONLY_A_NUMBER = new RegExp(`^${NUMBER}$`);

const UNIT_WORDS = {
  kwh: "kwh キロワットアワー キロワット時 キロ kw/h kilowatt-hours",
  kVA: "kva キロボルトアンペア",
  kW: "kw キロワット",
  VA: "va ボルトアンペア",
  W: "w ワット",
  A: "a amp amps ampere amperes アンペア",
  days: "day days 日 日間",
  count: "灯 台 個 機器 契約",
  total: "yen jpy 円",
};
type Unit = keyof typeof UNIT_WORDS;

const UNITS = new Map(
  Object.entries(UNIT_WORDS).flatMap(([unit, words]) => words.split(" ").map((word) => [word, unit as Unit])),
);

const ANY_UNIT = [...UNITS.keys()]
  .sort((a, b) => b.length - a.length)
  .map((word) => (/[a-z]$/.test(word) ? `${word}(?![a-z])` : word))
  .join("|");

// `150Wx3` has no space before its count.
const QUANTITY = new RegExp(
  `(${NUMBER})(?: |-(?=amp|kva|kwh))?(${ANY_UNIT}|(?:va|w)(?=x\\d))|(?:[¥\\\\]|jpy) ?(${NUMBER})円?|[x×] ?(${NUMBER})`,
  "iy",
);

export function plainNumber(digits: string): string {
  return /^[1-9]\d*$/.test(digits) ? digits : new Exact(digits.replaceAll(",", "")).toFixed();
}

/** kWh is a whole number, rounded half up. */
export function readKwh(value: string, word: string): number {
  const kwh = value.includes(".") ? roundHalfUpToWhole(value) : Number(value);
  if (kwh > HIGH_VOLTAGE_LIMITS.kwh) throw badWords({ code: "kwh-at-any-voltage", word });
  return kwh;
}

export function quantity(unit: Unit, value: string, word: string): Meaning {
  if (unit === "kwh") return ["kwh", readKwh(value, word)];
  if (unit !== "total" && unit !== "days" && unit !== "count")
    return ["size", { unit: unit satisfies SizeUnit, value }];
  const [low, high] =
    unit === "total"
      ? [0, HIGH_VOLTAGE_LIMITS.totalYen]
      : [1, unit === "days" ? LIMITS.flatRateDays : LIMITS.flatRateCount];
  const number = wholeNumber(value, low, high);
  if (number === undefined) throw badWords({ code: "whole-number", word, low, high });
  return unit === "days" ? ["days", { supplied: number }] : [unit, number];
}

export function quantityRead(unit: Unit, value: string, word: string, end: number): Read {
  const meaning = attempt(() => quantity(unit, value, word));
  return meaning instanceof Refusal ? unread(meaning.problem as WordsProblem, end) : readAs(meaning, end);
}

/** Reads a number with its unit, such as `250kWh`, `¥7,466` or `x3`. */
export function quantityAt(text: string, start: number): Read | undefined {
  const match = matchAt(QUANTITY, text, start);
  if (!match) return undefined;
  const [word, digits, unitWord, yen, count] = match;
  const unit = UNITS.get(unitWord?.toLowerCase() ?? "") ?? (yen ? "total" : "count");
  return quantityRead(unit, plainNumber(digits ?? yen ?? count ?? ""), word, start + word.length);
}

const BARE_NUMBER = new RegExp(
  `${NUMBER}(?! (?:month|customer|home|household|area|meter))(?=$|${A_SEPARATOR}|[でのはをがとに?!使→⇒]|なら|だと|だっ|から|-+>|\\.(?: |$))`,
  "y",
);

/** Where a number without a unit ends. */
export function numberAt(text: string, start: number): number | undefined {
  return endOf(BARE_NUMBER, text, start);
}
