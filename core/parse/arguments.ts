import type { Area } from "../areas.js";
import type { BillRequest } from "../bill/request.js";
import { reachOf, type RateBook } from "../book/book.js";
import { tokyoMonth, type Month } from "../calendar/month.js";
import type { UnitPriceQuery } from "../fuel/query.js";
import { badInput } from "../refusal.js";
import { billSetup, monthOfWords, OPTION_SLOTS } from "./bill-question.js";
import type { Calendar } from "./dates.js";
import {
  isBlank,
  readAreaField,
  readContractField,
  readKwhField,
  readMonthField,
  readWordsField,
  type Field,
} from "./fields.js";
import { SUPPLY_SLOTS, unitPriceQuery, withItemAsSupply } from "./fuel-question.js";
import { allowOnly, type Slot, type Words } from "./words.js";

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
export function areaOf(defaults: Defaults, given: Area | undefined, { said, typed }: Words): Area {
  if (given && said.area && given !== said.area) throw badInput((t) => t.errors.conflict(given, typed.area ?? ""));
  return given ?? said.area ?? defaults.area;
}

export function supplyArguments(
  defaults: Defaults,
  month: Field,
  area: Field,
  supply: Field,
): { query: UnitPriceQuery; exact: boolean } {
  const calendar = calendarOf(defaults);
  const slots: Slot[] = ["area", ...SUPPLY_SLOTS];
  const billingMonth = readMonthField(month, calendar);
  const words = withItemAsSupply(readWordsField(supply, [...slots, "flatKind"], calendar));
  allowOnly(words, slots);
  return {
    query: unitPriceQuery(words, areaOf(defaults, readAreaField(area, calendar), words), billingMonth),
    exact: Boolean(words.said.exact),
  };
}

export function readOptionsField(options: Field, calendar: Calendar): Words {
  return readWordsField(options, ["area", ...OPTION_SLOTS], calendar);
}

/** The month may be left blank where the options give dates. */
export function billingMonthField(month: Field, options: Words, calendar: Calendar): Month {
  return (isBlank(month) ? monthOfWords(options) : undefined) ?? readMonthField(month, calendar);
}

export function billArguments(
  defaults: Defaults,
  contractField: Field,
  kwhField: Field,
  month: Field,
  area: Field,
  options: Field,
): { request: BillRequest; exact: boolean } {
  const calendar = calendarOf(defaults);
  const contract = readContractField(contractField, calendar);
  const kwh = readKwhField(kwhField, calendar);
  const words = readOptionsField(options, calendar);
  const setup = billSetup(
    words,
    areaOf(defaults, readAreaField(area, calendar), words),
    billingMonthField(month, words, calendar),
    contract,
  );
  return { request: { ...setup, kwh }, exact: Boolean(words.said.exact) };
}
