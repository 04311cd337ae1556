import { withoutScenarioRange } from "../domain/certainty/outlook.js";
import { Refusal } from "../domain/refusal.js";
import { type Adjustment, termOf } from "../fuel/adjustment.js";
import { multiplied, sumOfTerms, type Term } from "../fuel/term.js";

/** How a price differs from an earlier one. Each is absent unless that figure is on record in both months. */
export interface PriceChange {
  fuel?: Term;
  net?: Term;
}

function less(now: Term | Refusal, then: Term | Refusal): Term | undefined {
  if (now instanceof Refusal || then instanceof Refusal) return undefined;
  return withoutScenarioRange(sumOfTerms([now, multiplied(then, -1)]));
}

export function changeFrom(earlier: Adjustment | undefined, price: Adjustment): PriceChange {
  if (!earlier) return {};
  return { fuel: less(termOf(price, "fuel"), termOf(earlier, "fuel")), net: less(price.net, earlier.net) };
}

/** Whether the formula's price would mislead about the slip's. When a subsidy has just ended, only their changes differ. */
export function slipDiffers(price: Adjustment, { fuel, net }: PriceChange): boolean {
  const own = termOf(price, "fuel");
  if (own instanceof Refusal || price.net instanceof Refusal) return false;
  return own.amount !== price.net.amount || (fuel !== undefined && net !== undefined && fuel.amount !== net.amount);
}
