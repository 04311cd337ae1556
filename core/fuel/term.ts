import { rangeOf, type Certainty, type Doubt } from "../domain/certainty/certainty.js";
import type { Millis } from "../domain/money/millis.js";
import type { Refusal } from "../domain/refusal.js";
import type { Shift } from "./query.js";

/** The parts of the price on a customer's slip, in the order that it adds them up. */
export type TermId = "fuel" | "market" | "island" | "subsidy";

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

/** The terms of one month share its estimated prices, so the first to doubt them speaks for all. */
function distinct(doubts: Doubt[]): Doubt[] {
  if (doubts.length < 2) return doubts;
  const keys = doubts.map((doubt) => (doubt.code === "estimated-prices" ? doubt.code : JSON.stringify(doubt)));
  return doubts.filter((_, index) => keys.indexOf(keys[index] ?? "") === index);
}

export function term(amount: Millis, fixedDoubts: Doubt[] = [], margin?: Margin): Term {
  const range = margin && rangeOf([amount, ...margin.ends]);
  const marginDoubts = margin && range ? distinct(margin.doubts) : [];
  return { amount, range, fixedDoubts, marginDoubts, doubts: distinct([...marginDoubts, ...fixedDoubts]), remarks: [] };
}

export function amountAt({ amount, range }: Term, shift: Shift): Millis {
  if (!range || shift === 0) return amount;
  return shift < 0 ? range.low : range.high;
}

export function doubtsOfTerms(terms: readonly Term[]): Doubt[] {
  return distinct(terms.flatMap(({ doubts }) => doubts));
}

export function sumOfTerms(terms: readonly Term[]): Term {
  const sumAt = (shift: Shift): Millis => terms.reduce((sum, each) => sum + amountAt(each, shift), 0);
  return term(sumAt(0), distinct(terms.flatMap(({ fixedDoubts }) => fixedDoubts)), {
    ends: [sumAt(-1), sumAt(1)],
    doubts: terms.flatMap(({ marginDoubts }) => marginDoubts),
  });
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
