import { Refusal } from "../domain/refusal.js";
import { refusalIn } from "../import/in-file.js";
import { UNITS_PER_KWH } from "./cells.js";
import { METER_LIMITS } from "./limits.js";
import type { Readings } from "./readings.js";
import { badMeterRow } from "./refusal.js";
import type { LargeFigure, ReadTable } from "./source.js";

function firstPast(tables: readonly ReadTable[], mostKwh: (hours: number) => number): LargeFigure | undefined {
  for (const { name, slots, slotMinutes } of tables) {
    const most = mostKwh(slotMinutes / 60) * UNITS_PER_KWH;
    const { cell } = slots.find(({ use = 0 }) => use > most) ?? {};
    if (cell) return { name, rowIndex: cell.rowIndex, text: cell.text.trim() };
  }
  return undefined;
}

function refusalOf({ name, rowIndex, text }: LargeFigure, problem: "tooMuchUse" | "tooMuchForAny"): Refusal {
  const refusal = badMeterRow(rowIndex, (m) => m[problem](text));
  return name ? refusalIn(name, refusal) : refusal;
}

/** Refuses a figure that no contract could use, and gives the first that no low-voltage one could. */
export function checkedFigures(tables: readonly ReadTable[]): LargeFigure | undefined {
  const pastLow = firstPast(tables, (hours) => METER_LIMITS.kwhInAnHour * Math.max(1, hours));
  const pastAny = pastLow && firstPast(tables, (hours) => METER_LIMITS.highVoltageKw * hours);
  if (pastAny) throw refusalOf(pastAny, "tooMuchForAny");
  return pastLow;
}

export function requireLowVoltageUse({ pastLowVoltage }: Readings): void {
  if (pastLowVoltage) throw refusalOf(pastLowVoltage, "tooMuchUse");
}
