import holidays from "@holiday-jp/holiday_jp/lib/holidays.js";
import type { Day, Period } from "../domain/calendar/day.js";
import { WEEKDAYS, type Band, type PlanVersion } from "../domain/plan.js";
import { DAY_MINUTES, eachDay, weekdayOf } from "./clock.js";
import { firstSlotOf, type Readings } from "./readings.js";

type Hours = Pick<PlanVersion, "bands" | "holidays">;

function isHoliday({ holidays: own }: Hours, day: Day): boolean {
  const isListed =
    own?.weekdays?.some((name) => name === WEEKDAYS[weekdayOf(day)]) || own?.extra?.includes(day.slice(5));
  // Looked up as text: the library's own isHoliday scans, and depends on the time zone.
  return Boolean(isListed || (own?.national && day in holidays));
}

/** `22-8` holds 22:00 and not 08:00. */
function holds(hours: string, hour: number): boolean {
  const [from = 0, to = 0] = hours.split("-").map(Number);
  return from < to ? hour >= from && hour < to : hour >= from || hour < to;
}

function bandAt(bands: readonly Band[], hour: number, kindOfDay: "weekday" | "holiday"): string {
  const applies = ({ when }: Band): boolean =>
    when?.some(({ days, hours }) => (days === "all" || days === kindOfDay) && holds(hours, hour)) ?? true;
  return (bands.find(applies) ?? bands.at(-1))?.id ?? "";
}

/** Whether a day that only the retailer counts as a holiday would change the bands, and such days are not on record. */
export function hasUnknownHolidays({ bands, holidays: own }: Hours): boolean {
  return own?.extra === null && bands.some(({ when }) => when?.some(({ days }) => days !== "all"));
}

/** Millionths of a kWh by band id. The period must have no gaps. */
export function useByBand(readings: Readings, period: Period, hoursOn: (day: Day) => Hours): Record<string, number> {
  const { use, slotMinutes } = readings;
  const sums = new Map<string, number>();
  for (const day of eachDay(period)) {
    const hours = hoursOn(day);
    const kindOfDay = isHoliday(hours, day) ? "holiday" : "weekday";
    for (const { id } of hours.bands) sums.set(id, sums.get(id) ?? 0);
    const first = firstSlotOf(readings, day);
    for (let slot = 0; slot < DAY_MINUTES / slotMinutes; slot++) {
      const id = bandAt(hours.bands, Math.floor((slot * slotMinutes) / 60), kindOfDay);
      sums.set(id, (sums.get(id) ?? 0) + (use[first + slot] ?? 0));
    }
  }
  return Object.fromEntries(sums);
}
