import { prorate } from "../../money/share.js";
import type { ExtraKind } from "../kind.js";
import { amountOf, chargeForSize, type Price } from "../price.js";

/** So many yen a month for each kW of the contract, as 容量拠出金 is. 10 A or 1 kVA counts as 1 kW. */
export const perKw: ExtraKind<{ yen: Price }> = {
  needsSize: true,
  pricer: ({ yen }) => {
    const rate = amountOf(yen);
    return ({ contract: { unit, size }, share }) => ({
      amount: prorate(chargeForSize(rate, size, unit === "A" ? 10 : 1), share),
    });
  },
};
