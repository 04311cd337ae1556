import { notOnRecord } from "../refusal.js";
import type { Phrase } from "../../text/catalogue.js";

export interface Range {
  low: number;
  high: number;
}

/** What a reader must know about a figure. With any doubt it is an estimate; remarks only inform. */
export interface Certainty {
  doubts: Phrase[];
  remarks: Phrase[];
  range?: Range;
}

export function isEstimated({ doubts }: Certainty): boolean {
  return doubts.length > 0;
}

/** Undefined where the figures all agree. */
export function rangeOf(figures: readonly number[]): Range | undefined {
  const low = Math.min(...figures);
  const high = Math.max(...figures);
  return low < high ? { low, high } : undefined;
}

/** For the word `exact`. */
export function requireExact({ doubts }: Certainty): void {
  if (doubts.length > 0) throw notOnRecord((t) => t.errors.notExact(t.sentences(doubts.map((doubt) => doubt(t)))));
}

export function exactIfAsked<T extends Certainty>(figure: T, isAsked: boolean | undefined): T {
  if (isAsked) requireExact(figure);
  return figure;
}
