import type { Meaning, Slot } from "../slots/meanings.js";
import { quantity } from "./quantities.js";
import { VOCABULARY } from "./vocabulary.js";
import { fillSlot, noWords, type Words } from "./words.js";

const USE_OR_SIZE = /^(0|[1-9]\d{0,4})(kWh|A|kVA)$/;
const MONTH = /^20\d\d-(?:0[1-9]|1[0-2])$/;
/** Words for these mean the same whatever stands beside them. */
const SELF_CONTAINED: readonly Slot[] = ["area", "debit", "uncapped", "language", "exact", "share"];

function meaningOf(word: string): Meaning | undefined {
  if (word > ":") {
    const meaning = VOCABULARY.get(word);
    return meaning && SELF_CONTAINED.includes(meaning[0]) ? meaning : undefined;
  }
  if (MONTH.test(word)) return ["month", word];
  const [, value, unit] = USE_OR_SIZE.exec(word) ?? [];
  return value === undefined ? undefined : quantity(unit === "kWh" ? "kwh" : (unit as "A" | "kVA"), value, word);
}

/**
 * A short cut for most commands, buttons and cells, such as `30A 250kWh 2026-01 tokyo`. It gives what the tokens
 * would, and nothing for any other text.
 */
export function plainWords(text: string): Words | undefined {
  const words = noWords();
  for (const word of text.split(" ")) {
    if (word === "") continue;
    const meaning = meaningOf(word);
    if (!meaning || meaning[0] in words.typed) return undefined;
    fillSlot(words, meaning, word);
  }
  return words;
}
