import { Refusal } from "../domain/refusal.js";
import { sumOfTerms, type Term, type TermId, type Terms } from "./term.js";

/** A net price, and the terms that add up to it. */
export interface Net extends Term {
  parts: [TermId, Term][];
}

/** The first term that is not on record stands in for the sum. */
export function netOfTerms(terms: Terms): Net | Refusal {
  const parts: Net["parts"] = [];
  for (const [id, part] of terms) {
    if (part instanceof Refusal) return part;
    parts.push([id, part]);
  }
  return { ...sumOfTerms(parts.map(([, part]) => part)), parts };
}
