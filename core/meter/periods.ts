import { READING_DRIFT_DAYS } from "../bill/schedule.js";
import {
  addDays,
  billingMonthOf,
  daysIn,
  daysInMonth,
  monthOf,
  toDay,
  type Day,
  type Period,
} from "../domain/calendar/day.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import { LIMITS } from "../domain/limits.js";
import { DAY_MINUTES, dayAt, startOf } from "./clock.js";
import { gapsIn, type Gap, type Readings } from "./readings.js";

export interface BillingPeriod {
  month: Month;
  period: Period;
}

/** The day of `month` that has the same number as `day`, or its last. */
export function sameDayIn(month: Month, day: Day): Day {
  return toDay(month, Math.min(Number(day.slice(8)), daysInMonth(month)));
}

/** A month at a time from the first day, which is taken as the reading day. What is left over is a part month. */
export function billingPeriods(span: Period): BillingPeriod[] {
  if (daysIn(span) <= LIMITS.periodDays) return [{ month: billingMonthOf(span), period: span }];
  const readingDay = (month: Month): Day => sameDayIn(month, span.first);
  const periods: BillingPeriod[] = [];
  for (let first = span.first; first <= span.last;) {
    const next = addMonths(monthOf(first), 1);
    const isLast = addDays(readingDay(next), READING_DRIFT_DAYS) > span.last;
    const period = { first, last: isLast ? span.last : addDays(readingDay(next), -1) };
    const read = billingMonthOf(period);
    periods.push({ month: read > next ? read : next, period });
    first = addDays(period.last, 1);
  }
  return periods;
}

/** The file less the days that a download cut short at either end, such as today, and the gaps that mark them. */
export function wholeDaysOf(readings: Readings): { span: Period; cut: Gap[] } {
  const { first, last } = readings.period;
  const missing = gapsIn(readings, readings.period).filter(({ kind }) => kind === "missing");
  const atStart = missing.find(({ start }) => start === startOf(first));
  const atEnd = missing.find(({ end }) => end === startOf(last) + DAY_MINUTES);
  const span = {
    first: atStart ? dayAt(atStart.end + DAY_MINUTES - 1) : first,
    last: atEnd ? dayAt(atEnd.start - DAY_MINUTES) : last,
  };
  // One bill less a day would pass for the whole bill, so there the gap stands and the user gives the dates.
  if (daysIn(span) <= LIMITS.periodDays) return { span: readings.period, cut: [] };
  return { span, cut: [atStart ?? [], atEnd ?? []].flat() };
}
