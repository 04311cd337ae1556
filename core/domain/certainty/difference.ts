import { type Certainty, endsOf, type Range, rangeOf, type Swing } from "./certainty.js";
import { outlookOf } from "./outlook.js";

type Total = Pick<Certainty, "doubts" | "range" | "swing"> & { total: number };

const STILL: Range = { low: 0, high: 0 };

/** The ends of a total with its fuel prices as expected. */
function endsWithout(total: Total, swing: Range): Range {
  const { low, high } = endsOf(total);
  return { low: low - swing.low, high: high - swing.high };
}

/**
 * Of one total less another. Undefined where neither has a range, or one is a scenario. Fuel cannot be dear for one
 * bill and cheap for another in the same month, so only the difference of their swings counts.
 */
export function rangeOfDifference(one: Total, other: Total): Range | undefined {
  if (outlookOf(one) === "scenario" || outlookOf(other) === "scenario") return undefined;
  const isShared = one.swing && other.swing && one.swing.months === other.swing.months;
  const [oneSwing = STILL, otherSwing = STILL] = isShared ? [one.swing, other.swing] : [];
  const [from, to] = [endsWithout(one, oneSwing), endsWithout(other, otherSwing)];
  const moves = [0, oneSwing.low - otherSwing.low, oneSwing.high - otherSwing.high];
  return rangeOf([from.low - to.high + Math.min(...moves), from.high - to.low + Math.max(...moves)]);
}

export function sumOfSwings(figures: readonly Certainty[]): Swing | undefined {
  const swings = figures.flatMap(({ swing }) => swing ?? []);
  if (swings.length === 0) return undefined;
  return swings.reduce((sum, { months, low, high }) => ({
    months: `${sum.months} ${months}`,
    low: sum.low + low,
    high: sum.high + high,
  }));
}
