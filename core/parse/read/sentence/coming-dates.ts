import { addMonths, type Month } from "../../../domain/calendar/month.js";
import { namesAYear } from "../dates/date-meanings.js";
import { hasDay } from "../dates/date-word.js";
import { earliestFrom, nearestTo } from "../dates/years.js";
import type { Calendar } from "../read-against.js";
import type { Sides } from "../sides/places.js";
import { hasRole, reread, type Token } from "../token.js";
import { hasOutlook, looksAhead, tenseOf } from "./tense.js";

// The months that a sentence means when it looks ahead.

/** People still speak of the last two bills in the present tense. */
const RECENT_MONTHS = 2;

/** An unknown word may have taken in the particles after it. */
function bare(token: Token | undefined): string {
  return token?.typed.replace(/(?:ごろ|頃)?に?[のはも]?$/, "") ?? "";
}

function dated(month: Month, { start, end, typed }: Token): Token {
  return { kind: "dates", first: { end, month, inferred: true }, start, end, typed };
}

/** 3月は上がる？ is about the coming March, and 燃調は上がりますか about next month. The other side's year follows. */
export function withMonthOfTense(sides: Sides, tokens: readonly Token[], { thisMonth }: Calendar): Sides {
  const tense = namesAYear(tokens) || hasOutlook(tokens) ? undefined : tenseOf(tokens);
  if (!thisMonth || !tense) return sides;
  const [date, another] = sides.main.filter((token) => token.kind === "dates");
  if (!date) {
    const verb = tokens.findLast((token) => hasRole(token, "compare"));
    const isAlone =
      sides.other?.length === 0 && !tokens.some((token) => token.kind === "versus" || hasRole(token, "than"));
    return tense === "ahead" && verb && isAlone
      ? { ...sides, main: [...sides.main, dated(addMonths(thisMonth, 1), verb)] }
      : sides;
  }
  if (another || !date.first.yearless || hasDay(date.first)) return sides;
  const rule = tense === "ahead" ? earliestFrom(addMonths(thisMonth, -RECENT_MONTHS)) : nearestTo(thisMonth);
  const first = { end: date.first.end, month: rule(date.first.yearless.month), inferred: true };
  return { ...sides, main: sides.main.map((token) => (token === date ? { ...date, first } : token)) };
}

/** 3月から上がりますか asks about March against the month before, and 年明け is the coming January. */
export function readTurningPoints(text: string, tokens: Token[], { thisMonth }: Calendar): void {
  if (!thisMonth || !looksAhead(tokens)) return;
  const newYear = tokens.find((token) => token.kind === "unread" && bare(token) === "年明け");
  if (newYear) reread(tokens, newYear, dated(nearestTo(addMonths(thisMonth, 5))(1), newYear));
  const [date, another] = tokens.filter((token) => token.kind === "dates");
  if (!date || another || date.last || hasDay(date.first)) return;
  const from = tokens[tokens.indexOf(date) + 1];
  if (from?.typed === "から" && /^は?値?(?:[上下]が|[上下]げ|[高安]く|変わ|どう)/.test(text.slice(from.end)))
    tokens.splice(tokens.indexOf(from), 1);
}

/** 次の3月 and "next March". */
export function readNextMonths(text: string, tokens: Token[], { thisMonth }: Calendar): void {
  for (const date of tokens.filter((token) => token.kind === "dates")) {
    const [word] = /(?:次の|今度の|来たる|\b(?:next|this coming) )$/i.exec(text.slice(0, date.start)) ?? [];
    const index = tokens.findIndex(({ start }) => start === date.start - (word?.length ?? 0));
    if (!word || !thisMonth || index < 0 || !date.first.yearless || hasDay(date.first)) continue;
    const month = earliestFrom(addMonths(thisMonth, 1))(date.first.yearless.month);
    const first = { end: date.first.end, month, inferred: true };
    const joined = { ...date, first, start: date.start - word.length, typed: word + date.typed };
    tokens.splice(index, tokens.indexOf(date) - index + 1, joined);
  }
}

/** The first of each season's three bills, by the seasons of the Meteorological Agency. */
const SEASONS: [RegExp, number][] = [
  [/^(?:春先?|spring)$/i, 3],
  [/^(?:夏場?|summer)$/i, 6],
  [/^(?:秋口?|autumn)$/i, 9],
  [/^(?:冬場?|winter)$/i, 12],
];

/** In a sentence that looks ahead, 春ごろ and 来年の夏 are that season's bills. The answer says which those are. */
export function readComingSeason(text: string, tokens: Token[], { thisMonth }: Calendar): void {
  const unknown = tokens.find(({ kind }) => kind === "unread");
  const [, opening] = SEASONS.find(([word]) => word.test(bare(unknown))) ?? [];
  if (!unknown || !opening || !thisMonth || !looksAhead(tokens)) return;
  const [year, another] = tokens.filter((token) => token.kind === "dates");
  const isItsYear = year?.last && /年度?$/.test(year.typed) && /^の?$/.test(text.slice(year.end, unknown.start));
  if (another ?? (year && !isItsYear)) return;
  // A season that has begun is still the one meant.
  const month = earliestFrom(year?.first.month ?? addMonths(thisMonth, -2))(opening);
  const [from, { end }] = [year ?? unknown, unknown];
  tokens.splice(tokens.indexOf(from), tokens.indexOf(unknown) - tokens.indexOf(from) + 1, {
    kind: "dates",
    first: { end, month, inferred: true },
    last: { end, month: addMonths(month, 2) },
    start: from.start,
    end,
    typed: text.slice(from.start, unknown.start) + bare(unknown),
  });
}
