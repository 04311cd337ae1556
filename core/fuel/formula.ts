import { recordedExact, type Exact } from "../domain/money/exact.js";
import type { Millis } from "../domain/money/millis.js";
import { roundHalfAwayToSen } from "../domain/money/rounding.js";

/** The one formula behind the fuel, island and flat-rate adjustments. */
export interface Formula {
  basePrice: number;
  /** Yen for each 1,000 yen/kl of difference (基準単価). */
  baseUnit: string;
  /** Absent where there is none. There is never a floor. */
  cap?: number;
}

export function countedAverage({ cap }: Formula, average: number): number {
  return cap === undefined ? average : Math.min(average, cap);
}

export function unroundedAdjustment(formula: Formula, average: number): Exact {
  // The base unit is for 1,000 yen/kl.
  return recordedExact(`${formula.baseUnit}e-3`).times(countedAverage(formula, average) - formula.basePrice);
}

export function adjustment(formula: Formula, average: number): Millis {
  return roundHalfAwayToSen(unroundedAdjustment(formula, average));
}

/** The unit price that the cap allows. */
export function priceAtCap(formula: Formula): Millis | undefined {
  return formula.cap === undefined ? undefined : adjustment(formula, formula.cap);
}
