import { cached } from "../cached.js";
import { Exact } from "./exact.js";

/** Money in whole thousandths of a yen. The limits keep every sum a safe integer, so arithmetic on it is exact. */
export type Millis = number;

export const YEN: Millis = 1000;
export const SEN: Millis = 10;

export function toMillis(yen: string | Exact): Millis {
  const millis = new Exact(yen).times(YEN);
  if (!millis.isInteger()) throw new RangeError(`${yen.toString()} is finer than a thousandth of a yen`);
  // Adding zero turns -0 into 0.
  return millis.toNumber() + 0;
}

const recordedMillis = new Map<string, Millis>();

/** For the rate book's own figures, which are few and are read again for every month. */
export function recordedToMillis(yen: string): Millis {
  return cached(recordedMillis, yen, toMillis);
}

/** To the sen, or to the thousandth where half a basic charge leaves one: `-1.20`, `233.815`. */
export function toDecimalText(amount: Millis): string {
  const size = Math.abs(amount);
  const thousandths = size % YEN;
  const fraction = String(YEN + thousandths).slice(1, thousandths % SEN === 0 ? 3 : 4);
  return `${amount < 0 ? "-" : ""}${(size - thousandths) / YEN}.${fraction}`;
}

/** The number that Excel gets from typing the same decimal. For cells and charts, never for more arithmetic. */
export function toYenNumber(amount: Millis): number {
  return amount / YEN + 0;
}
