import type { Day, Period } from "../domain/calendar/day.js";

/** Minutes from 1970-01-01 00:00 on Japan's clock, which has no daylight saving. */
export type Moment = number;

export const DAY_MINUTES = 1440;
export const JAPAN_OFFSET_MINUTES = 540;
const MINUTE_MS = 60_000;

export function startOf(day: Day): Moment {
  return Date.parse(day) / MINUTE_MS;
}

export function dayAt(moment: Moment): Day {
  return new Date(moment * MINUTE_MS).toISOString().slice(0, 10);
}

/** 0 is Sunday. */
export function weekdayOf(day: Day): number {
  return new Date(day).getUTCDay();
}

/** `7:30`, up to `24:00`. */
export function clockText(minutes: number): string {
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

export function eachDay({ first, last }: Period): Day[] {
  const days: Day[] = [];
  for (let moment = startOf(first); moment <= startOf(last); moment += DAY_MINUTES) days.push(dayAt(moment));
  return days;
}

/** Minutes ahead of UTC for `z`, `utc`, `jst`, `utc+9` or `-04:00`. Undefined for any other zone. */
export function offsetOfZone(zone: string): number | undefined {
  if (zone === "jst") return JAPAN_OFFSET_MINUTES;
  const [isKnown, sign, hours = "0", minutes = "0"] = /^(?:z|utc|gmt)?(?:([-+])(\d\d?):?(\d\d)?)?$/.exec(zone) ?? [];
  return isKnown ? (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) : undefined;
}

/** `JST`, `UTC` or `UTC-4:00`. */
export function zoneName(offset: number): string {
  if (offset === JAPAN_OFFSET_MINUTES) return "JST";
  return offset === 0 ? "UTC" : `UTC${offset < 0 ? "-" : "+"}${clockText(Math.abs(offset))}`;
}

/** The day in Japan. */
export function todayIn(now: Date): Day {
  return dayAt(now.getTime() / MINUTE_MS + JAPAN_OFFSET_MINUTES);
}
