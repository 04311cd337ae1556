import { rangeText } from "../answer/answer.js";
import { isEstimated, type Certainty } from "../domain/certainty/certainty.js";
import type { Catalogue } from "../text/catalogue.js";
import { wordDoubts } from "../text/reasons.js";

/** Starts with `exact` or `estimated` in either language, so that a formula can test it. */
export function statusText(t: Catalogue, certainty: Certainty, write: (end: number) => string): string {
  if (!isEstimated(certainty)) return "exact";
  const { range, doubts } = certainty;
  const label = range ? `estimated (${rangeText(t, range, write)})` : "estimated";
  return `${label}: ${t.sentences(wordDoubts(t, doubts))}`;
}
