import type { Meaning, Meanings, Slot } from "../slots/meanings.js";
import { SLOT_RULES, SLOTS } from "../slots/table.js";
import { entriesFor } from "./lexicon.js";

/** Words that carry no number, in lower case. */
export const VOCABULARY = new Map(
  SLOTS.flatMap((slot) =>
    (SLOT_RULES[slot].words ?? []).flatMap(([value, words]) => entriesFor(words, [slot, value] as Meaning)),
  ),
);

/** What a lower-case word says, if it is a word for that slot. */
export function valueNamed<S extends Slot>(word: string, slot: S): Meanings[S] | undefined {
  const meaning = VOCABULARY.get(word);
  return meaning?.[0] === slot ? (meaning[1] as Meanings[S]) : undefined;
}
