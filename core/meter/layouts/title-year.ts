import { daysInMonth, isDay, toDay, type Day, type Period } from "../../domain/calendar/day.js";
import { addMonths, toMonth, yearOf } from "../../domain/calendar/month.js";
import { dateAt } from "../../parse/read/dates/dates.js";
import { withoutWeekday } from "../cells.js";
import { startOf } from "../clock.js";

// Kansai's rows say only 08/17, and leave the year to the title.

const DATE_STARTS = /(?<![\d-])20\d\d ?[年/.-]|令和/g;
const RANGE_MARK = /^ *(?:\(.\))? *(?:~|-|から|to) */;

function endOf(dayOrMonth: string): string {
  return isDay(dayOrMonth) ? dayOrMonth : `${dayOrMonth}-31`;
}

/** The days that a title's dates allow. A range among them decides, since another may be the day of the download. */
export function titlePeriod(title: string): Period | undefined {
  const dateFrom = (start: number): { date?: string; end: number } => {
    const { day, month, end = start, inferred } = dateAt(title, start, { newest: "2000-01" }) ?? {};
    return { date: inferred ? undefined : (day ?? month), end };
  };
  const dates: string[] = [];
  for (const { index } of title.matchAll(DATE_STARTS)) {
    const { date, end } = dateFrom(index);
    if (!date) continue;
    const [mark] = RANGE_MARK.exec(title.slice(end)) ?? [];
    if (mark) return { first: date, last: endOf(dateFrom(end + mark.length).date ?? addMonths(date, 12)) };
    dates.push(date);
  }
  const [first, last] = [dates.sort()[0], dates.at(-1)];
  if (first === undefined || last === undefined) {
    const [, year, fiscal] = /(?<!\d)(20\d\d) ?年(度)?/.exec(title) ?? [];
    if (!year) return undefined;
    const start = toMonth(Number(year), fiscal ? 4 : 1);
    return { first: start, last: endOf(addMonths(start, 11)) };
  }
  if (first !== last) return { first, last: endOf(last) };
  // One date may be the billing month, the first day or the day of the download.
  return { first: addMonths(first, -10), last: endOf(addMonths(first, 1)) };
}

/** The days within a period that `08/17` or `8月17日` can be; undefined for any other text. */
function candidatesFor(cell: string, { first, last }: Period): Day[] | undefined {
  const [, month, day] = (/^(\d\d?)[/月-](\d\d?)日?$/.exec(withoutWeekday(cell)) ?? []).map(Number);
  if (!month || !day || month > 12) return undefined;
  return Array.from({ length: yearOf(last) - yearOf(first) + 1 }, (_, index) => toMonth(yearOf(first) + index, month))
    .filter((ofYear) => day <= daysInMonth(ofYear))
    .map((ofYear) => toDay(ofYear, day))
    .filter((candidate) => candidate >= first && candidate <= last);
}

export function lacksYear(cell: string): boolean {
  return Boolean(candidatesFor(cell, { first: "2000-01-01", last: "2000-12-31" })?.length);
}

/**
 * Gives each of a column's dates its year. Where a period holds a date twice, it is the one nearest the row before.
 * Empty where the whole column fits two years.
 */
export function withYears(cells: readonly string[], period: Period): (Day | undefined)[] {
  const walk = (pick: 0 | -1): { days: (Day | undefined)[]; distance: number } => {
    let [before, distance]: [Day | undefined, number] = [undefined, 0];
    const away = (day: Day): number => Math.abs(startOf(day) - startOf(before ?? day));
    const days = cells.map((cell) => {
      const candidates = candidatesFor(cell, period) ?? [];
      const day = before ? candidates.sort((one, other) => away(one) - away(other))[0] : candidates.at(pick);
      if (day) [before, distance] = [day, distance + away(day)];
      return day;
    });
    return { days, distance };
  };
  const [fromEarliest, fromLatest] = [walk(0), walk(-1)];
  const isUnsettled =
    fromEarliest.distance === fromLatest.distance && fromEarliest.days.join() !== fromLatest.days.join();
  if (isUnsettled) return [];
  return (fromLatest.distance < fromEarliest.distance ? fromLatest : fromEarliest).days;
}
