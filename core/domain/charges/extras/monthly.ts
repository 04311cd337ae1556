import { prorate } from "../../money/share.js";
import type { ExtraKind } from "../kind.js";
import { amountOf, type Price } from "../price.js";

/** So many yen a month. */
export const monthly: ExtraKind<{ yen: Price }> = {
  needsSize: false,
  pricer: ({ yen }) => {
    const amount = amountOf(yen);
    return ({ share }) => ({ amount: prorate(amount, share) });
  },
};
