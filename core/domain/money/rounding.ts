import { Exact } from "./exact.js";
import { SEN, YEN, type Millis } from "./millis.js";

/** The average fuel price's rule: half up to 100 yen. A `number` must be whole yen. */
export function roundHalfUpTo100Yen(yen: Exact | number): number {
  // The turning point is a whole 50, so a fraction of a yen cannot change the outcome.
  return divideHalfAway(typeof yen === "number" ? yen : Number(yen.toFixed(0, Exact.ROUND_FLOOR)), 100) * 100;
}

/** The rule for import prices and kWh: half up to a whole number. */
export function roundHalfUpToWhole(value: Exact | string): number {
  return new Exact(value).toDecimalPlaces(0, Exact.ROUND_HALF_UP).toNumber();
}

/** A unit price's rule: half away from zero to the sen, so -1.255 is -1.26. */
export function roundHalfAwayToSen(yen: Exact): Millis {
  // Without its point, the text is the whole sen. Adding zero turns -0 into 0.
  return Number(yen.toFixed(2, Exact.ROUND_HALF_UP).replace(".", "")) * SEN + 0;
}

/** Whole numbers in and out, half away from zero. */
export function divideHalfAway(dividend: number, divisor: number): number {
  // The quotient of two safe integers never rounds up to a whole number, so its floor is exact.
  const size = Math.floor((2 * Math.abs(dividend) + divisor) / (2 * divisor));
  return dividend < 0 ? 0 - size : size;
}

/** amount × numerator ÷ denominator, half away from zero to the sen. */
export function scaleToSen(amount: Millis, numerator: number, denominator: number): Millis {
  return divideHalfAway(amount * numerator, denominator * SEN) * SEN;
}

/** A bill's rule: the sen are dropped. Gives whole yen. */
export function floorToYen(amount: Millis): number {
  return Math.floor(amount / YEN);
}
