import { Refusal } from "../domain/refusal.js";
import { badInput } from "../text/refusal.js";
import { meterText, type MeterText } from "./text.js";

export function badMeterFile(problem: (m: MeterText) => string): Refusal {
  return badInput((t) => problem(meterText[t.language]));
}

/** Names the row as Excel numbers it. */
export function badMeterRow(rowIndex: number, problem: (m: MeterText) => string): Refusal {
  return badMeterFile((m) => m.atRow(rowIndex + 1, problem(m)));
}
