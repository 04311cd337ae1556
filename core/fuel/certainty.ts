import type { Certainty } from "../domain/certainty/certainty.js";
import type { Average } from "./average.js";

/** The range is in whole yen. */
export function certaintyOfAverage(average: Average): Certainty {
  const { month, yen, tolerance, confirmed, doubts, working } = average;
  if (average.outlook) return { doubts, remarks: [], range: average.range };
  if (tolerance > 0) {
    const range = { low: yen - tolerance, high: yen + tolerance };
    return { doubts: [{ code: "estimated-prices", month, tolerance }, ...doubts], remarks: [], range };
  }
  return { doubts, remarks: confirmed && working?.prices.crude.tolerance ? [{ code: "confirmed-average" }] : [] };
}
