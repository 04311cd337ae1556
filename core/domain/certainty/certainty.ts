import type { Month } from "../calendar/month.js";
import { type Problem, Refusal } from "../refusal.js";
import type { BillDoubt, BillRemark } from "./bill-reasons.js";
import type { Unverified } from "./marks.js";
import type { OutlookDoubt, PriceDoubt, PriceRemark } from "./price-reasons.js";

/** `about` says which of two bills it concerns. */
export type Doubt = (PriceDoubt | OutlookDoubt | BillDoubt | Unverified) & { about?: Month };

/** `left-out` says why a figure beside the main one is not given. A caution is shown before the figure is used. */
export type Remark = (PriceRemark | BillRemark | { code: "left-out"; problem: Problem }) & { isCaution?: true };

export interface NotExact {
  code: "not-exact";
  doubts: Doubt[];
}

export interface Range {
  low: number;
  high: number;
}

/** How far each end of an outlook's fuel prices moves a total. Totals with the same `months` move together. */
export interface Swing extends Range {
  /** The area and the months of the outlook. */
  months: string;
}

/** What a reader must know about a figure. With any doubt it is an estimate; remarks only inform. */
export interface Certainty {
  doubts: Doubt[];
  remarks: Remark[];
  range?: Range;
  swing?: Swing;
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

interface Total {
  total: number;
  range?: Range;
}

/** A total without a range is both of its own ends. */
export function endsOf({ total, range }: Total): Range {
  return range ?? { low: total, high: total };
}

/** For the word `exact`. */
export function requireExact({ doubts }: Certainty): void {
  const problem: NotExact = { code: "not-exact", doubts };
  if (doubts.length > 0) throw new Refusal("not-on-record", problem);
}

export function exactIfAsked<T extends Certainty>(figure: T, isAsked: boolean | undefined): T {
  if (isAsked) requireExact(figure);
  return figure;
}
