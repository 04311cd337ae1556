import { addDays, billingMonthOf, daysIn } from "../../../domain/calendar/day.js";
import { type Month, monthsApart } from "../../../domain/calendar/month.js";
import { LIMITS } from "../../../domain/limits.js";
import { badWords } from "../../problems.js";
import type { Meaning } from "../../slots/meanings.js";
import type { Token } from "../token.js";
import { fillSlot, type Words } from "../words.js";
import { dateIn, type DateWord } from "./date-word.js";
import { earliestFrom, latestUpTo, nearestTo, type YearRule } from "./years.js";

type DateToken = Extract<Token, { kind: "dates" }>;

export function requireMonthRange(first: Month, last: Month, word: string): void {
  if (first > last) throw badWords({ code: "backwards", word });
  if (monthsApart(first, last) >= LIMITS.trendMonths) throw badWords({ code: "trend-too-long", word });
}

type Dated = Pick<DateWord, "month" | "day">;

function withYear(date: DateWord, rule: YearRule): Dated {
  return date.yearless ? dateIn(rule(date.yearless.month), date.yearless.day) : date;
}

function rangeMeaning(first: Dated, last: Dated, word: string): Meaning {
  if (!first.month || !last.month || Boolean(first.day) !== Boolean(last.day)) throw badWords({ code: "range", word });
  if (first.day && last.day) {
    if (first.day > last.day) throw badWords({ code: "backwards", word });
    const period = { first: first.day, last: last.day };
    if (daysIn(period) > LIMITS.periodDays) throw badWords({ code: "period-too-long", word });
    return ["period", period];
  }
  requireMonthRange(first.month, last.month, word);
  return ["months", { first: first.month, last: last.month }];
}

/** One end of a range takes its year from the other. The rule places its end, but the start of an outlook's months. */
function meaningOf({ first, last, endsBefore, typed }: DateToken, rule: YearRule, looksAhead?: true): Meaning {
  if (looksAhead && first.yearless && !first.yearless.day && last?.yearless) {
    const start = withYear(first, rule);
    return rangeMeaning(start, withYear(last, start.month ? earliestFrom(start.month) : rule), typed);
  }
  if (last) {
    const end = withYear(last, first.month ? earliestFrom(first.month) : rule);
    const lastDay = endsBefore && end.day ? { ...end, day: addDays(end.day, -1) } : end;
    return rangeMeaning(withYear(first, end.month ? latestUpTo(end.month) : rule), lastDay, typed);
  }
  const { month } = withYear(first, rule);
  if (!month) throw badWords({ code: "month", word: typed });
  return ["month", month];
}

function hasYear({ first, last }: DateToken): boolean {
  return !first.yearless || (last !== undefined && !last.yearless);
}

export function namesAYear(tokens: readonly Token[]): boolean {
  return tokens.some((token) => token.kind === "dates" && hasYear(token));
}

/** The month that the words are about, if they name one. */
export function monthNamed({ meanings: { month, period, months } }: Words): Month | undefined {
  return month ?? (period && billingMonthOf(period)) ?? months?.last;
}

// Within five days of any month's length, so billed as a whole month.
const ORDINARY_DAYS = { least: 26, most: 33 };

function requireLength({ meanings: { period, days }, typed }: Words, length: number, word: string): void {
  const given = period ? daysIn(period) : days?.supplied;
  if (given === undefined) {
    if (length < ORDINARY_DAYS.least || length > ORDINARY_DAYS.most)
      throw badWords({ code: "length-needs-dates", word });
  } else if (given !== length) throw badWords({ code: "conflict", words: [typed.period ?? typed.days ?? "", word] });
}

/** Says the dates among one bill's tokens. One without a year takes it from the rest, or else by the rule. */
export function fillDates(words: Words, tokens: readonly Token[], rule: () => YearRule): void {
  const yearOf: YearRule = (month) => {
    const neighbour = monthNamed(words);
    if (!neighbour) words.monthInferred = true;
    return (neighbour ? nearestTo(neighbour) : rule())(month);
  };
  for (const withOwnYear of [true, false]) {
    for (const token of tokens) {
      if (token.kind !== "dates" || hasYear(token) !== withOwnYear) continue;
      fillSlot(words, meaningOf(token, yearOf, words.meanings.outlook), token.typed);
      if ([token.first, token.last].some((date) => date?.inferred && !date.yearless)) words.monthInferred = true;
    }
  }
  for (const token of tokens) if (token.kind === "length") requireLength(words, token.days, token.typed);
}
