import type { Area } from "../../domain/areas.js";
import { monthOf } from "../../domain/calendar/day.js";
import type { Month } from "../../domain/calendar/month.js";
import type { Contract } from "../../domain/contract.js";
import type { Fuel } from "../../domain/fuels.js";
import { LIMITS } from "../../domain/limits.js";
import { attempt, Refusal } from "../../domain/refusal.js";
import type { OwnPrice } from "../../fuel/what-if.js";
import { badWords, type WordsProblem } from "../problems.js";
import { contractOf } from "../question/bill-setup.js";
import { dayFromSerial } from "../read/dates/dates.js";
import type { YearRule } from "../read/dates/years.js";
import { normalize } from "../read/normalize.js";
import { withoutPersonalDetails } from "../read/personal-details.js";
import { ONLY_A_NUMBER, plainNumber, quantity, quantityAt, readKwh } from "../read/quantities.js";
import type { Calendar } from "../read/read-against.js";
import { readableText, readWords } from "../read/read-words.js";
import { tokenize } from "../read/tokenize.js";
import { isTooLargeAContract, kilowattsOf } from "../read/use.js";
import { allowOnly, fillSlot, noWords, type Words } from "../read/words.js";
import type { Slot } from "../slots/meanings.js";

// One value at a time, as a form field or a cell holds it. Text goes through the commands' own grammar.

export type Field = string | number | boolean | null | undefined;

export function fieldText(field: Field): string {
  const text = String(field ?? "");
  if (text.length > LIMITS.commandLength) throw badWords({ code: "too-long", length: text.length });
  return withoutPersonalDetails(normalize(text)).trim();
}

/** Desktop Excel passes a blank cell as 0. */
export function isBlank(field: Field): boolean {
  return field === 0 || fieldText(field) === "";
}

export function requireFilled(field: Field, name: string): string {
  const text = fieldText(field);
  if (text === "") throw badWords({ code: "empty-cell", argument: name });
  return text;
}

export function bareNumber(text: string): string | undefined {
  return ONLY_A_NUMBER.test(text) ? plainNumber(text) : undefined;
}

/** "Which of these?" says more than "not an area" or "not a contract". */
function asksWhich(text: string, calendar: Calendar): boolean {
  const [token, ...others] = tokenize(readableText(text), calendar).filter(({ kind }) => kind === "unread");
  return (
    token?.kind === "unread" && others.length === 0 && !/^\d/.test(token.typed) && (token.choices?.length ?? 0) > 1
  );
}

/** The words of a field that must fill exactly one slot. */
export function wordsOfSlot(
  text: string,
  slot: Slot,
  calendar: Calendar,
  otherwise: WordsProblem,
  yearRule?: YearRule,
): Words {
  const words = attempt(() => readWords(text, calendar, yearRule));
  if (words instanceof Refusal && asksWhich(text, calendar)) throw words;
  if (words instanceof Refusal || words.other || words.bare.length > 0 || Object.keys(words.meanings).join() !== slot)
    throw badWords(otherwise);
  return words;
}

export function readMonthField(field: Field, calendar: Calendar, yearRule?: YearRule): Month {
  if (isBlank(field)) throw badWords({ code: "empty-cell", argument: "month" });
  const text = fieldText(field);
  if (typeof field === "number") {
    const day = dayFromSerial(field);
    if (day) return monthOf(day);
    if (/^\d{4}\.1$/.test(text)) throw badWords({ code: "maybe-october", year: text.slice(0, 4) });
    // Unquoted, 2026-01 arrives as 2025 and 2026/1 as 2026.
    if (!/^(\d{6}|\d{8}|\d{4}\.\d\d)$/.test(text)) throw badWords({ code: "unquoted-month", word: text });
  }
  return wordsOfSlot(text, "month", calendar, { code: "month", word: text }, yearRule).meanings.month as Month;
}

export function readAreaField(field: Field, calendar: Calendar): Area | undefined {
  if (isBlank(field)) return undefined;
  const text = fieldText(field);
  return wordsOfSlot(text, "area", calendar, { code: "area", word: text }).meanings.area;
}

