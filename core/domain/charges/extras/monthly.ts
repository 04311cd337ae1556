import { prorate } from "../../money/share.js";
import type { ExtraKind } from "../kind.js";
import { amountByMonth, type MonthlyPrice } from "../price.js";

/** So many yen a month. */
export const monthly: ExtraKind<{ yen: MonthlyPrice }> = {
  needsSize: false,
  price: ({ yen }, month) => ({ price: amountByMonth(yen)(month), per: "month" }),
  pricer: ({ yen }) => {
    const amountIn = amountByMonth(yen);
    return ({ month, share }) => ({ amount: prorate(amountIn(month), share) });
  },
};
