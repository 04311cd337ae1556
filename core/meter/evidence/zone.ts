import { JAPAN_OFFSET_MINUTES, offsetOfZone, zoneName } from "../clock.js";
import type { MeterTable, SlotCells } from "../layouts/series.js";
import { badMeterFile } from "../refusal.js";
import type { Choice } from "./choose.js";
import type { Statement } from "./surroundings.js";
import type { Warning } from "./warning.js";
import { meaningOf } from "./words.js";

function offsetsIn(zones: readonly string[]): number[] {
  const unknown = zones.find((zone) => offsetOfZone(zone) === undefined);
  if (unknown) throw badMeterFile((m) => m.otherZone(unknown.toUpperCase()));
  return [...new Set(zones.flatMap((zone) => offsetOfZone(zone) ?? []))];
}

/**
 * Minutes ahead of UTC of the times that do not name their own zone: by their header, or else by what surrounds the
 * table, or else Japan's. A zone that is named and not applied draws a warning.
 */
export function zoneOf(
  { clockHeadings }: MeterTable,
  { series }: Choice,
  { cells, slotMinutes }: SlotCells,
  around: readonly Statement[],
): { offset: number; applied: number[]; warnings: Warning[] } {
  const headers = [...clockHeadings, ...series.labels].map((text) => ({
    text,
    zones: meaningOf(text, "header").zones,
  }));
  const needsZone = cells.some(({ offset }) => offset === undefined);
  const nearest = [headers, around.filter(({ isFirm }) => isFirm)]
    .map((texts) => texts.flatMap(({ zones }) => zones))
    .find(({ length }) => length > 0);
  const [offset = JAPAN_OFFSET_MINUTES, another] = needsZone ? offsetsIn(nearest ?? []) : [];
  if (another !== undefined) throw badMeterFile((m) => m.twoZones(zoneName(offset), zoneName(another)));
  const applied = [...new Set(cells.map((cell) => cell.offset ?? offset))];
  const misfit = applied.find((other) => (JAPAN_OFFSET_MINUTES - other) % slotMinutes !== 0);
  if (misfit !== undefined) throw badMeterFile((m) => m.zoneSplitsSlots(zoneName(misfit)));
  const warnings = [...headers, ...around]
    .filter(({ zones }) => zones.some((zone) => !applied.includes(offsetOfZone(zone) ?? NaN)))
    .map(({ text }): Warning => ({ code: "unapplied", words: text }));
  return { offset, applied, warnings };
}