function amperesOrWords(field: Field, read: (text: string) => Words): Words {
  if (isBlank(field)) return noWords();
  const text = fieldText(field);
  const amperes = bareNumber(text);
  if (amperes === undefined) return read(text);
  const words = noWords();
  fillSlot(words, ["size", { unit: "A", value: amperes }], text);
  return words;
}

/** A number alone is amperes, and a blank is the minimum-charge plan. */
export function readContractField(field: Field, calendar: Calendar): Contract {
  return contractOf(
    amperesOrWords(field, (text) => wordsOfSlot(text, "size", calendar, { code: "contract", word: text })),
  );
}

const CONTRACT_SLOTS: readonly string[] = ["size", "plan", "regulated", "namedPlans"] satisfies Slot[];

/** A contract with its plan's name, as in `従量電灯B 30A`. `withWords` joins it to the bill's other words. */
export function readContractWords(field: Field, calendar: Calendar): Words {
  return amperesOrWords(field, (text) => {
    const words = attempt(() => readWords(text, calendar));
    // A near miss of a plan's name has a better message than "not a contract".
    if (words instanceof Refusal) throw /^[-\d]/.test(text) ? badWords({ code: "contract", word: text }) : words;
    const slots = Object.keys(words.meanings);
    if (
      words.other ||
      words.bare.length > 0 ||
      slots.length === 0 ||
      slots.some((slot) => !CONTRACT_SLOTS.includes(slot))
    )
      throw badWords({ code: "contract", word: text });
    return words;
  });
}

/** The number of `250kW`, which in the field for the use can be nothing else. */
function kilowattsPastAnyContract(text: string): string | undefined {
  const read = quantityAt(text, 0);
  return read?.end === text.length && isTooLargeAContract(read) ? kilowattsOf(read) : undefined;
}

export function readKwhField(field: Field, calendar: Calendar): number {
  if (typeof field === "number" && field >= 0 && field <= LIMITS.kwh) {
    // Excel keeps 15 digits, so a difference of two readings that shows as 250.5 is taken as that.
    return Number.isInteger(field) ? field + 0 : readKwh(field.toFixed(9), String(field));
  }
  const text = requireFilled(field, "kwh");
  const number = bareNumber(text) ?? kilowattsPastAnyContract(text);
  return number === undefined
    ? (wordsOfSlot(text, "kwh", calendar, { code: "kwh", word: text }).meanings.kwh as number)
    : readKwh(number, text);
}

/** A whole number with or without its unit: `7466`, `¥7,466`, `3灯`, `10days`. The number 0 may be a blank cell, so it is refused. */
export function readWholeField(field: Field, unit: "total" | "count" | "days", calendar: Calendar): number {
  if (field === 0) throw badWords({ code: "empty-or-zero", argument: unit });
  const text = requireFilled(field, unit);
  const number = bareNumber(text);
  const value =
    number === undefined
      ? wordsOfSlot(text, unit, calendar, { code: "unknown", word: text }).meanings[unit]
      : quantity(unit, number, text)[1];
  return typeof value === "number" ? value : (value as { supplied: number }).supplied;
}

/** A fuel price or an average of the user's own. A blank is refused, since desktop Excel would make it 0 yen. */
export function readOwnPriceField(field: Field, name: Fuel | "avg", calendar: Calendar): OwnPrice {
  if (isBlank(field)) throw badWords({ code: "empty-cell", argument: name === "avg" ? "average" : name });
  const word = `${name}=${fieldText(field)}`;
  const { meanings } = wordsOfSlot(word, name, calendar, { code: "fuel-price", word });
  return meanings[name] as OwnPrice;
}

/** A field of free words, such as Excel's `options`. */
export function readWordsField(field: Field, slots: readonly Slot[], calendar: Calendar): Words {
  if (isBlank(field)) return noWords();
  const words = readWords(fieldText(field), calendar);
  if (words.other) throw badWords({ code: "misplaced", word: "vs" });
  allowOnly(words, slots);
  return words;
}
