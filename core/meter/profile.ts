import type { Period } from "../domain/calendar/day.js";
import { eachDay } from "./clock.js";
import { firstSlotOf, type Readings } from "./readings.js";

/** Use is in millionths of a kWh. */
export interface Profile {
  days: number;
  total: number;
  /** Summed over the days. */
  byHour: number[];
  /** The highest slot, as use in an hour: what sets a demand-based (実量制) contract. */
  peak: number;
}

/** Of periods that have no gaps. */
export function profileOf(readings: Readings, periods: readonly Period[]): Profile {
  const slotsInHour = 60 / readings.slotMinutes;
  const days = periods.flatMap(eachDay);
  const byHour = Array.from({ length: 24 }, () => 0);
  let peak = 0;
  for (const day of days) {
    const first = firstSlotOf(readings, day);
    readings.use.subarray(first, first + 24 * slotsInHour).forEach((use, slot) => {
      const hour = Math.floor(slot / slotsInHour);
      byHour[hour] = (byHour[hour] ?? 0) + use;
      peak = Math.max(peak, use * slotsInHour);
    });
  }
  return { days: days.length, total: byHour.reduce((sum, use) => sum + use), byHour, peak };
}
