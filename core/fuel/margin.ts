import { builtInBook } from "../book/built-in.js";
import { cached } from "../domain/cached.js";
import { FUELS } from "../domain/fuels.js";
import { type Weights, weightsOf } from "./weights.js";

// A month's tolerance was fitted to the built-in areas' weights. Other weights can pass on more of a price's error.

// The high-voltage formulas differ from their areas' by less than this, which the tolerance has room for.
const NEAR_ENOUGH = 1.1;

/** The least multiple of `reference` that weighs every fuel at least as heavily as `weights` do. */
function timesHeavier(weights: Weights, reference: Weights): number {
  return Math.max(
    ...FUELS.map((fuel) => (Number(weights[fuel]) > 0 ? Number(weights[fuel]) / Number(reference[fuel]) : 0)),
  );
}

const scales = new Map<string, number>();

/**
 * How many times a month's tolerance an average by these weights can be off. No area weighs LNG above 0.4792, so a
 * formula of LNG alone gets 2.09, and a tolerance of 200 yen becomes 500.
 */
export function marginScale(weights: Weights): number {
  return cached(scales, `${weights.crude} ${weights.lng} ${weights.coal}`, () => {
    const scale = Math.min(...builtInBook().tables.schemes.map((scheme) => timesHeavier(weights, weightsOf(scheme))));
    return scale > NEAR_ENOUGH ? scale : 1;
  });
}
