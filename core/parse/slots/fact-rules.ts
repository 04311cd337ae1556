import type { FactMeanings } from "./facts.js";
import { ANY_BILL, ANY_FACT, type Rules } from "./rule.js";

// Both are filled by the reader of sentences, so that a cell never loads their words.
export const FACT_RULES: Rules<FactMeanings> = {
  fact: { takenBy: ANY_FACT, spell: ({ topic, term, when }) => [topic, term, when].filter(Boolean).join(" ") },
  billLine: { takenBy: [...ANY_BILL, "notice"], asksFor: "bill", spell: () => "" },
};
