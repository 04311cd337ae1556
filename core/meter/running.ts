import { DAY_MINUTES, type Moment } from "./clock.js";
import { badMeterRow } from "./refusal.js";
import type { ReadTable, Slot } from "./source.js";

// Running readings: a meter's register, or a total that starts again each day.

const FEWEST_STEPS = 48;

function inOrder(slots: readonly Slot[]): Slot[] {
  return slots.filter(({ use }) => use !== undefined).sort((one, other) => one.start - other.start);
}

/** The slots whose figure is less than the one before. */
function fallsIn(slots: readonly Slot[]): Slot[] {
  return slots.filter(({ use = 0 }, place) => use < (slots[place - 1]?.use ?? 0));
}

function startsADay({ start }: Slot): boolean {
  return start % DAY_MINUTES === 0;
}

/** Whether figures never fall, except at the start of a day. */
export function couldBeRunning(slots: readonly Slot[]): boolean {
  return fallsIn(inOrder(slots)).every(startsADay);
}

/** Real use falls again and again in a day. These figures only rise. */
export function looksRunning(slots: readonly Slot[], slotMinutes: number): boolean {
  const ordered = inOrder(slots);
  const rises = ordered.filter(({ use = 0 }, place) => use > (ordered[place - 1]?.use ?? Infinity));
  const neverFalls = slotMinutes === DAY_MINUTES ? fallsIn(ordered).length === 0 : couldBeRunning(slots);
  return (
    neverFalls &&
    rises.length > ordered.length / 2 &&
    ordered.length >= Math.min(FEWEST_STEPS, (20 * DAY_MINUTES) / slotMinutes)
  );
}

/** The use in each slot. One that lacks a reading at either end is missing. */
export function differencesOf({ slots, slotMinutes, source }: ReadTable): Slot[] {
  const ordered = inOrder(slots);
  const falls = fallsIn(ordered);
  // A lone time, or a lone date, is the moment of the reading, which ends the slot before it.
  const isAtStart = source.timesAre === "starts" || slotMinutes === DAY_MINUTES;
  const restarts =
    falls.length > 0 &&
    slotMinutes < DAY_MINUTES &&
    falls.every(startsADay) &&
    falls.length >= ordered.filter(startsADay).length / 2 - 1;
  // A day's total that is 0 at 0:00 ends before its last slot does.
  const lacksLastSlot = restarts && isAtStart && ordered.filter(startsADay).every(({ use }) => use === 0);
  const fall = restarts && !lacksLastSlot ? undefined : (falls.find((slot) => !startsADay(slot)) ?? falls[0]);
  if (fall) throw badMeterRow(fall.cell.rowIndex, (m) => m.runningFalls(source.column, fall.cell.text.trim()));

  const totals = new Map<Moment, number>();
  for (const { start, use = 0, cell } of ordered) {
    if ((totals.get(start) ?? use) !== use) throw badMeterRow(cell.rowIndex, (m) => m.runningTwice(cell.text.trim()));
    totals.set(start, use);
  }
  const shift = isAtStart && !restarts ? slotMinutes : 0;
  const unique = [...new Map(ordered.map((slot) => [slot.start, slot])).values()];
  return unique.flatMap((slot, place): Slot[] => {
    const before = restarts && startsADay(slot) ? 0 : totals.get(slot.start - slotMinutes);
    if (before === undefined && place === 0) return [];
    return [{ ...slot, start: slot.start - shift, use: before === undefined ? undefined : (slot.use ?? 0) - before }];
  });
}
