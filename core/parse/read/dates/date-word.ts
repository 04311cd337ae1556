import { daysInMonth, toDay, type Day } from "../../../domain/calendar/day.js";
import type { Month } from "../../../domain/calendar/month.js";

/** With neither `month` nor `yearless`, the word has the shape of a date but names none, such as 2026-13. */
export interface DateWord {
  end: number;
  month?: Month;
  day?: Day;
  /** 1月 or 1月9日, as numbers. */
  yearless?: { month: number; day?: number };
  /** The month was worked out and not spelled out, so the answer echoes it. */
  inferred?: boolean;
}

export function hasDay({ day, yearless }: DateWord): boolean {
  return (day ?? yearless?.day) !== undefined;
}

/** The month, and the day if there is one. Nothing where the month has no such day. */
export function dateIn(month: Month, day: number | undefined): Pick<DateWord, "month" | "day"> {
  if (day === undefined) return { month };
  return day >= 1 && day <= daysInMonth(month) ? { month, day: toDay(month, day) } : {};
}
