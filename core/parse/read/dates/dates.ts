import type { Day } from "../../../domain/calendar/day.js";
import { addMonths, type Month, monthOfYear, tokyoTime, toMonth, yearOf } from "../../../domain/calendar/month.js";
import type { Calendar } from "../read-against.js";
import { matchAt } from "../token.js";
import { dateIn, type DateWord } from "./date-word.js";

export const MONTH_NAMES = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

const YEAR = "(?<year>(?:19|20)\\d\\d)";
export const ANY_YEAR = `(?:${YEAR}|(?<era>令和|平成|r|h) ?(?<eraYear>元|\\d\\d?))`;
export const NAME =
  "(?<name>jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])";
const SUFFIX =
  "(?:(?<use>の?ご?使用(?![量料期日電])分?| ?[のに]?(?:ご?[使利]用|使った)分|中?に(?:使った|ご?[使利]用した)|中?に(?=(?:[\\d,.]+ ?(?:kwh|キロ\\S{0,6}?)(?:を|ほど|[くぐ]らい)?)?(?:使[っいう]|ご?[使利]用(?:し|され|の))))|(?:請求|検針)?分|度)?";
/** More digits may follow only where they start the other end of a range. */
const NO_MORE_DIGITS = "(?![\\d%]|[/.]\\d|-(?!(?:19|20)\\d\\d[-/.年\\d]\\d|\\d\\d?[/月]\\d)\\d)";
const NUMBER_ENDS = `${NO_MORE_DIGITS}(?! ?(?:k|a(?![a-z])|yen|円|キロ|アンペア))`;
const TIME = "(?:(?:t| +)(?<time>\\d\\d?:\\d\\d)(?::\\d\\d(?:\\.\\d+)?)?(?: ?[ap]m|(?<zone>z|[-+]\\d\\d:?\\d\\d))?)?";

const FORMS = [
  `${ANY_YEAR}[-/.](?<month>\\d\\d?)(?:[-/.](?<day>\\d\\d?)${TIME})?${NO_MORE_DIGITS}(?! ?(?:kw|yen|円|キロ))月?${SUFFIX}`,
  `(?:(?:${ANY_YEAR}|(?<shortYear>\\d\\d?)) ?年(?<fiscal>度)?|(?<relativeYear>一昨年|おととし|去年|昨年|今年|本年|来年))の? ?(?<month>\\d\\d?) ?月(?:(?<day>\\d\\d?)日${TIME})?${SUFFIX}`,
  `${YEAR}(?<month>\\d\\d)(?<day>\\d\\d)?${NUMBER_ENDS}${SUFFIX}`,
  `(?<month>\\d\\d?)月分? ?\\(${YEAR}年?\\)`,
  // Without "on" or "th", the 30 of "30 January" may be amperes.
  `(?:(?<=(?:on|to|from|through) (?:the )?)|(?=\\d\\d? [a-z]+(?: \\d{4})? (?:to|through) \\d\\d? [a-z])|(?=\\d\\d?(?:st|nd|rd|th) ))(?<day>\\d\\d?)(?:st|nd|rd|th)? (?:of )?${NAME}(?:,? ${YEAR}${NUMBER_ENDS})?`,
  `${NAME},? (?:of )?(?<relativeYear>last|this|next) year`,
  `(?<isPast>last) ${NAME}`,
  `${NAME}\\.? (?<day>\\d\\d?)(?:st|nd|rd|th)?,? ${YEAR}${NUMBER_ENDS}`,
  // Excel shows a month as Jan-26.
  `${NAME}(?:-| ?')(?<shortYear>\\d\\d)(?![\\da-z]|[-/.]\\d)`,
  `${NAME}(?:(?:\\.?[-/, ]{0,2}| of | in )${YEAR}${NUMBER_ENDS})?`,
  `${YEAR}[-/ ]${NAME}`,
  `(?<month>\\d\\d?)月(?:(?<day>\\d\\d?)日)?${SUFFIX}`,
  `(?<relative>(?<ago>[1-9]\\d?)(?:[かヶケカヵ]月前| months? ago))${SUFFIX}`,
  `(?<relative>(?<hence>[1-9]\\d?)(?:[かヶケカヵ]月[後先]| months? (?:ahead|from now)))${SUFFIX}`,
  `(?<relative>今月|当月|先々月|先月|再?来月|this[- ]month|last[- ]month|next[- ]month)${SUFFIX}`,
].map((form) => new RegExp(form, "iy"));

type Groups = Partial<Record<string, string>>;

