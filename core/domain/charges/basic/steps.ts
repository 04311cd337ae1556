import type { SizedUnit } from "../../contract.js";
import type { BasicKind, PriceTerms } from "../kind.js";
import { amountOf, chargeForSize, type Price } from "../price.js";

/** One charge for every size up to a step. Each unit above the last step adds `over_rate`. */
export interface StepsCharge {
  unit: SizedUnit;
  steps: { up_to: number; charge: Price }[];
  over_rate?: Price;
}

export const steps: BasicKind<StepsCharge> = {
  terms: ({ unit }) => ({ units: [unit], line: "basic", blockKwh: 0, whenUnused: "half" }),
  prices: ({ unit, steps, over_rate: overRate }) => [
    ...steps.map(({ up_to: upTo, charge }, index): PriceTerms => ({
      price: amountOf(charge),
      per: "month",
      limits: { unit, above: steps[index - 1]?.up_to, upTo },
    })),
    ...(overRate === undefined
      ? []
      : [{ price: amountOf(overRate), per: unit, limits: { unit, above: steps.at(-1)?.up_to } }]),
  ],
  pricer: (charge) => {
    const priced = charge.steps.map((step) => ({ upTo: step.up_to, amount: amountOf(step.charge) }));
    const overRate = amountOf(charge.over_rate);
    return (size) => {
      let top = { upTo: 0, amount: 0 };
      for (top of priced) if (size <= top.upTo) return top.amount;
      return top.amount + chargeForSize(overRate, size - top.upTo, 1);
    };
  },
};
