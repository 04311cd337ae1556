import { MILLION, recordedExact, recordedMillionths, type Exact } from "../domain/money/exact.js";
import { SEN, type Millis } from "../domain/money/millis.js";
import { divideHalfAway } from "../domain/money/rounding.js";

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

/** The same, half away from zero to the sen. In whole numbers, since a range of bills needs thousands of these. */
export function adjustment(formula: Formula, average: number): Millis {
  const difference = countedAverage(formula, average) - formula.basePrice;
  // Millionths of a yen for each 1,000 yen/kl make millionths of a thousandth.
  return divideHalfAway(recordedMillionths(formula.baseUnit) * difference, MILLION * SEN) * SEN;
}

/** The unit price that the cap allows. */
export function priceAtCap(formula: Formula): Millis | undefined {
  return formula.cap === undefined ? undefined : adjustment(formula, formula.cap);
}
