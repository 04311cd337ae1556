import { type Day, daysIn, type Period } from "../domain/calendar/day.js";
import { DAY_MINUTES, type Moment, startOf } from "./clock.js";
import type { Warning } from "./evidence/warning.js";
import { requireSpan } from "./layouts/row-days.js";
import { badMeterFile } from "./refusal.js";
import type { LargeFigure, ReadTable, Source } from "./source.js";

/** Every slot of every day from a file's first reading to its last. */
export interface Readings {
  /** 30, 60, or a whole day. */
  slotMinutes: number;
  sources: Source[];
  warnings: Warning[];
  /** The names of the sheets and files that hold something else. */
  leftOut: string[];
  period: Period;
  /** In millionths of a kWh. It means nothing where `counts` is not 1. */
  use: Float64Array;
  /** How many readings the file has for the slot. */
  counts: Uint32Array;
  /** The first figure that is too large for low voltage. Only the question tells whether that is a fault. */
  pastLowVoltage?: LargeFigure;
}

/** A run of slots that have no reading, or more than one. `end` is the moment after the last. */
export interface Gap {
  kind: "missing" | "doubled";
  start: Moment;
  end: Moment;
}

function distinct<T>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** Downloads often overlap, so a slot that two tables give alike counts once. */
export function readingsOf(tables: readonly ReadTable[], leftOut: string[]): Readings {
  const { slotMinutes = DAY_MINUTES } = tables[0] ?? {};
  if (!tables.some(({ slots }) => slots.some(({ use }) => use !== undefined))) throw badMeterFile((m) => m.noReadings);
  // A blank day at either end still belongs to the file, so that it is named.
  const period = requireSpan(tables.flatMap(({ slots }) => slots.map(({ start }) => start)));
  const length = (daysIn(period) * DAY_MINUTES) / slotMinutes;
  const [use, counts, tableOf] = [new Float64Array(length), new Uint32Array(length), new Uint32Array(length)];
  const origin = startOf(period.first);
  for (const [table, { slots }] of tables.entries()) {
    for (const slot of slots) {
      if (slot.use === undefined) continue;
      const index = (slot.start - origin) / slotMinutes;
      if (!Number.isInteger(index)) throw badMeterFile((m) => m.mixedSlots);
      const isOverlap = counts[index] === 1 && tableOf[index] !== table && use[index] === slot.use;
      [use[index], counts[index], tableOf[index]] = [slot.use, (counts[index] ?? 0) + (isOverlap ? 0 : 1), table];
    }
  }
  const [sources, warnings] = [
    distinct(tables.map(({ source }) => source)),
    distinct(tables.flatMap((table) => table.warnings)),
  ];
  return { slotMinutes, sources, warnings, leftOut, period, use, counts };
}

/** The place of a day's first slot. It is outside the arrays for a day that the file does not reach. */
export function firstSlotOf({ period, slotMinutes }: Readings, day: Day): number {
  return (startOf(day) - startOf(period.first)) / slotMinutes;
}

export function gapsIn(readings: Readings, { first, last }: Period): Gap[] {
  const { counts, slotMinutes } = readings;
  const gaps: Gap[] = [];
  const end = startOf(last) + DAY_MINUTES;
  for (let start = startOf(first), index = firstSlotOf(readings, first); start < end; start += slotMinutes, index++) {
    const count = counts[index] ?? 0;
    if (count === 1) continue;
    const kind = count === 0 ? "missing" : "doubled";
    const run = gaps.at(-1);
    if (run?.kind === kind && run.end === start) run.end += slotMinutes;
    else gaps.push({ kind, start, end: start + slotMinutes });
  }
  return gaps;
}
