import type { Area } from "../domain/areas.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import type { RefusalCode } from "../domain/refusal.js";
export interface Failure {
  ok: false;
  error: {
    code: RefusalCode;
    message: string;
    /** The user's words that are at fault, masked as in the message. A month of a series has none. */
    words?: string[];
    /** Each suggested command in full, as `/bill …`. */
    suggestions?: string[];
    /** Where a bill's prices are not on record: how to give the caller's own. */
    hint?: string;
  };
}

export interface Priced<Kind extends string> {
  ok: true;
  kind: Kind;
  area: Area;
  month: string;
  estimated: boolean;
  /** Why it is an estimate, then anything else worth knowing. */
  notes: string[];
  /** The doubts that `notes` puts into words, each as a code and its values. */
  reasons: Doubt[];
  /** Of the headline figure, where it has one. */
  range?: { low: string; high: string };
  /** Set where the prices are the user's own. */
  whatIf?: true;
  /** Set where the word `outlook` priced a month that is not on record. */
  outlook?: true;
}
