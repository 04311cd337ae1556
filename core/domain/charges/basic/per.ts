import type { BasicKind } from "../kind.js";
import { amountOf, chargeForSize, type Price } from "../price.js";

/** A rate for each 10 A, kVA or kW of the contract. */
export interface PerCharge {
  per: "10A" | "kVA" | "kW";
  rate: Price;
}

export const per: BasicKind<PerCharge> = {
  terms: (charge) => ({
    units: [charge.per === "10A" ? "A" : charge.per],
    line: "basic",
    blockKwh: 0,
    whenUnused: "half",
  }),
  prices: ({ per, rate }) => [{ price: amountOf(rate), per }],
  pricer: (charge) => {
    const [rate, step] = [amountOf(charge.rate), charge.per === "10A" ? 10 : 1];
    return (size) => chargeForSize(rate, size, step);
  },
};
