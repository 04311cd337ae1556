import { recordedToMillis, type Millis } from "../money/millis.js";
import { scaleToSen } from "../money/rounding.js";

/** Decimal text with tax, as a plan file gives it. `null` is unknown. */
export type Price = string | null;

/** An unknown price becomes NaN. That spreads to any sum that it enters, and such a bill is refused. */
export function amountOf(price: Price | undefined): Millis {
  return price === null || price === undefined ? NaN : recordedToMillis(price);
}

/** A rate for every `per` of a contract's size, to the sen. The smallest size is half a kW, so both are doubled. */
export function chargeForSize(rate: Millis, size: number, per: number): Millis {
  return scaleToSen(rate, size * 2, per * 2);
}
