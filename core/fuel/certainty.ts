import type { Certainty, Doubt } from "../domain/certainty/certainty.js";
import type { Average } from "./average.js";

/** The range is in whole yen. */
export function certaintyOfAverage({ month, yen, tolerance, confirmed, doubts, working }: Average): Certainty {
  if (tolerance > 0) {
    const range = { low: yen - tolerance, high: yen + tolerance };
    return { doubts: [{ code: "estimated-prices", month, tolerance }, ...doubts], remarks: [], range };
  }
  return { doubts, remarks: confirmed && working?.prices.crude.tolerance ? [{ code: "confirmed-average" }] : [] };
}

/** @deprecated Use the net price's `marginDoubts`. */
export function estimatedPrices({ average }: { average: Average }): Doubt {
  const { month, tolerance, working } = average;
  return { code: "estimated-prices", month, tolerance: tolerance || (working?.prices.crude.tolerance ?? 0) };
}
