import { YEN } from "../../domain/money/millis.js";
import type { WhatIf } from "../../fuel/what-if.js";
import { badWords } from "../problems.js";
import { refuseTogether, type Words } from "../read/words.js";
import type { Slot } from "../slots/meanings.js";
import { slotsOf } from "../slots/table.js";

// The highest subsidy so far was 10 yen, so a larger figure after the bare word is a bill's whole discount.
const LARGEST_LIKELY_SUBSIDY = 10 * YEN;

export function whatIfOf(words: Words): WhatIf | undefined {
  const { crude, lng, coal, avg, fx, subsidy, surcharge } = words.meanings;
  if ((crude ?? lng ?? coal ?? avg ?? fx ?? subsidy ?? surcharge) === undefined) return undefined;
  const { subsidy: word = "" } = words.typed;
  if ((subsidy ?? 0) > LARGEST_LIKELY_SUBSIDY && !word.includes("=")) throw badWords({ code: "misplaced", word });
  // A price off a slip already has the subsidy taken off.
  refuseTogether(words, "slipPrice", ["subsidy"]);
  // Crude may stand beside an own average, because the island adjustment needs it.
  refuseTogether(words, "avg", ["lng", "coal"]);
  if (fx && ![crude, lng, coal].some((price) => price?.unit === "dollars")) {
    throw badWords({ code: "rate-without-dollars", word: words.typed.fx ?? "" }, "crude=$80 fx=150");
  }
  return { crude, lng, coal, avg, fx, subsidy, surcharge };
}

/** The words that assume something about a bill, and so have no place where a real one is checked. */
export const ASSUMING_SLOTS: readonly Slot[] = ["outlook", "subsidy", "surcharge"];

export function refuseAssumptions({ typed }: Words): void {
  const word = typed.outlook ?? typed.subsidy ?? typed.surcharge;
  if (word !== undefined) throw badWords({ code: "misplaced", word });
}

/** A market term is one month's own. An outlook has none on record, so the user's figure may serve all its months. */
export function slotsOfSeries({ meanings }: Words, kind: "months" | "trend"): readonly Slot[] {
  return meanings.outlook ? [...slotsOf(kind), "market"] : slotsOf(kind);
}
