import type { Refusal } from "../domain/refusal.js";
import type { Catalogue } from "../text/catalogue.js";
import { meter as en } from "../text/en/meter.js";
import { meter as ja } from "../text/ja/meter.js";
import { badInput } from "../text/refusal.js";

export type MeterText = typeof en;

export function meterText({ language }: Pick<Catalogue, "language">): MeterText {
  return language === "ja" ? ja : en;
}

export function badMeterFile(problem: (m: MeterText) => string): Refusal {
  return badInput((t) => problem(meterText(t)));
}

/** Names the row as Excel numbers it. */
export function badMeterRow(rowIndex: number, problem: (m: MeterText) => string): Refusal {
  return badMeterFile((m) => m.atRow(rowIndex + 1, problem(m)));
}
