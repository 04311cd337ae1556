import { LIMITS } from "../../domain/limits.js";
import { type Millis, toMillis } from "../../domain/money/millis.js";

/** The value after a name or a label, such as `+10%`, `$80/bbl` or `▲1円20銭`. */
export interface Amount {
  end: number;
  sign: "" | "+" | "-";
  /** Decimal text, without its sign. */
  size: string;
  unit: "" | "yen" | "percent" | "dollars" | "days";
  /** What it is a price of: `kwh`, `kl`, `t`, `bbl`, `$` or `contract`. */
  per?: string;
  /** The 30 of `15/30`. */
  of?: string;
}

export function wholeNumber(value: string, low: number, high: number): number | undefined {
  const number = Number(value);
  return /^\d+$/.test(value) && number >= low && number <= high ? number : undefined;
}

/** `per` is the one thing that the amount may say it is a price of. */
export function isYen(amount: Amount, per?: string): boolean {
  return (amount.unit === "" || amount.unit === "yen") && !amount.of && (!amount.per || amount.per === per);
}

/** Yen to the sen, up to a limit either way. */
export function senOf(amount: Amount, limit: number, per?: string): Millis | undefined {
  const { sign, size } = amount;
  if (!isYen(amount, per) || !/^\d+(\.\d\d?)?$/.test(size) || Number(size) > limit) return undefined;
  return toMillis(sign === "-" ? `-${size}` : size);
}

export function wholeYenOf(amount: Amount, least: number): number | undefined {
  return isYen(amount) ? wholeNumber(amount.size, least, LIMITS.totalYen) : undefined;
}
