import { addDays, type Day, daysInMonth, type Period, toDay } from "../domain/calendar/day.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import type { BillSetup } from "./request.js";

function readingIn(month: Month, day: number): Day {
  return toDay(month, Math.min(day, daysInMonth(month)));
}

/** A meter that is read on the 10th gives January's bill 10 December to 9 January. A short month is read on its last day. */
export function periodReadOn(day: number, month: Month): Period {
  return { first: readingIn(addMonths(month, -1), day), last: addDays(readingIn(month, day), -1) };
}

/** The day of the month on which a bill's meter is read, where its dates run from that day to its eve. */
export function readingDayOf({
  month,
  period,
  move,
}: Pick<BillSetup, "month" | "period" | "move">): number | undefined {
  if (!period || move) return undefined;
  const day = Math.max(...[period.first, addDays(period.last, 1)].map((reading) => Number(reading.slice(8))));
  const { first, last } = periodReadOn(day, month);
  return first === period.first && last === period.last ? day : undefined;
}
