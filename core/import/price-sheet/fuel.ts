import type { OwnFormula, PlanVersion } from "../../domain/plan.js";
import { MEASURES } from "../../files/units.js";
import type { Language } from "../../text/language.js";
import { FUEL_CHOICES, wordFor } from "./choices.js";
import type { FieldName } from "./fields.js";
import { SheetRow } from "./row.js";
import { Sourced } from "./sourced.js";
import { sheetPhrase } from "./text.js";
import { flagCell, priceCell, type SheetCells, type SheetFormat } from "./written.js";

// 燃料費調整 says in one cell what a plan file says in `fuel` and `capped`.

const FORMULA_FIELDS: Record<keyof OwnFormula, [FieldName, (row: SheetRow, field: FieldName) => Sourced]> = {
  alpha: ["alpha", (row, field) => row.figure(field, "factor", MEASURES.none)],
  beta: ["beta", (row, field) => row.figure(field, "factor", MEASURES.none)],
  gamma: ["gamma", (row, field) => row.figure(field, "factor", MEASURES.none)],
  base_price: ["base_price", (row, field) => row.figure(field, "fuelPrice", MEASURES.yenPerKilolitre)],
  unit: ["base_unit", (row, field) => row.figure(field, "factor", MEASURES.yenPerKwh)],
  unit_block: ["unit_block", (row, field) => row.figure(field, "factor", MEASURES.yen)],
  cap: ["fuel_cap", (row, field) => row.figure(field, "fuelPrice", MEASURES.yenPerKilolitre)],
  island: ["island", (row, field) => row.flag(field)],
};

export const fuelFormat: SheetFormat<PlanVersion["fuel"]> = {
  write: (fuel, language) => {
    if (typeof fuel === "string") return { fuel: wordFor(FUEL_CHOICES, fuel, language) };
    const cells = Object.entries(FORMULA_FIELDS).map(([key, [field]]): [string, string | undefined] => {
      const value = fuel[key as keyof OwnFormula];
      return [field, typeof value === "boolean" ? flagCell(value, language) : priceCell(value, language)];
    });
    return { fuel: wordFor(FUEL_CHOICES, "own", language), ...Object.fromEntries(cells) };
  },
  read: (row) => {
    const choice = row.choice("fuel", FUEL_CHOICES);
    if (choice !== "own") return row.at("fuel", choice === "capped" || choice === "uncapped" ? "area" : choice);
    return Object.fromEntries(Object.entries(FORMULA_FIELDS).map(([key, [field, read]]) => [key, read(row, field)]));
  },
};

export const cappedFormat: SheetFormat<boolean | null> = {
  write: (capped, language) => ({ capped: flagCell(capped, language) }),
  read: (row) => {
    const choice = row.choice("fuel", FUEL_CHOICES);
    if (choice !== "capped" && choice !== "uncapped") return row.flag("capped");
    const capped = choice === "capped";
    if (row.has("capped") && row.flag("capped").value !== capped)
      row.refuse(
        "capped",
        sheetPhrase((s) => s.unused),
      );
    return row.at("fuel", capped);
  },
};

/** The cells that say the two keys in one word, where there is such a word. */
export function cappingCells({ fuel, capped }: PlanVersion, language: Language): SheetCells {
  if (fuel !== "area" || typeof capped !== "boolean") return {};
  return { fuel: wordFor(FUEL_CHOICES, capped ? "capped" : "uncapped", language), capped: undefined };
}
