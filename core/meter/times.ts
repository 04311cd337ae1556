import { clockText, DAY_MINUTES, offsetOfZone } from "./clock.js";

// Times as meter files write them. Each reader takes a plain cell, and gives undefined for anything else.

const CLOCK = /^(午[前後])? ?(\d\d?)(?::(\d\d)(?::00(?:\.0+)?|(?<=[25]9):59)?|時(?:(\d\d?)分)?) ?([ap]m)?$/;

/** Minutes after midnight, up to 24:00. */
function clockIn(text: string): number | undefined {
  const [, before, hour, minute, spokenMinute, after] = CLOCK.exec(text) ?? [];
  if (hour === undefined) return undefined;
  const half = before ?? after;
  const hours = half ? (Number(hour) % 12) + (half === "pm" || half === "午後" ? 12 : 0) : Number(hour);
  const minutes = hours * 60 + Number(minute ?? spokenMinute ?? 0);
  return minutes <= DAY_MINUTES ? minutes : undefined;
}

/** A time of day. With neither `length` nor `side`, it may be the start of its slot or the end. */
export interface Time {
  minutes: number;
  length?: number;
  side?: "starts" | "ends";
}

/** From one clock reading to another, where `0:29` stands for `0:30` and `0:00` may be the day's end. */
export function lengthBetween(start: number, end: number): number {
  const length = end > start ? end - start : end + DAY_MINUTES - start;
  return length % 30 === 29 ? length + 1 : length;
}

/** `0:30`, `0:00-0:30`, `0:00~`, `~0:30`, `0-1時` or `0時台`. */
export function timeIn(text: string): Time | undefined {
  const [isRange, from = "", to = ""] = /^(.*?) ?(?:[-~]|から) ?(.*)$/.exec(text) ?? [];
  if (!isRange) {
    const isWholeHour = text.endsWith("時台");
    const minutes = clockIn(isWholeHour ? text.slice(0, -1) : text);
    return minutes === undefined ? undefined : { minutes, ...(isWholeHour && { length: 60 }) };
  }
  const [start, end] = [clockIn(to && /^\d\d?$/.test(from) ? `${from}時` : from), clockIn(to)];
  if (start === undefined) return from || end === undefined ? undefined : { minutes: end, side: "ends" };
  if (end === undefined) return to ? undefined : { minutes: start, side: "starts" };
  return { minutes: start, length: lengthBetween(start, end) };
}

const TIMESTAMP =
  /^(.{3,20}?)(?:t| |(?<=[日)]))((?:午[前後] ?)?\d\d?[:時].*?) ?(z|utc|gmt|jst|[-+]\d\d:?\d\d|\+\d\d)?$/;
const RUN_TOGETHER = /^(20\d{6})[t ]?([01]\d|2[0-4])(?:([0-5]\d)(?:00)?)?(z|[-+]\d\d:?\d\d)?$/;
const SERIAL = /^(\d{5})(\.\d{3,}|\.[257]5?)$/;

export interface Timestamp {
  date: string;
  time: Time;
  /** Minutes ahead of UTC, where the cell names its zone. */
  offset?: number;
}

/** Spells out `2025121000+0900`, and Excel's day count with its fraction. */
function spelledOut(cell: string): string {
  const [, serial, fraction] = SERIAL.exec(cell) ?? [];
  if (serial) return `${serial} ${clockText(Math.round(Number(fraction) * DAY_MINUTES))}`;
  const [, date, hour, minute = "00", zone = ""] = RUN_TOGETHER.exec(cell) ?? [];
  return date ? `${date}t${hour}:${minute}${zone}` : cell;
}

export function timestampIn(text: string): Timestamp | undefined {
  const cell = spelledOut(text);
  const [, date, clock = "", zone] = TIMESTAMP.exec(cell) ?? [];
  if (date === undefined) return undefined;
  // In `00:00-00:30` what follows the dash is the slot's end. After seconds or a T it is a zone.
  const whole = zone?.startsWith("-") && !/\dt\d|:\d\d:/.test(cell) ? timeIn(clock + zone) : undefined;
  if (whole?.length === 30 || whole?.length === 60) return { date, time: whole };
  const time = timeIn(clock);
  return time && { date, time, offset: zone ? offsetOfZone(zone) : undefined };
}
