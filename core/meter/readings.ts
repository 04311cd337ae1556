import type { Day, Period } from "../domain/calendar/day.js";
import { DAY_MINUTES, dayAt, startOf, type Moment } from "./clock.js";
import { METER_LIMITS } from "./limits.js";
import { badMeterFile } from "./refusal.js";
import type { Slots } from "./slots.js";

/** Every slot of every day from a file's first reading to its last. */
export interface Readings extends Omit<Slots, "slots"> {
  period: Period;
  /** In millionths of a kWh. It means nothing where `counts` is not 1. */
  use: Float64Array;
  /** How many readings the file has for the slot. */
  counts: Uint32Array;
}

/** A run of slots that have no reading, or more than one. `end` is the moment after the last. */
export interface Gap {
  kind: "missing" | "doubled";
  start: Moment;
  end: Moment;
}

export function readingsOf({ slots, ...how }: Slots): Readings {
  const filled = slots.filter(({ use }) => use !== undefined);
  if (filled.length === 0) throw badMeterFile((m) => m.noReadings);
  // A blank day at either end still belongs to the file, so that it is named.
  const starts = Float64Array.from(slots, ({ start }) => start).sort();
  const period = { first: dayAt(starts[0] ?? 0), last: dayAt(starts.at(-1) ?? 0) };
  const origin = startOf(period.first);
  const minutes = startOf(period.last) + DAY_MINUTES - origin;
  if (minutes > METER_LIMITS.days * DAY_MINUTES) throw badMeterFile((m) => m.tooLong(period, METER_LIMITS.days));
  const [use, counts] = [new Float64Array(minutes / how.slotMinutes), new Uint32Array(minutes / how.slotMinutes)];
  for (const slot of filled) {
    const index = (slot.start - origin) / how.slotMinutes;
    if (!Number.isInteger(index)) throw badMeterFile((m) => m.mixedSlots);
    use[index] = slot.use ?? 0;
    counts[index] = (counts[index] ?? 0) + 1;
  }
  return { ...how, period, use, counts };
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
