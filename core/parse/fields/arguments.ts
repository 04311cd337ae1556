import type { BillRequest, Usage } from "../../bill/request.js";
import type { RateBook } from "../../book/book.js";
import type { Area } from "../../domain/areas.js";
import { type Month, tokyoMonth } from "../../domain/calendar/month.js";
import { merged } from "../../domain/merged.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { badWords } from "../problems.js";
import { contractOf, monthOfWords, setupOf } from "../question/bill-setup.js";
import { withDefaultPlan } from "../question/default-plan.js";
import { unitPriceQuery, withItemAsSupply } from "../question/fuel-question.js";
import { otherBill } from "../question/other-bill.js";
import { areaOfWords } from "../question/plan-choice.js";
import { useOfWords } from "../question/use-words.js";
import { calendarFor } from "../read/dates/calendar.js";
import { comparedWith, earliestFrom, nearestTo, type YearRule } from "../read/dates/years.js";
import type { Calendar } from "../read/read-against.js";
import { readWords } from "../read/read-words.js";
import { allowOnly, fillSlot, noWords, withWords, type Words } from "../read/words.js";
import { slotsBut, slotsOf } from "../slots/table.js";
import {
  type Field,
  fieldText,
  isBlank,
  readAreaField,
  readContractWords,
  readKwhField,
  readMonthField,
  readWordsField,
} from "./fields.js";

// A question given as a function's arguments, in Excel or from the library.

export interface Defaults {
  book: RateBook;
  area: Area;
  /** Without it, words such as 今月 are refused. */
  now?: Date;
}

export function calendarOf({ book, now }: Defaults): Calendar {
  return calendarFor(book, now && tokyoMonth(now));
}

/** The area may also stand among the words, as long as the two agree. */
export function areaOf(defaults: Defaults, given: Area | undefined, words: Words): Area {
  const { meanings, typed } = words;
  if (given && meanings.area && given !== meanings.area)
    throw badWords({ code: "conflict", words: [given, typed.area ?? ""] });
  return given ?? areaOfWords(words, defaults.area);
}

export function readSupplyField(supply: Field, calendar: Calendar): Words {
  const slots = slotsBut(slotsOf("price"), "month", "kwh");
  const words = withItemAsSupply(readWordsField(supply, [...slots, "flatKind"], calendar));
  allowOnly(words, slots);
  return words;
}

/** A month's field, read beside the words of the options. With `outlook`, a month without a year is the coming one. */
export function monthBeside(month: Field, { meanings }: Words, calendar: Calendar, yearRule?: YearRule): Month {
  const coming = meanings.outlook && earliestFrom(calendar.thisMonth ?? calendar.newest);
  return readMonthField(month, calendar, coming ?? yearRule);
}

export function supplyArguments(
  defaults: Defaults,
  month: Field,
  area: Field,
  supply: Field,
): { query: UnitPriceQuery; exact: boolean } {
  const calendar = calendarOf(defaults);
  const words = readSupplyField(supply, calendar);
  const billingMonth = monthBeside(month, words, calendar);
  return {
    query: unitPriceQuery(words, areaOf(defaults, readAreaField(area, calendar), words), billingMonth),
    exact: Boolean(words.meanings.exact),
  };
}

/** What a bill's `options` may say: all that has no argument of its own. */
const FREE_SLOTS = slotsBut(slotsOf("bill"), "month", "size", "kwh");

/** `named` are the words of the other fields. A plan that they name brings its own bands and discounts. */
export function readOptionsField(options: Field, calendar: Calendar, named: Words = noWords()): Words {
  return withWords(readWordsField(options, FREE_SLOTS, { ...calendar, namedPlans: named.meanings.namedPlans }), named);
}

/** A ranking's options are read beside the word `plans`, as in a command, since that is what makes 全社 mean every retailer. */
export function readRankingOptions(options: Field, calendar: Calendar, named: Words): Words {
  const text = `${isBlank(options) ? "" : fieldText(options)} plans`;
  const { namedPlans } = named.meanings;
  return withWords(readWordsField(text, [...FREE_SLOTS, "view", "allRetailers"], { ...calendar, namedPlans }), named);
}

/** The month may be left blank where the options give dates. Without a year, it takes theirs or the compared bill's. */
export function billingMonthField(month: Field, options: Words, calendar: Calendar, compared?: Month): Month {
  const dated = monthOfWords(options);
  if (dated && isBlank(month)) return dated;
  if (dated) return readMonthField(month, calendar, nearestTo(dated));
  return monthBeside(month, options, calendar, compared ? comparedWith(compared, calendar) : undefined);
}

/** The request, and its words with the plan that it is on. */
function requestOf(
  defaults: Defaults,
  kwhField: Field,
  month: Field,
  area: Field,
  given: Words,
): { request: BillRequest; words: Words } {
  const calendar = calendarOf(defaults);
  // A wrong contract is named before any other fault, unless a default plan may still take it.
  if (!defaults.book.defaultPlans) contractOf(given);
  const kwh = given.meanings.bands && isBlank(kwhField) ? undefined : readKwhField(kwhField, calendar);
  const place = {
    area: areaOf(defaults, readAreaField(area, calendar), given),
    month: billingMonthField(month, given, calendar),
  };
  const words = withDefaultPlan(defaults.book, given, place);
  const setup = setupOf(words, place.area, place.month);
  return { request: merged(setup, useOfWords(defaults.book, words, setup, kwh) as Usage), words };
}

export function billArguments(
  defaults: Defaults,
  contract: Field,
  kwh: Field,
  month: Field,
  area: Field,
  options: Field,
): { request: BillRequest; exact: boolean } {
  const calendar = calendarOf(defaults);
  const words = readOptionsField(options, calendar, readContractWords(contract, calendar));
  return { request: requestOf(defaults, kwh, month, area, words).request, exact: Boolean(words.meanings.exact) };
}

type CompareFields = Record<"contract" | "kwh" | "month" | "otherKwh" | "otherMonth" | "area" | "options", Field>;

/** Words after `vs` in the options apply to the other bill alone, as they do in a command. */
export function compareArguments(
  defaults: Defaults,
  { contract, kwh, month, otherKwh, otherMonth, area, options }: CompareFields,
): { request: BillRequest; other: BillRequest; exact: boolean } {
  const calendar = calendarOf(defaults);
  const contractWords = readContractWords(contract, calendar);
  const { namedPlans } = contractWords.meanings;
  const given = isBlank(options) ? noWords() : readWords(fieldText(options), { ...calendar, namedPlans });
  const { other = noWords() } = given;
  allowOnly(given, FREE_SLOTS);
  const { request, words } = requestOf(defaults, kwh, month, area, withWords(given, contractWords));
  if (request.outlook) fillSlot(other, ["outlook", true], "outlook");
  fillSlot(other, ["kwh", readKwhField(otherKwh, calendar)], fieldText(otherKwh));
  fillSlot(other, ["month", billingMonthField(otherMonth, other, calendar, request.month)], fieldText(otherMonth));
  return {
    request,
    other: otherBill(defaults.book, words, other, request).other,
    exact: Boolean(words.meanings.exact ?? other.meanings.exact),
  };
}
