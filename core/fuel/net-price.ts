import type { Millis } from "../domain/money/millis.js";
import { termsAt, type Adjustment } from "./adjustment.js";
import type { Average } from "./average.js";
import type { Shift } from "./query.js";

/** @deprecated Use the terms. The subsidy is positive here. */
export interface NetPrice {
  fuel: Millis;
  island: Millis;
  subsidy: Millis;
}

/** @deprecated Use the net price's `amount`. */
export function netOf({ fuel, island, subsidy }: NetPrice): Millis {
  return fuel + island - subsidy;
}

/** @deprecated Use the net price's `marginDoubts`. */
export function isApproximate({ tolerance, working }: Average): boolean {
  return tolerance > 0 || working?.prices.crude.tolerance !== 0;
}

/** @deprecated Use `termsAt`. */
export function netPriceAt(_: unknown, price: Pick<Adjustment, "net">, shift: Shift): NetPrice {
  const amounts = Object.fromEntries(termsAt(price, shift).map(({ id, amount }) => [id, amount]));
  const { fuel = 0, market = 0, island = 0, subsidy = 0 } = amounts;
  return { fuel: fuel + market, island, subsidy: 0 - subsidy };
}
