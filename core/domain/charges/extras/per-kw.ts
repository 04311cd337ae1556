import { prorate } from "../../money/share.js";
import type { ExtraKind } from "../kind.js";
import { amountByMonth, chargeForSize, type MonthlyPrice } from "../price.js";

/** So many yen a month for each kW of the contract, as 容量拠出金 is. 10 A or 1 kVA counts as 1 kW. */
export const perKw: ExtraKind<{ yen: MonthlyPrice }> = {
  needsSize: true,
  price: ({ yen }, month) => ({ price: amountByMonth(yen)(month), per: "kW" }),
  pricer: ({ yen }) => {
    const rateIn = amountByMonth(yen);
    return ({ contract: { unit, size }, month, share }) => ({
      amount: prorate(chargeForSize(rateIn(month), size, unit === "A" ? 10 : 1), share),
    });
  },
};
