import { addDays as addDaysToDate, getDaysInMonth } from "date-fns";
import { addMonths, monthOfYear, toMonth, yearOf, type Month } from "./month.js";

/** A calendar day as `YYYY-MM-DD`; sorts as text. */
export type Day = string;

/** Both ends included. */
export interface Period {
  first: Day;
  last: Day;
}

// Local noon: date-fns works in local time, and no clock change reaches another day from there.
function toDate(day: Day): Date {
  return new Date(yearOf(day), monthOfYear(day) - 1, Number(day.slice(8)), 12);
}

export function toDay(month: Month, dayOfMonth: number): Day {
  return `${month}-${dayOfMonth < 10 ? "0" : ""}${dayOfMonth}`;
}

export function monthOf(dayOrMonth: string): Month {
  return dayOrMonth.slice(0, 7);
}

export function isDay(dayOrMonth: string): boolean {
  return dayOrMonth.length === 10;
}

export function daysInMonth(month: Month): number {
  return getDaysInMonth(toDate(toDay(month, 1)));
}

export function addDays(day: Day, count: number): Day {
  const date = addDaysToDate(toDate(day), count);
  return toDay(toMonth(date.getFullYear(), date.getMonth() + 1), date.getDate());
}

const DAY_MS = 24 * 60 * 60 * 1000;

/** A bill's dates are counted many times, and UTC needs no look-up of the time zone. */
function daysSince1970(day: Day): number {
  return Date.UTC(yearOf(day), monthOfYear(day) - 1, Number(day.slice(8))) / DAY_MS;
}

export function daysIn({ first, last }: Period): number {
  return daysSince1970(last) - daysSince1970(first) + 1;
}

/** The meter is read on the day after the last day of use, and that day names the bill. */
export function billingMonthOf(period: Period): Month {
  return monthOf(addDays(period.last, 1));
}

/** The three months of imports behind a bill (平均燃料価格算定期間): 2025-08-01..2025-10-31 for 2026-01. */
export function windowOf(month: Month): Period {
  const lastMonth = addMonths(month, -3);
  return { first: toDay(addMonths(month, -5), 1), last: toDay(lastMonth, daysInMonth(lastMonth)) };
}
