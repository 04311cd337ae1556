import holidays from "@holiday-jp/holiday_jp/lib/holidays.js";
import { seasonOf } from "../bill/seasons.js";
import { cached } from "../domain/cached.js";
import { type Day, monthOf, type Period } from "../domain/calendar/day.js";
import { type Band, type Holidays, type PlanVersion, WEEKDAYS } from "../domain/plan.js";
import { DAY_MINUTES, eachDay, weekdayOf } from "./clock.js";
import { firstSlotOf, type Readings } from "./readings.js";
import { badMeterFile } from "./refusal.js";

type Hours = Pick<PlanVersion, "name" | "bands" | "holidays" | "seasons">;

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

/** Millionths of a kWh by band id, and within each by season. A band with one rate all year has the one season "". */
export type UseByBand = Map<string, Map<string, number>>;

/** The period must have no gaps. */
export function useByBand(readings: Readings, period: Period, hoursOn: (day: Day) => Hours): UseByBand {
  const { use, slotMinutes } = readings;
  const sums: UseByBand = new Map();
  let slot = firstSlotOf(readings, period.first);
  for (const day of eachDay(period)) {
    const hours = hoursOn(day);
    const timetable = timetableOn(hours, day);
    if (slotMinutes === DAY_MINUTES && new Set(timetable).size > 1) throw badMeterFile((m) => m.needsSlots(hours.name));
    const ofDay = new Map(hours.bands.map(({ id }) => [id, 0]));
    for (let minutes = 0; minutes < DAY_MINUTES; minutes += slotMinutes, slot++) {
      const id = timetable[Math.floor(minutes / 60)] ?? "";
      ofDay.set(id, (ofDay.get(id) ?? 0) + (use[slot] ?? 0));
    }
    for (const { id, rates } of hours.bands) {
      const season = rates && hours.seasons ? seasonOf(hours.seasons, monthOf(day)) : "";
      const bySeason = cached(sums, id, () => new Map<string, number>());
      bySeason.set(season, (bySeason.get(season) ?? 0) + (ofDay.get(id) ?? 0));
    }
  }
  return sums;
}
