import type { Day } from "../domain/calendar/day.js";
import { Exact } from "../domain/money/exact.js";
import { dateAt, dayFromSerial } from "../parse/read/dates/dates.js";
import { DAY_MINUTES, JAPAN_OFFSET_MINUTES } from "./clock.js";

// What one cell of a meter file can hold. Each reader takes a plain cell, and gives undefined for anything else.

/** Use is counted in whole millionths of a kWh, so that sums are exact. */
export const UNITS_PER_KWH = 1_000_000;

const WEEKDAY = / ?\((?:[月火水木金土日祝休・]|曜日?|[a-z]{3})+\)| [月火水木金土日]曜?日?$/;

export function withoutWeekday(text: string): string {
  return text.replace(WEEKDAY, "");
}

export function dayIn(cell: string): Day | undefined {
  const text = withoutWeekday(cell);
  if (/^\d{5}$/.test(text)) return dayFromSerial(Number(text));
  if (!/^(\d{4}|\D)/.test(text)) return undefined;
  const date = dateAt(text, 0, { newest: "2000-01" });
  return date?.end === text.length ? date.day : undefined;
}

const CLOCK = /^(\d\d?)(?::(\d\d)(?::00(?:\.0+)?)?|時(?:(\d\d?)分)?)( ?[ap]m)?$/;

/** Minutes after midnight, up to 24:00. */
function clockIn(text: string): number | undefined {
  const [, hour, minute, spokenMinute, half] = CLOCK.exec(text) ?? [];
  if (hour === undefined) return undefined;
  const hours = half ? (Number(hour) % 12) + (half.includes("p") ? 12 : 0) : Number(hour);
  const minutes = hours * 60 + Number(minute ?? spokenMinute ?? 0);
  return minutes <= DAY_MINUTES ? minutes : undefined;
}

/** A time of day. Without a `length`, it may be the start of its slot or the end. */
export interface Time {
  minutes: number;
  length?: number;
}

/** From one clock reading to another, where `0:29` stands for `0:30` and `0:00` may be the day's end. */
export function lengthBetween(start: number, end: number): number {
  const length = end > start ? end - start : end + DAY_MINUTES - start;
  return length % 30 === 29 ? length + 1 : length;
}

/** `0:30`, `0:00-0:30`, `0-1時` or `0時台`. */
export function timeIn(cell: string): Time | undefined {
  const text = cell.replace(/ ?[([]k?wh[)\]]$/, "");
  const [, from = "", to = ""] = /^(.+?) ?[-~] ?(.+)$/.exec(text) ?? [];
  const isWholeHour = text.endsWith("時台");
  const start = /^\d\d?$/.test(from) ? `${from}時` : from;
  const minutes = clockIn(start || (isWholeHour ? text.slice(0, -1) : text));
  if (minutes === undefined) return undefined;
  if (!from) return isWholeHour ? { minutes, length: 60 } : { minutes };
  const end = clockIn(to);
  return end === undefined ? undefined : { minutes, length: lengthBetween(minutes, end) };
}

const TIMESTAMP = /^(.{8,20}?)(?:t| |(?<=[日)]))(\d\d?[:時].*?) ?(z|utc|jst|[-+]\d\d:?\d\d|\+\d\d)?$/;

export interface Timestamp {
  date: string;
  time: Time;
  /** Minutes to add for Japan's time, where the cell names its zone. */
  shift?: number;
}

export function timestampIn(cell: string): Timestamp | undefined {
  const [, date, clock = "", zone] = TIMESTAMP.exec(cell) ?? [];
  if (date === undefined) return undefined;
  // In `00:00-00:30` what follows the dash is the slot's end. After seconds or a T it is a zone.
  const whole = zone?.startsWith("-") && !/\dt\d|:\d\d:/.test(cell) ? timeIn(clock + zone) : undefined;
  if (whole?.length === 30 || whole?.length === 60) return { date, time: whole };
  const time = timeIn(clock);
  if (!time || !zone) return time && { date, time };
  const [, sign, hours = zone === "jst" ? "9" : "0", minutes = "0"] = /^([-+])(\d\d):?(\d\d)?$/.exec(zone) ?? [];
  return { date, time, shift: JAPAN_OFFSET_MINUTES - (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) };
}

const NO_READING = /^(-*|ー+|欠測|欠損|未計測|null|nan|#?n\/?a)$/;
const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d\d?)?$/;

export function isBlank(cell: string): boolean {
  return NO_READING.test(cell);
}

export interface NumberStyle {
  unit: "kwh" | "wh";
  hasDecimalCommas: boolean;
}

/** In millionths of a kWh. Only a float's noise lies past those, and it is rounded half up. */
export function useIn(cell: string, { unit, hasDecimalCommas }: NumberStyle): number | undefined {
  const [, number = "", ownUnit = unit] = /^(.*?) ?(k?wh)?$/.exec(cell) ?? [];
  const digits = hasDecimalCommas ? number.replace(",", ".") : number.replace(/(?<=^[1-9]\d?),(?=\d{3}\b)/, "");
  if (!NUMBER.test(digits)) return undefined;
  return new Exact(digits)
    .times(ownUnit === "wh" ? UNITS_PER_KWH / 1000 : UNITS_PER_KWH)
    .toDecimalPlaces(0, Exact.ROUND_HALF_UP)
    .toNumber();
}
