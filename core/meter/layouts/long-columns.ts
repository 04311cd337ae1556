import { plainCell } from "../../files/cells.js";
import { once } from "../cells.js";
import { DAY_MINUTES } from "../clock.js";
import { lengthBetween, type Time, timeIn, timestampIn } from "../times.js";
import { type DateColumns, dateColumnsOf, headingWord, isDateCell, positionsOf } from "./date-columns.js";

/** Where a table with a row for each reading keeps its dates and times. */
export interface ClockColumns {
  /** Absent where the rows have only times, and the title gives their day. */
  date?: DateColumns;
  /** Absent where each row is a whole day. It is the date's own column where that holds timestamps. */
  time?: number;
  /** What a bare number in `time` counts: hours, a day's half hours from 1 (時刻コード), or the clock as 0030. */
  counts?: "hours" | "codes" | "clock";
  minute?: number;
  end?: number;
}

export const END_HEADING = /終了|(?<![a-z])(end|to$)/;
const CODE_HEADING = /時刻コード|コマ|^slot$/;
const TIME_HEADING = /^(時|時間|時刻|時間帯|hour|time)$/;

function countedBy(heading: string, cells: readonly string[]): ClockColumns["counts"] {
  const numbers = cells.filter((cell) => /^\d{1,4}$/.test(cell)).map(Number);
  if (numbers.length === 0) return undefined;
  if (CODE_HEADING.test(heading)) return "codes";
  if (!TIME_HEADING.test(heading)) return undefined;
  const most = Math.max(...numbers);
  return most <= 24 ? "hours" : most <= 48 ? "codes" : "clock";
}

/** Times are found by their look, and bare numbers by their header. Undefined where the rows have no date or time. */
export function clockColumnsOf(
  headings: readonly string[],
  sample: readonly (readonly string[])[],
): ClockColumns | undefined {
  const positions = [...Array(Math.max(...sample.map(({ length }) => length))).keys()];
  const words = positions.map((at) => headingWord(headings[at] ?? ""));
  const cellsAt = (at: number): string[] => [...new Set(sample.map((cells) => cells[at] ?? ""))];
  const isEnd = (at: number): boolean => END_HEADING.test(plainCell(headings[at] ?? ""));
  const startsFirst = (a: number, b: number): number => Number(isEnd(a)) - Number(isEnd(b));
  // A column whose time never changes holds dates with a midnight added, or the time of the download.
  const changing = (timeOf: (cell: string) => Time | undefined): number[] =>
    positions
      .filter((at) => new Set(cellsAt(at).flatMap((cell) => timeOf(cell)?.minutes ?? [])).size > 1)
      .sort(startsFirst);
  const stamps = changing((cell) => (isDateCell(cell) && !/^\d{5}\./.test(cell) ? timestampIn(cell)?.time : undefined));
  const serials = changing((cell) => timestampIn(cell)?.time).filter((at) => /日時|time|date/.test(words[at] ?? ""));
  const [stamp = serials[0], endStamp] = stamps;
  const [time, endTime] = changing(timeIn);
  const counted = positions.find((at) => countedBy(words[at] ?? "", cellsAt(at)));
  const clock = time ?? counted;
  const date = dateColumnsOf(headings, sample, positions.filter((at) => at !== clock).sort(startsFirst));
  const endOf = (start: number, end: number | undefined): number | undefined => {
    const [from, to] = [start, end]
      .map((at) => sample[0]?.[at ?? -1] ?? "")
      .map((cell) => timestampIn(cell)?.time ?? timeIn(cell));
    // A second column may be the same time in another zone.
    return from && to && lengthBetween(from.minutes, to.minutes) <= 60 ? end : undefined;
  };
  if (stamp !== undefined) return { date: { day: stamp }, time: stamp, end: endOf(stamp, endStamp ?? time) };
  if (clock === undefined) return date && { date };
  const minute = positions.find((at) => /^(分|minute)$/.test(words[at] ?? ""));
  const counts = time === undefined ? countedBy(words[clock] ?? "", cellsAt(clock)) : undefined;
  return { date, time: clock, counts, minute, end: endOf(clock, endTime) };
}

export function clockPositions({ date, time, minute, end }: ClockColumns): number[] {
  return [...positionsOf(date), time, minute, end].filter((position) => position !== undefined);
}

function countedTime(cell: string, counts: NonNullable<ClockColumns["counts"]>): Time | undefined {
  const number = /^\d{1,4}$/.test(cell) ? Number(cell) : NaN;
  if (counts === "codes") return number >= 1 && number <= 48 ? { minutes: (number - 1) * 30, length: 30 } : undefined;
  return timeIn(counts === "hours" ? `${number}時` : cell.padStart(4, "0").replace(/(?=\d\d$)/, ":"));
}

/** Reads a row's time. Undefined where its cell holds none. */
export function timeReader(
  columns: ClockColumns,
): (cells: readonly string[]) => (Time & { offset?: number }) | undefined {
  const { date, time, counts, minute, end } = columns;
  const read = once((text): (Time & { offset?: number }) | undefined => {
    const cell = plainCell(text);
    if (counts) return countedTime(cell, counts);
    const stamp = timestampIn(cell);
    // Among timestamps, a date alone is its midnight.
    return stamp
      ? { ...stamp.time, offset: stamp.offset }
      : (timeIn(cell) ?? (date?.day === time && isDateCell(cell) ? { minutes: 0 } : undefined));
  });
  return (cells) => {
    if (time === undefined) return { minutes: 0, length: DAY_MINUTES };
    const start = read(cells[time] ?? "");
    if (!start) return undefined;
    const minutes = start.minutes + (minute === undefined ? 0 : parseInt(plainCell(cells[minute] ?? "")) || 0);
    const last = end === undefined ? undefined : read(cells[end] ?? "");
    return { ...start, minutes, length: last ? lengthBetween(minutes, last.minutes) : start.length };
  };
}
