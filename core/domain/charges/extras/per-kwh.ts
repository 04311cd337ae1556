import type { ExtraKind } from "../kind.js";
import { amountOf, type Price } from "../price.js";

/** So many yen for each kWh. */
export const perKwh: ExtraKind<{ yen: Price }> = {
  needsSize: false,
  pricer: ({ yen }) => {
    const rate = amountOf(yen);
    return ({ kwh }) => ({ amount: kwh * rate, rate });
  },
};
