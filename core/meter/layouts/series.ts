import type { Note } from "../../files/notes.js";
import type { Moment } from "../clock.js";
import { badMeterFile } from "../refusal.js";

// What a layout's reader finds: where the figures stand and when they are for, but not yet what they are.

export interface SlotCell {
  /** On the file's own clock. */
  start: Moment;
  /** Minutes ahead of UTC, where the row's timestamp names its zone. */
  offset?: number;
  text: string;
  rowIndex: number;
}

export interface SlotCells {
  /** 30, 60, or a whole day. */
  slotMinutes: number;
  /** How times were read, where the file does not give both ends of a slot. */
  timesAre?: "starts" | "ends";
  cells: SlotCell[];
}

/** The figures of one kind: a column, or a block of columns with one for each slot. */
export interface Series {
  /** What an answer calls it, and what the user names to choose it. */
  heading: string;
  /** The texts that speak of these figures alone: their header, and any label or caption of their rows. */
  labels: string[];
  read: () => SlotCells;
}

export interface MeterTable {
  series: Series[];
  /** The texts around the table, which speak of all its figures. */
  notes: Note[];
  /** The headers of the dates and times, which may name a zone. */
  clockHeadings: string[];
  hasDecimalCommas: boolean;
}

export function requireSlotLength(minutes: number): number {
  if (minutes !== 30 && minutes !== 60) throw badMeterFile((m) => m.slotLength(minutes));
  return minutes;
}

/** The shortest step between different times. */
export function stepOf(times: readonly number[]): number {
  const sorted = Float64Array.from(new Set(times)).sort();
  return sorted.reduce((step, time, index) => Math.min(step, time - (sorted[index - 1] ?? -Infinity)), Infinity);
}

/** People write what a table holds in its corner too, over the dates. */
export function cornerNotes(headings: readonly string[]): Note[] {
  return headings.map((text) => ({ text, place: "title" }));
}
