import { monthOfYear } from "../../../domain/calendar/month.js";
import type { Calendar } from "../read-against.js";
import { endOf, endOfWord, matchAt, type Read, unread } from "../token.js";
import { type DateWord, hasDay } from "./date-word.js";
import { dateAt, NAME, numberOfMonth } from "./dates.js";
import { yearSpanAt } from "./year-spans.js";

const RANGE_MARK = / ?(?:\.{2,3}|~|から|to(?![a-z])) ?/iy;
/** These have other uses, so they make a range only where a date follows. */
const WEAK_RANGE_MARK = / ?(?:-|ー|。{2,3}|・{2,3}|(?:より|以降、?)(?=[^ ]*まで)|through |until |till ) ?/iy;
const RANGE_END = / ?(?:まで|にかけて)/y;

// Alone, 01/02 could be a day or a month in any order. In a range it is how slips print a period.
const SHORT_DAY = new RegExp(
  `(?:(?<number>\\d\\d?)/|${NAME}\\.? )(?<day>\\d\\d?)(?:st|nd|rd|th)?(?![\\d/]|\\.\\d|(?!to)[a-z])`,
  "iy",
);
// Beside a move or a reading it can only be a day.
const NAMES_AN_EVENT =
  /検針|入居|退[去居]|解約|転[入出]|開始|使い始|廃止|引っ?越|mov(?:e|ed|es|ing).(?:in|out)|read|cancel/i;
const DAY_ALONE = /(\d\d?)日(?!間)/y;
const MONTH_WITHOUT_ITS_MARK =
  /((?:(?:19|20)\d\d|(?:令和|平成)(?:元|\d\d?))年の?|[今去昨本来]年の?)?\d\d?(?= ?[-~] ?\d\d?月(?!\d\d?日))/y;

function shortDayAt(text: string, start: number): DateWord | undefined {
  const match = matchAt(SHORT_DAY, text, start);
  const { name, number, day } = match?.groups ?? {};
  const month = name ? numberOfMonth(name) : Number(number);
  if (!match || month < 1 || month > 12) return undefined;
  return { end: start + match[0].length, yearless: { month, day: Number(day) } };
}

/** The 4 of 2025年4～6月. */
function sharedMonthAt(text: string, start: number, calendar: Calendar): DateWord | undefined {
  const end = endOf(MONTH_WITHOUT_ITS_MARK, text, start);
  return end === undefined ? undefined : { ...dateAt(`${text.slice(start, end)}月`, 0, calendar), end };
}

/** The 25日 of 12月10日～25日. */
function dayOfSameMonthAt(text: string, start: number, first: DateWord): DateWord | undefined {
  const [word, day] = matchAt(DAY_ALONE, text, start) ?? [];
  const month = first.month ? monthOfYear(first.month) : first.yearless?.month;
  if (word === undefined || !month) return undefined;
  return { end: start + word.length, yearless: { month, day: Number(day) } };
}

function rangeFrom(first: DateWord, text: string, start: number, calendar: Calendar): Read | undefined {
  const afterMark = endOf(RANGE_MARK, text, first.end);
  const at = afterMark ?? endOf(WEAK_RANGE_MARK, text, first.end);
  if (at === undefined) return undefined;
  const [date, short] = [dateAt(text, at, calendar), hasDay(first) ? shortDayAt(text, at) : undefined];
  const last = (short && short.end > (date?.end ?? 0) ? short : date) ?? dayOfSameMonthAt(text, at, first);
  if (last) return { kind: "dates", first, last, end: endOf(RANGE_END, text, last.end) ?? last.end };
  // から has other uses too, as in 4月3日から使用開始 and 12月分からいくら上がる. One that joins nothing is refused later.
  if (afterMark === undefined || (text.slice(first.end, at).includes("から") && !/\d/.test(text.charAt(at))))
    return undefined;
  const end = endOfWord(text, at);
  return unread({ code: "range", word: text.slice(start, end) }, end);
}

/** Reads a month, a day, or a range of either. */
export function datesAt(text: string, start: number, calendar: Calendar): Read | undefined {
  const date = dateAt(text, start, calendar);
  const range = date && rangeFrom(date, text, start, calendar);
  if (range) return range;
  const mayBeShort = date ? date.yearless : /[\d令平今去昨本来]/.test(text.charAt(start));
  const first = mayBeShort && (shortDayAt(text, start) ?? sharedMonthAt(text, start, calendar));
  const short = first ? rangeFrom(first, text, start, calendar) : undefined;
  const alone = (first && NAMES_AN_EVENT.test(text) && hasDay(first) ? first : undefined) ?? date;
  return short ?? (alone ? { kind: "dates", first: alone, end: alone.end } : yearSpanAt(text, start, calendar));
}
