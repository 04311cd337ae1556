import { JAPAN_OFFSET_MINUTES, zoneName } from "./clock.js";
import type { Choice } from "./evidence/choose.js";
import type { Statement } from "./evidence/surroundings.js";
import { figureReader, type Unit, unitOf } from "./evidence/unit.js";
import type { Warning } from "./evidence/warning.js";
import { zoneOf } from "./evidence/zone.js";
import type { MeterTable } from "./layouts/series.js";
import { couldBeRunning, looksRunning } from "./running.js";
import type { ReadTable } from "./source.js";

/** A table's chosen figures, in our own unit and on Japan's clock. Running readings are still as the file has them. */
export function readTable(table: MeterTable, choice: Choice, around: readonly Statement[], named?: Unit): ReadTable {
  const { series, isNamed } = choice;
  const found = series.read();
  const { slotMinutes, timesAre, cells } = found;
  const { unit, isStated, warnings: ofUnit } = unitOf(table, choice, found, around, named);
  const { offset, applied, warnings: ofZone } = zoneOf(table, choice, found, around);
  const readFigure = figureReader(unit, slotMinutes, table.hasDecimalCommas);
  const slots = cells.map((cell) => ({
    start: cell.start + JAPAN_OFFSET_MINUTES - (cell.offset ?? offset),
    use: readFigure(cell),
    cell,
  }));

  // 積算 in a title may be no more than the meter's name, and the user may know that of a header too.
  const saidAround = around.filter(({ isRunning }) => isRunning);
  const looksSo = looksRunning(slots, slotMinutes);
  const isRunning = series.own.isRunning
    ? !isNamed || couldBeRunning(slots)
    : looksSo && saidAround.some(({ isFirm }) => isFirm);
  const warnings = [...choice.warnings, ...ofUnit, ...ofZone];
  if (!isRunning) {
    if (series.own.isRunning) warnings.push({ code: "not-running", words: series.heading });
    if (looksSo) warnings.push({ code: "looks-running", words: series.heading });
    warnings.push(...saidAround.map(({ text }): Warning => ({ code: "unapplied", words: text })));
  }
  const source = {
    column: series.heading,
    unit,
    isUnitStated: isStated,
    zone: applied.map(zoneName).join(", "),
    isRunning,
    timesAre,
  };
  return { source, slotMinutes, slots, warnings };
}
