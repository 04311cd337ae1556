import { daysInMonth, toDay, type Day, type Period } from "../domain/calendar/day.js";
import { addMonths, toMonth, yearOf } from "../domain/calendar/month.js";
import { dateAt } from "../parse/dates.js";
import { withoutWeekday } from "./cells.js";
import { startOf } from "./clock.js";

// Kansai's rows say only 08/17, and leave the year to the title.

const DATE_STARTS = /(?<![\d-])20\d\d ?[年/.-]|令和/g;

/** The days that a title's dates allow. */
export function titlePeriod(title: string): Period | undefined {
  const dates = [...title.matchAll(DATE_STARTS)].flatMap(({ index }) => {
    const date = dateAt(title, index, { newest: "2000-01" });
    return date?.month ? [date.day ?? date.month] : [];
  });
  const [first, last] = [dates.sort()[0], dates.at(-1)];
  if (first === undefined || last === undefined) {
    const [, year, fiscal] = /(?<!\d)(20\d\d) ?年(度)?/.exec(title) ?? [];
    if (!year) return undefined;
    const start = toMonth(Number(year), fiscal ? 4 : 1);
    return { first: start, last: `${addMonths(start, 11)}-31` };
  }
  if (first !== last) return { first, last: last.length === 7 ? `${last}-31` : last };
  // One date may be the billing month, the first day or the day of the download.
  return { first: addMonths(first, -10), last: `${addMonths(first, 1)}-31` };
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

/** Gives each of a column's dates its year. Where a period holds a date twice, it is the one nearest the row before. */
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
  return (fromLatest.distance < fromEarliest.distance ? fromLatest : fromEarliest).days;
}
