import { cached } from "../../domain/cached.js";
import { plainCell } from "../../files/cells.js";
import { clockText, DAY_MINUTES } from "../clock.js";
import { METER_LIMITS } from "../limits.js";
import { badMeterFile } from "../refusal.js";
import { type Time, timeIn } from "../times.js";
import { isDateCell } from "./date-columns.js";

// The header of a table that has a column for each slot.

const FEWEST_SLOTS = 12;

export interface SlotColumn extends Time {
  position: number;
  /** What the header has beside its time, as in `買電 0:00-0:30(kWh)`. */
  words: string;
}

export function slotColumnsOf(header: readonly string[]): SlotColumn[] {
  return header.slice(0, METER_LIMITS.columns).flatMap((cell, position) => {
    const [, before = "", clock = "", after = ""] =
      /^((?:(?!午)[^\d~])*)(.*?) ?([([].*|k?wh?)?$/.exec(plainCell(cell.slice(0, 60))) ?? [];
    const time = timeIn(clock);
    return time ? [{ ...time, position, words: `${before}${after}`.trim() }] : [];
  });
}

export function isWideHeader(cells: readonly string[]): boolean {
  return slotColumnsOf(cells).length >= FEWEST_SLOTS;
}

/** A row may hold its day more than once: in half hours and in hours, or as bought and as sold. */
export function blocksOf(columns: readonly SlotColumn[]): SlotColumn[][] {
  const blocks = new Map<string, SlotColumn[]>();
  const timesSeen = new Map<string, number>();
  for (const column of columns) {
    const time = `${column.length} ${column.minutes}`;
    const seen = timesSeen.get(time) ?? 0;
    timesSeen.set(time, seen + 1);
    cached(blocks, `${column.length} ${seen}`, (): SlotColumn[] => []).push(column);
  }
  if ([...blocks.values()].some(({ length }) => length < FEWEST_SLOTS)) throw badMeterFile((m) => m.mixedSlots);
  return [...blocks.values()];
}

/** A header that only numbers a day's 24 hours or 48 half hours, with their times in place of the numbers. */
export function withSlotsSpelled(cells: readonly string[]): string[] | undefined {
  const numbers = cells.map((cell) => Number(/^(?:コマ)?(\d\d?)(?:コマ目?)?$/.exec(plainCell(cell))?.[1]));
  const counted = numbers.filter((number) => !Number.isNaN(number));
  const [first = NaN] = counted;
  const isWholeDay =
    [24, 48].includes(counted.length) && first <= 1 && counted.every((number, place) => number === first + place);
  if (!isWholeDay || cells.map(plainCell).some(isDateCell)) return undefined;
  const timeOf = (slot: number): string => clockText((slot * DAY_MINUTES) / counted.length);
  return numbers.map((number, at) =>
    Number.isNaN(number) ? (cells[at] ?? "") : `${timeOf(number - first)}-${timeOf(number - first + 1)}`,
  );
}
