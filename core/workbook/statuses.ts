import type { Gap } from "../book/missing.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import type { Refusal } from "../domain/refusal.js";
import { wordDoubt } from "../text/reasons.js";
import { inWords } from "../text/refusal.js";
import { STATUS, type WorkbookCatalogue } from "./wording.js";

// The usual sentences say which words to add to a command, so the workbook has shorter ones of its own.

export function doubtsText(w: WorkbookCatalogue, doubts: Doubt[]): string {
  const word = (doubt: Doubt): string => {
    if (doubt.code === "estimated-prices") return w.workbook.estimatedPrices;
    return doubt.code === "split-without-dates" ? w.workbook.split(doubt.day) : wordDoubt(w, doubt);
  };
  return w.sentences(doubts.map(word));
}

export function missingStatus(w: WorkbookCatalogue, refusal: Refusal): string {
  const { gap } = refusal.problem as { gap?: Gap };
  return `${STATUS.missing}: ${gap ? w.workbook.lacks(w.names.tables[gap.table]) : inWords(refusal).phrase(w)}`;
}
