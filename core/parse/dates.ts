import { daysInMonth, toDay, type Day } from "../domain/calendar/day.js";
import { addMonths, monthOfYear, monthsApart, toMonth, yearOf, type Month } from "../domain/calendar/month.js";

/** What relative words such as 今月 and 1月 are read against. */
export interface Calendar {
  /** Absent where there is no clock. */
  thisMonth?: Month;
  newest: Month;
}

export interface DateWord {
  end: number;
  /** Absent where the word has the shape of a date but names none, such as 2026-13. */
  month?: Month;
  day?: Day;
  /** The month was worked out and not spelled out, so the answer echoes it. */
  inferred?: boolean;
}

export const MONTH_NAMES = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

const YEAR = "(?<year>(?:19|20)\\d\\d)";
const ERA_YEAR = "(?<era>令和|平成|r|h) ?(?<eraYear>元|\\d\\d?)";
const NAME =
  "(?<name>jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])";
const SUFFIX = "(?:(?<use>の?ご?使用分?)|(?:請求|検針)?分|度)?";
const NUMBER_ENDS = "(?![\\d%]|[-/.]\\d| ?(?:k|a(?![a-z])|yen|円|キロ|アンペア))";

const FORMS = [
  `(?:${YEAR}|${ERA_YEAR})[-/.](?<month>\\d\\d?)(?:[-/.](?<day>\\d\\d?))?(?![\\d%]|[-/.]\\d| ?(?:kw|yen|円|キロ))月?${SUFFIX}`,
  `(?:${YEAR}|${ERA_YEAR}) ?年 ?(?<month>\\d\\d?) ?月(?:(?<day>\\d\\d?)日)?${SUFFIX}`,
  `${YEAR}(?<month>\\d\\d)(?<day>\\d\\d)?${NUMBER_ENDS}${SUFFIX}`,
  `${NAME}(?:\\.?[-/, ]{0,2}${YEAR}${NUMBER_ENDS})?`,
  `${YEAR}[-/ ]${NAME}`,
  `(?<month>\\d\\d?)月(?!\\d\\d?日)${SUFFIX}`,
  `(?<relative>今月|当月|先月|来月|this[- ]month|last[- ]month|next[- ]month)${SUFFIX}`,
].map((form) => new RegExp(form, "iy"));

type Groups = Partial<Record<"year" | "era" | "eraYear" | "month" | "day" | "name" | "use" | "relative", string>>;

function spelledMonth({ year, era, eraYear }: Groups, month: number): Month | undefined {
  if (year) return toMonth(Number(year), month);
  const count = eraYear === "元" ? 1 : Number(eraYear);
  // Papers printed before the change of era in May 2019 went on with 平成31年 to the year's end.
  if (era === "平成" || era?.toLowerCase() === "h")
    return count >= 1 && count <= 31 ? toMonth(1988 + count, month) : undefined;
  const reiwa = toMonth(2018 + count, month);
  return reiwa >= "2019-05" && reiwa < "2100" ? reiwa : undefined;
}

function nearestOnRecord(month: number, { newest, thisMonth = newest }: Calendar): Month {
  const latest = toMonth(yearOf(newest) - (month > monthOfYear(newest) ? 1 : 0), month);
  const yearsTooFar = Math.max(0, Math.round(monthsApart(thisMonth, latest) / 12));
  return addMonths(latest, -12 * yearsTooFar);
}

function resolve(groups: Groups, calendar: Calendar): Omit<DateWord, "end"> {
  const { name, relative, day } = groups;
  // December's use (12月使用分) is January's bill.
  const lag = groups.use ? 1 : 0;
  if (relative) {
    const step = /^(先|last)/i.test(relative) ? -1 : /^(来|next)/i.test(relative) ? 1 : 0;
    return { month: calendar.thisMonth && addMonths(calendar.thisMonth, step + lag), inferred: true };
  }
  const number = name ? MONTH_NAMES.indexOf(name.slice(0, 3).toLowerCase()) + 1 : Number(groups.month);
  if (number < 1 || number > 12) return {};
  if (!groups.year && !groups.era)
    return { month: nearestOnRecord(((number + lag - 1) % 12) + 1, calendar), inferred: true };
  const month = spelledMonth(groups, number);
  if (!month) return {};
  if (!day) return lag ? { month: addMonths(month, lag), inferred: true } : { month };
  return Number(day) >= 1 && Number(day) <= daysInMonth(month) && !lag ? { month, day: toDay(month, Number(day)) } : {};
}

/** Reads a month or a day that starts at `start` of a normalised text. */
export function dateAt(text: string, start: number, calendar: Calendar): DateWord | undefined {
  for (const form of FORMS) {
    form.lastIndex = start;
    const groups = form.exec(text)?.groups;
    if (groups) return { end: form.lastIndex, ...resolve(groups, calendar) };
  }
  return undefined;
}

const EXCEL_EPOCH = Date.UTC(1899, 11, 30);
const DAY_MS = 86_400_000;
const SERIALS = { first: 36_526, last: 73_050 };

/** An Excel date serial in the 1900 system, for the years 2000 to 2099. A time of day is dropped. */
export function dayFromSerial(serial: number): Day | undefined {
  if (!(serial >= SERIALS.first && serial < SERIALS.last + 1)) return undefined;
  return new Date(EXCEL_EPOCH + Math.floor(serial) * DAY_MS).toISOString().slice(0, 10);
}