export function spelledYear({ year, shortYear, name, era = "", eraYear }: Groups): number | undefined {
  if (year) return Number(year);
  // Slips drop the era or the century: 7年4月 is in 令和7年, and 26年1月 in 2026. Between the two it could be either.
  if (shortYear)
    return name || Number(shortYear) >= 20
      ? 2000 + Number(shortYear)
      : Number(shortYear) <= 12
        ? spelledYear({ eraYear: shortYear })
        : undefined;
  const count = eraYear === "元" ? 1 : Number(eraYear);
  // Papers printed before the change of era in May 2019 went on with 平成31年 to the year's end.
  const [yearZero, years] = /平成|h/i.test(era) ? [1988, 31] : [2018, 81];
  return count >= 1 && count <= years ? yearZero + count : undefined;
}

export function yearsFromNow(word: string): number {
  return /一昨年|おととし/.test(word) ? -2 : /[去昨]|last/i.test(word) ? -1 : /来|next/i.test(word) ? 1 : 0;
}

function monthsFromNow({ relative = "", ago, hence }: Groups): number {
  if (ago ?? hence) return ago ? -Number(ago) : Number(hence);
  const direction = /先|last/i.test(relative) ? -1 : /来|next/i.test(relative) ? 1 : 0;
  return /[々再]/.test(relative) ? 2 * direction : direction;
}

function spelledMonth(groups: Groups, number: number): Month | undefined {
  const year = spelledYear(groups);
  // A fiscal year runs from April to March.
  const month = year && toMonth(groups.fiscal && number < 4 ? year + 1 : year, number);
  return month && !(/令和|r/i.test(groups.era ?? "") && month < "2019-05") ? month : undefined;
}

export function numberOfMonth(name: string): number {
  return MONTH_NAMES.indexOf(name.slice(0, 3).toLowerCase()) + 1;
}

/** A timestamp with a zone counts on its day in Japan: 2026-01-31T15:00Z is in February. */
function inJapan(day: Day, time: string, zone: string): Pick<DateWord, "month" | "day"> {
  const instant = new Date(`${day}T${time.padStart(5, "0")}${zone.toUpperCase().replace(/(\d\d)(\d\d)/, "$1:$2")}`);
  if (Number.isNaN(instant.getTime())) return {};
  const local = tokyoTime(instant);
  return { month: local.slice(0, 7), day: local.slice(0, 10) };
}

function dateOf(groups: Groups, { thisMonth }: Calendar): Omit<DateWord, "end"> {
  const { name, relative, relativeYear, isPast, time, zone } = groups;
  // December's use (12月使用分) is January's bill.
  const lag = groups.use ? 1 : 0;
  if (relative) return { month: thisMonth && addMonths(thisMonth, monthsFromNow(groups) + lag), inferred: true };
  const number = name ? numberOfMonth(name) : Number(groups.month);
  const day = groups.day === undefined ? undefined : Number(groups.day);
  if (number < 1 || number > 12 || (lag && day !== undefined)) return {};
  if (relativeYear ?? isPast) {
    if (!thisMonth) return {};
    const years = relativeYear ? yearsFromNow(relativeYear) : number < monthOfYear(thisMonth) ? 0 : -1;
    return { ...dateIn(addMonths(toMonth(yearOf(thisMonth) + years, number), lag), day), inferred: true };
  }
  if (!groups.year && !groups.era && !groups.shortYear)
    return { yearless: { month: ((number + lag - 1) % 12) + 1, day }, inferred: true };
  const month = spelledMonth(groups, number);
  if (!month) return {};
  if (lag || groups.fiscal || groups.shortYear) return { ...dateIn(addMonths(month, lag), day), inferred: true };
  const date = dateIn(month, day);
  return date.day && time && zone ? inJapan(date.day, time, zone) : date;
}

const USED_IN = /\bused (?:[\d,.]+ ?kwh )?(?:in|during) $/i;

const MAY_START_A_DATE = /[\d令平今当先再来去昨本一お]|[rh] ?[\d元]|ja|fe|ma|ap|ju|au|se|oc|no|de|this|last|next/iy;

/** Reads a month or a day that starts at `start` of a normalised text. */
export function dateAt(text: string, start: number, calendar: Calendar): DateWord | undefined {
  if (!matchAt(MAY_START_A_DATE, text, start)) return undefined;
  for (const form of FORMS) {
    const groups = matchAt(form, text, start)?.groups;
    if (!groups) continue;
    const end = form.lastIndex;
    // "I used 250 kWh in January" is said of the use, as 1月に使った is.
    const isOfUse =
      groups.name &&
      !groups.day &&
      USED_IN.test(text.slice(0, start)) &&
      !/^ ?(?:bill|to |through|-|\.\.|~)/i.test(text.slice(end));
    return { end, ...dateOf(isOfUse ? { ...groups, use: "used" } : groups, calendar) };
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
