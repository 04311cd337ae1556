import type { ExtraKind } from "../kind.js";
import { amountByMonth, type MonthlyPrice } from "../price.js";

/** So many yen for each kWh. */
export const perKwh: ExtraKind<{ yen: MonthlyPrice }> = {
  needsSize: false,
  price: ({ yen }, month) => ({ price: amountByMonth(yen)(month), per: "kWh" }),
  pricer: ({ yen }) => {
    const rateIn = amountByMonth(yen);
    return ({ kwh, month }) => {
      const rate = rateIn(month);
      return { amount: kwh * rate, rate };
    };
  },
};
