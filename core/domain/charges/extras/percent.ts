import { prorate } from "../../money/share.js";
import { REMAINDER_PARTS, type ExtraKind } from "../kind.js";
import { amountOf, type Price } from "../price.js";

/** A percentage of the basic and energy charges, up to any `cap` in yen a month. It is not rounded by itself. */
export interface PercentCharge {
  percent: Price;
  cap?: Price;
}

export const percent: ExtraKind<PercentCharge> = {
  needsSize: false,
  price: ({ percent, cap }) => ({
    price: amountOf(percent),
    per: "percent",
    cap: cap === undefined ? undefined : amountOf(cap),
  }),
  pricer: (charge) => {
    // Read like money, a percentage is in thousandths, so the whole is 100,000.
    const parts = amountOf(charge.percent);
    const cap = charge.cap === undefined ? undefined : amountOf(charge.cap);
    return ({ charges, share }) => {
      // The product could pass the largest safe integer, so the high and low digits are multiplied apart.
      const low = (charges % REMAINDER_PARTS) * parts;
      const amount = Math.floor(charges / REMAINDER_PARTS) * parts + Math.floor(low / REMAINDER_PARTS);
      const limit = cap === undefined ? Infinity : prorate(cap, share);
      return amount < limit ? { amount, remainder: low % REMAINDER_PARTS } : { amount: Math.min(amount, limit) };
    };
  },
};
