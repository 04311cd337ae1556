import type { Month } from "../calendar/month.js";
import { type Millis, recordedToMillis } from "../money/millis.js";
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

/** One price for good, or one for each billing month. A month that is left out is not on record. */
export type MonthlyPrice = Price | Record<Month, Price>;

export function isByMonth(price: MonthlyPrice | undefined): price is Record<Month, Price> {
  return typeof price === "object" && price !== null;
}

/** Reads the prices once, and gives the function that looks up a month's. */
export function amountByMonth(price: MonthlyPrice): (month: Month) => Millis {
  if (!isByMonth(price)) {
    const amount = amountOf(price);
    return () => amount;
  }
  const amounts = new Map(Object.entries(price).map(([month, each]) => [month, amountOf(each)]));
  return (month) => amounts.get(month) ?? NaN;
}
