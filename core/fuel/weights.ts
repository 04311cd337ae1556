import { type Fuel, FUELS } from "../domain/fuels.js";
import { MILLION, recordedMillionths } from "../domain/money/exact.js";
import { divideHalfAway } from "../domain/money/rounding.js";

/** α, β and γ. */
export type Weights = Record<Fuel, string>;

export function weightsOf({ alpha, beta, gamma }: Record<"alpha" | "beta" | "gamma", string>): Weights {
  return { crude: alpha, lng: beta, coal: gamma };
}

/** The weighted sum, half up to 100 yen, in whole numbers. */
export function roundedAverage(weights: Weights, priceOf: (fuel: Fuel) => number): number {
  let millionths = 0;
  for (const fuel of FUELS) millionths += recordedMillionths(weights[fuel]) * priceOf(fuel);
  return divideHalfAway(millionths, 100 * MILLION) * 100;
}
