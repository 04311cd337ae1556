import { Decimal } from "decimal.js";
import { cached } from "../cached.js";

/** Our own constructor, so that a program's global decimal.js settings cannot change a bill. */
export const Exact = Decimal.clone({ defaults: true, precision: 40 });
export type Exact = Decimal;

const recordedFigures = new Map<string, Exact>();

/** For the rate book's own figures, which are few and are read again for every month. */
export function recordedExact(text: string): Exact {
  return cached(recordedFigures, text, () => new Exact(text));
}

export const MILLION = 1_000_000;

const recordedFactors = new Map<string, number>();

function inMillionths(text: string): number {
  return new Exact(text).times(MILLION).toNumber();
}

/** A weight or a base unit has at most six decimals, so this is a whole number, and sums of its multiples are exact. */
export function recordedMillionths(text: string): number {
  return cached(recordedFactors, text, inMillionths);
}
