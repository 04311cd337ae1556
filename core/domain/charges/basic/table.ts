import type { SizedUnit } from "../../contract.js";
import type { BasicKind } from "../kind.js";
import { amountOf, type Price } from "../price.js";

/** A charge for each contract size that is on offer. */
export interface TableCharge {
  unit: SizedUnit;
  charges: Record<string, Price>;
}

export const table: BasicKind<TableCharge> = {
  terms: ({ unit, charges }) => ({
    units: [unit],
    listedSizes: Object.keys(charges)
      .map(Number)
      .sort((a, b) => a - b),
    line: "basic",
    blockKwh: 0,
    whenUnused: "half",
  }),
  prices: ({ unit, charges }) =>
    Object.entries(charges).map(([size, charge]) => ({
      price: amountOf(charge),
      per: "month",
      limits: { unit, size: Number(size) },
    })),
  pricer: ({ charges }) => {
    const amounts = new Map(Object.entries(charges).map(([size, charge]) => [Number(size), amountOf(charge)]));
    return (size) => amounts.get(size) ?? NaN;
  },
};
