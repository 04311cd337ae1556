import { addMonths, type Month, monthOfYear, monthsApart, toMonth, yearOf } from "../../../domain/calendar/month.js";
import type { Calendar } from "../read-against.js";

// Which year a month without one is in.

/** Gives a month of the year, from 1 to 12, its year. */
export type YearRule = (month: number) => Month;

export function latestUpTo(limit: Month): YearRule {
  return (month) => addMonths(limit, -((monthOfYear(limit) - month + 12) % 12));
}

export function earliestFrom(limit: Month): YearRule {
  return latestUpTo(addMonths(limit, 11));
}

export function nearestTo(neighbour: Month): YearRule {
  return latestUpTo(addMonths(neighbour, 5));
}

/** The latest up to this month or the book's end, whichever is later, but never most of a year ahead. */
export function latestOnRecord({ newest, thisMonth = newest }: Calendar): YearRule {
  const halfAYearOn = addMonths(thisMonth, 5);
  return latestUpTo(newest < thisMonth ? thisMonth : newest < halfAYearOn ? newest : halfAYearOn);
}

function sameYearWithin(neighbour: Month, monthsBefore: number, monthsAfter: number): YearRule {
  return (month) => {
    const sameYear = toMonth(yearOf(neighbour), month);
    const gap = monthsApart(neighbour, sameYear);
    return addMonths(sameYear, gap > monthsAfter ? -12 : gap < -monthsBefore ? 12 : 0);
  };
}

/** After `vs`: the bill's own year, or the one across New Year where that is much nearer. Comparisons look back. */
export function comparedWith(bill: Month, calendar: Calendar): YearRule {
  const [near, latest] = [sameYearWithin(bill, 9, 6), latestOnRecord(calendar)];
  return (month) => (near(month) > latest(month) && bill < addMonths(latest(month), 12) ? latest(month) : near(month));
}

/** Before `vs`, where only the other bill has a year. Nobody compares a month with itself. */
export function comparedTo(other: Month, calendar: Calendar): YearRule {
  const near = sameYearWithin(other, 6, 9);
  return (month) => {
    if (near(month) !== other) return near(month);
    const latest = latestOnRecord(calendar)(month);
    return latest === other ? addMonths(other, 12) : latest;
  };
}
