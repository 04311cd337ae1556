import { Refusal } from "../domain/refusal.js";
import type { Phrase } from "../text/catalogue.js";
import { badInput, inWords } from "../text/refusal.js";

export function inFile(name: string, words: Phrase): Phrase {
  return (t) => t.headed(t.quoted(name), words(t));
}

/** Among several files, a refusal says which. */
export function refusalIn(name: string, refusal: Refusal): Refusal {
  return badInput(inFile(name, inWords(refusal).phrase));
}
