import type { Day, Period } from "../domain/calendar/day.js";
import { DAY_MINUTES, eachDay } from "./clock.js";
import { firstSlotOf, type Readings } from "./readings.js";

/** Use is in millionths of a kWh. */
export interface Profile {
  days: number;
  total: number;
  busiest: { day: Day; use: number };
  /** Summed over the days. Absent, like the peak, where the file has only each day's use. */
  byHour?: number[];
  /** The highest slot, as use in an hour: what sets a demand-based (実量制) contract. */
  peak?: number;
}

/** Of periods that have no gaps. */
export function profileOf(readings: Readings, periods: readonly Period[]): Profile {
  const { slotMinutes } = readings;
  const days = periods.flatMap(eachDay);
  const byHour = Array.from({ length: 24 }, () => 0);
  let [peak, total, busiest] = [0, 0, { day: "", use: 0 }];
  for (const day of days) {
    const first = firstSlotOf(readings, day);
    let ofDay = 0;
    readings.use.subarray(first, first + DAY_MINUTES / slotMinutes).forEach((use, slot) => {
      const hour = Math.floor((slot * slotMinutes) / 60);
      byHour[hour] = (byHour[hour] ?? 0) + use;
      peak = Math.max(peak, (use * 60) / slotMinutes);
      ofDay += use;
    });
    total += ofDay;
    if (ofDay > busiest.use) busiest = { day, use: ofDay };
  }
  return { days: days.length, total, busiest, ...(slotMinutes < DAY_MINUTES && { byHour, peak }) };
}
