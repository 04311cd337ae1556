import { DEFAULT_AREA } from "../../domain/areas.js";
import type { Meanings } from "../slots/meanings.js";

// With bill-words.ts and price-words.ts, the reverse of parsing: words that ask a question again, whole, whatever the
// defaults and the date then are.

export function joined(words: (string | false | undefined)[]): string {
  return words.filter(Boolean).join(" ");
}

/** A plan is spelled by its id alone, so the rest of this is never read. */
export function planMeaning(id: string): Meanings["namedPlans"] {
  return [{ id, name: id, area: DEFAULT_AREA }];
}
