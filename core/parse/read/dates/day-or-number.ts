import { AMPERAGES } from "../../../domain/contract.js";
import type { WordsProblem } from "../../problems.js";
import { slotOf, type Token, unread } from "../token.js";
import { hasDay } from "./date-word.js";
import { numberOfMonth } from "./dates.js";

// A small number beside a month may be a part of the date. Where both readings work, the user is asked.

function isMonthAlone(token: Token | undefined): token is Token {
  return token?.kind === "dates" && !token.last && !hasDay(token.first);
}

function isMonthName(token: Token | undefined): token is Token {
  return isMonthAlone(token) && numberOfMonth(token.typed) > 0;
}

function asked(text: string, from: Token, to: Token, why: (word: string) => WordsProblem, choices: string[]): Token {
  const typed = text.slice(from.start, to.end);
  return { ...unread(why(typed), to.end, choices), start: from.start, typed };
}

/** Flat-rate supply is charged by the day, so there days are always days. */
function isFlatRate(tokens: readonly Token[]): boolean {
  return tokens.some((token) => slotOf(token) === "flatKind");
}

/** 2026年1月 15日 is a date or a part month. */
function dayOrDays(text: string, month: Token, days: Token, tokens: readonly Token[]): Token | undefined {
  const count = /^([12]?\d|3[01]) ?日$/.exec(days.typed)?.[1];
  if (!count || !isMonthAlone(month) || /[分度]$/.test(month.typed)) return undefined;
  if (isFlatRate(tokens)) return undefined;
  const choices = [month.typed, `${month.typed} 日割=${count}`];
  return asked(text, month, days, (word) => ({ code: "day-or-days", word, count }), choices);
}

/** The 26 of Jan 26 is a year, a day or a use. */
function dateOrUse(text: string, one: Token, other: Token, tokens: readonly Token[]): Token | undefined {
  const [name, number] = one.kind === "number" ? [other, one] : [one, other];
  if (number.kind !== "number" || !/^\d\d?$/.test(number.typed) || !isMonthName(name)) return undefined;
  const lacksYear = !/\d/.test(name.typed);
  if (number === one ? Number(number.typed) > 31 : !lacksYear) return undefined;
  const others = tokens.filter((token) => token !== number);
  const hasUse = others.some((token) => token.kind === "number" || slotOf(token) === "kwh");
  const hasSize = others.some((token) => slotOf(token) === "size");
  if (hasUse && !hasSize && AMPERAGES.includes(Number(number.typed))) return undefined;
  const asDate = number === other ? `${name.typed} 20${number.typed.padStart(2, "0")}` : name.typed;
  const choices = [asDate, `${name.typed} ${number.typed}kWh`];
  return asked(text, one, other, (word) => ({ code: "date-or-use", word, number: number.typed }), choices);
}

/** The days that a slip prints only repeat its period. Unbracketed after full dates, they ask for a part month. */
function asLength(text: string, dates: Token, days: Token): Token | undefined {
  if (dates.kind !== "dates" || !/^\d+ ?(?:日間?|days)$/i.test(days.typed)) return undefined;
  const { start, end, typed } = days;
  const lacksAYear = [dates.first, dates.last].some((date) => date?.yearless?.day);
  return lacksAYear || text.charAt(start - 1) === "("
    ? { kind: "length", days: parseInt(typed), start, end, typed }
    : undefined;
}

/** Gives a number beside a date its place, or makes one token of the two that asks. */
export function readDaysBesideDates(text: string, tokens: Token[]): void {
  for (let index = 1; index < tokens.length; index++) {
    const [one, other] = [tokens[index - 1], tokens[index]] as [Token, Token];
    const length = asLength(text, one, other);
    if (length && !isFlatRate(tokens)) {
      tokens[index] = length;
      continue;
    }
    const question =
      one.kind === "number" || other.kind === "number"
        ? dateOrUse(text, one, other, tokens)
        : slotOf(other) === "days" && dayOrDays(text, one, other, tokens);
    if (question) tokens.splice(index - 1, 2, question);
  }
}
