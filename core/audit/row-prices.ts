import { GIVEN_BASIC, GIVEN_ENERGY } from "../domain/given-prices.js";
import { Refusal } from "../domain/refusal.js";
import { plainCell } from "../files/cells.js";
import { fitsNoPlan, lacksPrices } from "../parse/problems.js";
import type { Catalogue } from "../text/catalogue.js";
import { inWords } from "../text/refusal.js";
import { PRICE_COLUMNS, type PriceColumn } from "./aliases.js";
import { copyOf } from "./cell-cache.js";
import { CellReader, RowProblem } from "./cells.js";
import { at, type Column, type Layout } from "./layout.js";
import { auditText } from "./text.js";

// A row's own prices stand in for a plan that we lack. They never replace a check that a plan on record can make.

/** The row's prices as a command's words. Empty where it has too few to stand in for a plan. */
export function pricesOfRow(cells: readonly string[], layout: Layout, read: CellReader): string | RowProblem {
  const words = new Map<PriceColumn, string>();
  for (const name of PRICE_COLUMNS) {
    const column = layout[name];
    const word = column ? read.price(column, at(cells, column)) : "";
    if (word instanceof RowProblem) return word;
    if (word) words.set(name, word);
  }
  // Files for several areas have both columns, with 0 in the one that does not apply.
  if (words.has("basicCharge") && words.has("minimumCharge"))
    words.delete(words.get("minimumCharge")?.endsWith("=0") ? "minimumCharge" : "basicCharge");
  // A rate checks more of the bill than its amount does.
  if (words.has("basicRate")) for (const name of ["basicCharge", "minimumCharge"] as const) words.delete(name);
  words.delete(words.has("energyRate") ? "energyCharge" : "summerRate");
  const isWhole = [GIVEN_BASIC, GIVEN_ENERGY].every((names) => names.some((name) => words.has(name)));
  // A rate with no basic price is passed on, to be refused by name.
  return isWhole || words.has("energyRate") ? [...words.values()].join(" ") : "";
}

/**
 * Whether a row's prices come before the regulated plan, where it names none. Many files list 基本料金 and 電力量料金
 * as a breakdown of any bill, so amounts come first only under the command's own word.
 */
export function pricesComeFirst(cells: readonly string[], { energyRate, energyCharge }: Layout): boolean {
  const isFilled = (column: Column | undefined): boolean => !/^-?$/.test(plainCell(at(cells, column)));
  return isFilled(energyRate) || (energyCharge?.heading === "energy-charge" && isFilled(energyCharge));
}

/** A refusal as a row's problem, which tells whether the row's own prices would mend it. */
export function problemOf(t: Catalogue, refusal: Refusal): RowProblem {
  const { problem } = refusal;
  const explanation = copyOf(inWords(refusal).phrase(t));
  if (lacksPrices(problem))
    return new RowProblem(t.sentences([explanation, auditText[t.language].givePrices]), explanation, true);
  return new RowProblem(explanation, explanation, fitsNoPlan(problem));
}
