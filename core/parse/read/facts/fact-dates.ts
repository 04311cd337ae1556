import { addMonths, type Month, toMonth, yearOf } from "../../../domain/calendar/month.js";
import type { FactAsked } from "../../slots/facts.js";
import { type DateWord, hasDay } from "../dates/date-word.js";
import { latestUpTo, nearestTo } from "../dates/years.js";
import { hasRole, meaningIn, slotOf, type Token } from "../token.js";
import { hasCue } from "./fact-asked.js";
import type { HintedToken } from "./hints.js";

/** Rates are announced ahead, so 2月 is the nearest February, unless the question is in the past tense. */
function withYears(tokens: HintedToken[], thisMonth: Month): HintedToken[] {
  const [token, another] = tokens.filter(({ kind }) => kind === "dates");
  if (token?.kind !== "dates" || another || !token.first.yearless || hasDay(token.first) || token.last?.month)
    return tokens;
  const inYear = hasCue(tokens, "past", "ended") ? latestUpTo(thisMonth) : nearestTo(thisMonth);
  const first = { end: token.first.end, month: inYear(token.first.yearless.month), inferred: true };
  return tokens.map((one) => (one === token ? { ...token, first } : one));
}

/** Alone, 去年 names a time and compares nothing. The surcharge's answer gives the year before's rate anyway. */
function withTimeBack(tokens: HintedToken[], { topic }: FactAsked, thisMonth: Month): HintedToken[] {
  const token = tokens.find((one) => slotOf(one) === "monthsBack");
  const back = meaningIn(token, "monthsBack");
  if (!token || !back || tokens.some(({ kind }) => kind === "dates" || kind === "versus")) return tokens;
  const compares = (one: Token): boolean => hasRole(one, "than") || hasRole(one, "compare");
  if (tokens.some(compares) || /比|対|yoy|-on-/.test(token.typed))
    return topic === "surcharge" && back === 12 ? tokens.filter((one) => one !== token && !compares(one)) : tokens;
  const dated = (month: Month): DateWord => ({ end: token.end, month, inferred: true });
  const year = yearOf(thisMonth) - 1;
  const dates =
    topic === "subsidy" && /^(?:[去昨前]年|last.year)$/i.test(token.typed)
      ? { first: dated(toMonth(year, 1)), last: dated(toMonth(year, 12)) }
      : { first: dated(addMonths(thisMonth, -back)) };
  return tokens.map((one) => (one === token ? { ...token, kind: "dates", ...dates } : one));
}

/** No bill can be priced for next year as a whole, so only a fact has this word. */
function withNextYear(token: HintedToken, thisMonth: Month): HintedToken {
  if (token.kind !== "unread" || !/^(?:来年|年明け)$/.test(token.typed)) return token;
  const { start, end, typed } = token;
  const dated = (month: number): DateWord => ({ end, month: toMonth(yearOf(thisMonth) + 1, month), inferred: true });
  return { kind: "dates", first: dated(1), last: typed === "来年" ? dated(12) : undefined, start, end, typed };
}

/** The tokens with their dates as a fact reads them. An explanation goes by the usual rules, as a price does. */
export function withFactDates(tokens: HintedToken[], fact: FactAsked, thisMonth: Month | undefined): HintedToken[] {
  if (!thisMonth) return tokens;
  const timed = withTimeBack(tokens, fact, thisMonth).map((token) => withNextYear(token, thisMonth));
  return fact.topic === "explain" ? timed : withYears(timed, thisMonth);
}
