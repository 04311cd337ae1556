import { type Day, daysInMonth, isDay, monthOf, type Period, toDay } from "../../domain/calendar/day.js";
import { addMonths, eachMonth, monthOfYear, toMonth } from "../../domain/calendar/month.js";
import { dateAt } from "../../parse/read/dates/dates.js";
import { once, withoutWeekday } from "../cells.js";
import { startOf } from "../clock.js";

// Kansai's rows say only 08/17, and leave the year to the title.

const DATE_STARTS = /(?<![\d-])20\d\d(?: ?[年/.-]|[01]\d(?:[0-3]\d)?(?!\d))|令和/g;
const RANGE_MARK = /^ *(?:\(.\))? *(?:~|-|から|to) */;
const DOWNLOADED =
  /(?:(?:ダウンロード|出力|作成|取得|印刷|発行|更新)(?:年月)?日?時?|(?:download|export|creat|print)\w*(?: on| at| date)?)[ :]*$/;

/** The days that a title allows. */
export interface TitleSpan extends Period {
  /** The title's one date, if it has no more. It tells where the file ends, so of two years that fit the later is meant. */
  only?: string;
  isDownloadDay?: boolean;
}

function endOf(dayOrMonth: string): string {
  return isDay(dayOrMonth) ? dayOrMonth : `${dayOrMonth}-31`;
}

function spanOfYear(title: string): TitleSpan | undefined {
  const [, year, fiscal] = /(?<!\d)(20\d\d) ?年(度)?/.exec(title) ?? [];
  if (!year) return undefined;
  const first = toMonth(Number(year), fiscal ? 4 : 1);
  return { first, last: endOf(addMonths(first, 11)) };
}

/** A range among the title's dates decides. The day of the download counts only where it is the one date. */
export function titleSpan(title: string, today = "9999"): TitleSpan | undefined {
  const dateFrom = (start: number): { date?: string; end: number } => {
    const { day, month, end = start, inferred } = dateAt(title, start, { newest: "2000-01" }) ?? {};
    return { date: inferred ? undefined : (day ?? month), end };
  };
  const [dates, downloads]: [string[], string[]] = [[], []];
  let rest = title;
  for (const { index } of title.matchAll(DATE_STARTS)) {
    const { date, end } = dateFrom(index);
    if (!date) continue;
    const [mark] = RANGE_MARK.exec(title.slice(end)) ?? [];
    if (mark) return { first: date, last: endOf(dateFrom(end + mark.length).date ?? addMonths(date, 12)) };
    (DOWNLOADED.test(title.slice(Math.max(0, index - 30), index)) ? downloads : dates).push(date);
    rest = rest.replace(title.slice(index, end), " ");
  }
  const [first, last] = [dates.sort()[0], dates.at(-1)];
  if (first && last && first !== last) return { first, last: endOf(last) };
  const only = first ?? downloads[0];
  const ofYear = first ? undefined : spanOfYear(rest);
  if (ofYear || !only) return ofYear;
  // Any other lone date may be the billing month or the first day, so the file may run on into the next month.
  const latest = endOf(first ? addMonths(only, 1) : only);
  return { first: addMonths(only, -25), last: latest < today ? latest : today, only, isDownloadDay: !first };
}

/** The days within a span that `08/17`, `8月17日` or `17日` can be; undefined for any other text. */
function candidatesFor(cell: string, { first, last, only, isDownloadDay }: TitleSpan): Day[] | undefined {
  const [, month, day] = (/^(?:(\d\d?)[/月-](?=\d)|(?=\d+日))(\d\d?)日?$/.exec(withoutWeekday(cell)) ?? []).map(Number);
  if (!day) return undefined;
  const lone = only && !isDownloadDay ? [monthOf(only)] : [];
  const months = only && !month ? lone : eachMonth(monthOf(first), monthOf(last));
  return months
    .filter((other) => (Number.isNaN(month) || monthOfYear(other) === month) && day <= daysInMonth(other))
    .map((other) => toDay(other, day))
    .filter((candidate) => candidate >= first && candidate <= last);
}

export function lacksYear(cell: string): boolean {
  return /^\d\d?[/月-]/.test(cell) && Boolean(candidatesFor(cell, { first: "2000-01-01", last: "2000-12-31" })?.length);
}

/** Days with no month that go 30, 31, 1 within a title's one month must belong to two, and nothing says which. */
function turnsBack(days: readonly (Day | undefined)[]): boolean {
  const known = days.filter((day) => day !== undefined);
  const steps = known.slice(1).map((day, place) => Math.sign(startOf(day) - startOf(known[place] ?? day)));
  return steps.includes(1) && steps.includes(-1);
}

/**
 * Gives each of a column's dates what it lacks. Where a span holds a date twice, it is the one nearest the row before.
 * Empty where the whole column fits in two places.
 */
export function completeDates(cells: readonly string[], span: TitleSpan): (Day | undefined)[] {
  const candidatesOf = once((cell) => candidatesFor(cell, span) ?? []);
  const moment = once(startOf);
  const walkFrom = (start: Day): { days: (Day | undefined)[]; distance: number } => {
    let [before, distance] = [start, 0];
    const away = (day: Day): number => Math.abs(moment(day) - moment(before));
    const days = cells.map((cell) => {
      const [day] = candidatesOf(cell).toSorted((one, other) => away(one) - away(other));
      if (day) [before, distance] = [day, distance + away(day)];
      return day;
    });
    return { days, distance };
  };
  const starts = candidatesOf(cells.find((cell) => candidatesOf(cell).length > 0) ?? "");
  const [best, next] = starts
    .toReversed()
    .map(walkFrom)
    .sort((one, other) => one.distance - other.distance);
  if (!best || (best.distance === next?.distance && !span.only)) return [];
  return !cells.some(lacksYear) && turnsBack(best.days) ? [] : best.days;
}
