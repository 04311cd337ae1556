import holidays from "@holiday-jp/holiday_jp/lib/holidays.js";
import { cached } from "../domain/cached.js";
import type { Day, Period } from "../domain/calendar/day.js";
import { WEEKDAYS, type Band, type Holidays, type PlanVersion } from "../domain/plan.js";
import { eachDay, weekdayOf } from "./clock.js";
import { firstSlotOf, type Readings } from "./readings.js";

type Hours = Pick<PlanVersion, "bands" | "holidays">;

function isHoliday({ weekdays, national, extra }: Holidays, day: Day): boolean {
  const weekday = WEEKDAYS[weekdayOf(day)];
  // Looked up as text: the library's own isHoliday scans, and depends on the time zone.
  return Boolean(
    weekdays?.some((name) => name === weekday) || extra?.includes(day.slice(5)) || (national && day in holidays),
  );
}

/** `22-8` holds 22:00 and not 08:00. */
function holds(hours: string, hour: number): boolean {
  const [from = 0, to = 0] = hours.split("-").map(Number);
  return from < to ? hour >= from && hour < to : hour >= from || hour < to;
}

type KindOfDay = "weekday" | "holiday";

/** The band of each hour. The first that matches wins, and the last takes the rest. */
function bandsOfDay(bands: readonly Band[], kindOfDay: KindOfDay): string[] {
  return Array.from({ length: 24 }, (_, hour) => {
    const applies = ({ when }: Band): boolean =>
      when?.some(({ days, hours }) => (days === "all" || days === kindOfDay) && holds(hours, hour)) ?? true;
    return (bands.find(applies) ?? bands.at(-1))?.id ?? "";
  });
}

const timetables = new WeakMap<Hours, Record<KindOfDay, string[]>>();

function timetableOn(hours: Hours, day: Day): string[] {
  const { weekday, holiday } = cached(timetables, hours, () => ({
    weekday: bandsOfDay(hours.bands, "weekday"),
    holiday: bandsOfDay(hours.bands, "holiday"),
  }));
  return hours.holidays && isHoliday(hours.holidays, day) ? holiday : weekday;
}

/** Whether a day that only the retailer counts as a holiday would change the bands, and such days are not on record. */
export function hasUnknownHolidays({ bands, holidays: own }: Hours): boolean {
  return own?.extra === null && bands.some(({ when }) => when?.some(({ days }) => days !== "all"));
}

/** Millionths of a kWh by band id. The period must have no gaps. */
export function useByBand(readings: Readings, period: Period, hoursOn: (day: Day) => Hours): Record<string, number> {
  const { use, slotMinutes } = readings;
  const slotsInHour = 60 / slotMinutes;
  const sums = new Map<string, number>();
  let slot = firstSlotOf(readings, period.first);
  for (const day of eachDay(period)) {
    const hours = hoursOn(day);
    for (const { id } of hours.bands) sums.set(id, sums.get(id) ?? 0);
    for (const id of timetableOn(hours, day)) {
      let sum = sums.get(id) ?? 0;
      for (const end = slot + slotsInHour; slot < end; slot++) sum += use[slot] ?? 0;
      sums.set(id, sum);
    }
  }
  return Object.fromEntries(sums);
}
