import { GIVEN_BASIC, GIVEN_ENERGY } from "../domain/given-prices.js";
import { plainCell } from "../files/cells.js";
import { PRICE_COLUMNS, type PriceColumn } from "./aliases.js";
import { CellReader, RowProblem } from "./cells.js";
import { at, type Column, type Layout } from "./layout.js";

// A row's own prices stand in for a plan that we lack. They never replace a check that a plan on record can make.

/** The row's prices as a command's words. Empty unless it has both a basic and an energy price. */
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
  return isWhole ? [...words.values()].join(" ") : "";
}

/**
 * Whether a row's prices come before the regulated plan, where it names none. Many files list 基本料金 and 電力量料金
 * as a breakdown of any bill, so amounts come first only under the command's own word.
 */
export function pricesComeFirst(cells: readonly string[], { energyRate, energyCharge }: Layout): boolean {
  const isFilled = (column: Column | undefined): boolean => !/^-?$/.test(plainCell(at(cells, column)));
  return isFilled(energyRate) || (energyCharge?.heading === "energy-charge" && isFilled(energyCharge));
}
