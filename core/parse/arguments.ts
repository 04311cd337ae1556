import type { BillRequest } from "../bill/request.js";
import { reachOf, type RateBook } from "../book/book.js";
import type { Area } from "../domain/areas.js";
import { tokyoMonth, type Month } from "../domain/calendar/month.js";
import type { UnitPriceQuery } from "../fuel/query.js";
import { badInput } from "../text/refusal.js";
import { billSetup, monthOfWords, OPTION_SLOTS, otherRequest } from "./bill-question.js";
import type { Calendar } from "./dates.js";
import {
  fieldText,
  isBlank,
  readAreaField,
  readContractField,
  readKwhField,
  readMonthField,
  readWordsField,
  type Field,
} from "./fields.js";
import { SUPPLY_SLOTS, unitPriceQuery, withItemAsSupply } from "./fuel-question.js";
import { scan } from "./scan.js";
import { allowOnly, noWords, say, type Slot, type Words } from "./words.js";

// A question given as a function's arguments, in Excel or from the library.

export interface Defaults {
  book: RateBook;
  area: Area;
  /** Without it, words such as 今月 are refused. */
  now?: Date;
}

export function calendarOf({ book, now }: Defaults): Calendar {
  return { thisMonth: now && tokyoMonth(now), newest: reachOf(book).newest };
}

/** The area may also stand among the words, as long as the two agree. */
export function areaOf(defaults: Defaults, given: Area | undefined, { meanings, typed }: Words): Area {
  if (given && meanings.area && given !== meanings.area)
    throw badInput((t) => t.errors.conflict(given, typed.area ?? ""));
  return given ?? meanings.area ?? defaults.area;
}

export function readSupplyField(supply: Field, calendar: Calendar): Words {
  const slots: Slot[] = ["area", ...SUPPLY_SLOTS];
  const words = withItemAsSupply(readWordsField(supply, [...slots, "flatKind"], calendar));
  allowOnly(words, slots);
  return words;
}

export function supplyArguments(
  defaults: Defaults,
  month: Field,
  area: Field,
  supply: Field,
): { query: UnitPriceQuery; exact: boolean } {
  const calendar = calendarOf(defaults);
  const billingMonth = readMonthField(month, calendar);
  const words = readSupplyField(supply, calendar);
  return {
    query: unitPriceQuery(words, areaOf(defaults, readAreaField(area, calendar), words), billingMonth),
    exact: Boolean(words.meanings.exact),
  };
}

export function readOptionsField(options: Field, calendar: Calendar): Words {
  return readWordsField(options, ["area", ...OPTION_SLOTS], calendar);
}

/** The month may be left blank where the options give dates. */
export function billingMonthField(month: Field, options: Words, calendar: Calendar): Month {
  return (isBlank(month) ? monthOfWords(options) : undefined) ?? readMonthField(month, calendar);
}

function requestOf(
  defaults: Defaults,
  contractField: Field,
  kwhField: Field,
  month: Field,
  area: Field,
  words: Words,
): BillRequest {
  const calendar = calendarOf(defaults);
  const contract = readContractField(contractField, calendar);
  const kwh = readKwhField(kwhField, calendar);
  const billedArea = areaOf(defaults, readAreaField(area, calendar), words);
  return { ...billSetup(words, billedArea, billingMonthField(month, words, calendar), contract), kwh };
}

export function billArguments(
  defaults: Defaults,
  contract: Field,
  kwh: Field,
  month: Field,
  area: Field,
  options: Field,
): { request: BillRequest; exact: boolean } {
  const words = readOptionsField(options, calendarOf(defaults));
  return { request: requestOf(defaults, contract, kwh, month, area, words), exact: Boolean(words.meanings.exact) };
}

type CompareFields = Record<"contract" | "kwh" | "month" | "otherKwh" | "otherMonth" | "area" | "options", Field>;

/** Words after `vs` in the options apply to the other bill alone, as they do in a command. */
export function compareArguments(
  defaults: Defaults,
  { contract, kwh, month, otherKwh, otherMonth, area, options }: CompareFields,
): { request: BillRequest; other: BillRequest; exact: boolean } {
  const calendar = calendarOf(defaults);
  const words = isBlank(options) ? noWords() : scan(fieldText(options), calendar);
  const { other = noWords() } = words;
  allowOnly(words, ["area", ...OPTION_SLOTS]);
  const request = requestOf(defaults, contract, kwh, month, area, words);
  const { unit, size } = request.contract;
  if (unit !== "none") say(words, ["size", { unit, value: String(size) }], fieldText(contract));
  say(other, ["kwh", readKwhField(otherKwh, calendar)], fieldText(otherKwh));
  say(other, ["month", billingMonthField(otherMonth, other, calendar)], fieldText(otherMonth));
  return {
    request,
    other: otherRequest(words, other, request),
    exact: Boolean(words.meanings.exact ?? other.meanings.exact),
  };
}
