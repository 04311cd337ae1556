import { plainCell } from "../files/cells.js";
import { isBlank, UNITS_PER_KWH, useIn, type NumberStyle } from "./cells.js";
import type { Moment } from "./clock.js";
import { METER_LIMITS } from "./limits.js";
import { badMeterFile, badMeterRow } from "./refusal.js";

/** What a layout's reader finds. A slot whose cell is blank has no `use`. */
export interface Slots {
  slotMinutes: number;
  /** How times were read, where the file does not give both ends of a slot. */
  timesAre?: "starts" | "ends";
  slots: { start: Moment; use?: number }[];
}

const TOTALS = /合計|小計|総計|平均|最大|最小|^計$|total|average|^sum$/;

export function isTotalsRow(labels: readonly string[]): boolean {
  return labels.some((label) => TOTALS.test(label));
}

const UNIT = /(?<![a-z])(?:[\d.,]+|[百千万])?[km]?wh?(?![a-z])/;
const SPACED_UNIT = /([km])[ -]?w[ ・-]?(h?)(?![a-z])/g;

/** The unit that a header names, or else the title above it. Power is refused, and so is a multiple such as 0.1kWh. */
export function unitOf(headers: readonly string[], title: readonly string[]): NumberStyle["unit"] {
  const named = [...headers, ...title.filter((cell) => /単位|unit|[([][km]?wh[)\]]/.test(cell))]
    .map((text) => UNIT.exec(text.replace(SPACED_UNIT, "$1w$2"))?.[0])
    .find(Boolean);
  if (named === undefined || named === "kwh" || named === "wh") return named ?? "kwh";
  throw badMeterFile((m) => m.otherUnit(named.replace("m", "M").replace("w", "W")));
}

/** Reads a cell of use. A year holds few different figures, so each is worked out once. */
export function useReader(style: NumberStyle): (cell: string, rowIndex: number) => number | undefined {
  const known = new Map<string, number | undefined>();
  return (cell, rowIndex) => {
    if (known.has(cell)) return known.get(cell);
    const text = plainCell(cell);
    const use = useIn(text, style);
    if (use === undefined && !isBlank(text)) throw badMeterRow(rowIndex, (m) => m.notUse(cell.trim()));
    if (use !== undefined && use > METER_LIMITS.kwhInAnHour * UNITS_PER_KWH)
      throw badMeterRow(rowIndex, (m) => m.tooMuchUse(cell.trim()));
    known.set(cell, use);
    return use;
  };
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
