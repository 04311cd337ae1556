import type { BasicKind } from "../kind.js";
import { amountOf, type Price } from "../price.js";

/** A minimum charge (最低料金), which pays for the first kWh and needs no contract size. */
export interface BlockCharge {
  charge: Price;
  kwh: number;
}

export const block: BasicKind<BlockCharge> = {
  terms: ({ kwh }) => ({ units: ["none"], line: "minimum-charge", blockKwh: kwh, whenUnused: "full" }),
  prices: ({ charge, kwh }) => [{ price: amountOf(charge), per: "month", limits: { unit: "kWh", upTo: kwh } }],
  pricer: ({ charge }) => {
    const amount = amountOf(charge);
    return () => amount;
  },
};
