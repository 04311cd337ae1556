import { toYenNumber } from "../domain/money/millis.js";
import { Refusal } from "../domain/refusal.js";
import { termOf, type Adjustment } from "../fuel/adjustment.js";
import type { Term } from "../fuel/term.js";
import type { Value } from "./cells.js";

/** Blank where the term is not on record: a table holds no errors, and a zero would be a figure. */
export function termValue(term: Term | Refusal, sign: 1 | -1 = 1): Value {
  return term instanceof Refusal ? "" : toYenNumber(sign * term.amount);
}

/** The island adjustment, the subsidy as a positive amount, and the net price. */
export function netValues(price: Adjustment): [Value, Value, Value] {
  if (price.net instanceof Refusal) return ["", "", ""];
  return [termValue(termOf(price, "island")), termValue(termOf(price, "subsidy"), -1), termValue(price.net)];
}
