import { rangeOf, type Certainty, type Doubt, type Range } from "../domain/certainty/certainty.js";
import type { Millis } from "../domain/money/millis.js";
import type { Refusal } from "../domain/refusal.js";
import type { Shift } from "./query.js";

/** The parts of the price on a customer's slip, in the order that it adds them up. */
export const TERM_IDS = ["fuel", "market", "island", "subsidy"] as const;

export type TermId = (typeof TERM_IDS)[number];

/** A signed amount, with how far it can be trusted. */
export interface Term extends Certainty {
  amount: Millis;
  /** Doubts that no range can cover. */
  fixedDoubts: Doubt[];
  /** Why it has a range. Empty where it has none. */
  marginDoubts: Doubt[];
}

/** A term that does not apply is absent. One that applies and is not on record is a refusal, never a zero. */
export type Terms = ReadonlyMap<TermId, Term | Refusal>;

/** `ends` are the other amounts that it could be, and `doubts` why. */
interface Margin {
  ends: Millis[];
  doubts: Doubt[];
}

// A book caches thousands of terms and most have no doubts, so they share one empty list.
const NONE = Object.freeze([]) as never[];

/** Drops repeated doubts. All terms of a month rest on the same estimated prices, so that doubt is kept once. */
function distinct(doubts: Doubt[]): Doubt[] {
  if (doubts.length < 2) return doubts;
  const keys = doubts.map((doubt) => (doubt.code === "estimated-prices" ? doubt.code : JSON.stringify(doubt)));
  return doubts.filter((_, index) => keys.indexOf(keys[index] ?? "") === index);
}

function termWithin(amount: Millis, range: Range | undefined, fixedDoubts: Doubt[], why: Doubt[]): Term {
  const marginDoubts = range ? distinct(why) : NONE;
  const doubts = distinct(range ? marginDoubts.concat(fixedDoubts) : fixedDoubts);
  return { amount, range, fixedDoubts, marginDoubts, doubts, remarks: NONE };
}

export function term(amount: Millis, fixedDoubts: Doubt[] = NONE, margin?: Margin): Term {
  return termWithin(amount, margin && rangeOf([amount, ...margin.ends]), fixedDoubts, margin?.doubts ?? NONE);
}

export function amountAt({ amount, range }: Term, shift: Shift): Millis {
  if (!range || shift === 0) return amount;
  return shift < 0 ? range.low : range.high;
}

export function doubtsOfTerms(terms: readonly Term[]): Doubt[] {
  return distinct(terms.flatMap(({ doubts }) => doubts));
}

export function sumOfTerms(terms: readonly Term[]): Term {
  let amount = 0;
  let low = 0;
  let high = 0;
  let fixedDoubts: Doubt[] = NONE;
  let marginDoubts: Doubt[] = NONE;
  for (const each of terms) {
    amount += each.amount;
    low += amountAt(each, -1);
    high += amountAt(each, 1);
    if (each.fixedDoubts.length > 0) fixedDoubts = fixedDoubts.concat(each.fixedDoubts);
    if (each.range) marginDoubts = marginDoubts.concat(each.marginDoubts);
  }
  return termWithin(amount, low < high ? { low, high } : undefined, distinct(fixedDoubts), marginDoubts);
}

/** `times` is a whole number. */
export function multiplied(each: Term, times: number, furtherDoubts: Doubt[] = []): Term {
  // Adding zero turns -0 into 0.
  const productAt = (shift: Shift): Millis => amountAt(each, shift) * times + 0;
  return term(productAt(0), [...each.fixedDoubts, ...furtherDoubts], {
    ends: [productAt(-1), productAt(1)],
    doubts: each.marginDoubts,
  });
}
