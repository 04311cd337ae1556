import type { RateBook } from "../book/book.js";
import { cached } from "../domain/cached.js";
import type { Certainty, Doubt } from "../domain/certainty/certainty.js";
import type { Millis } from "../domain/money/millis.js";
import { Refusal } from "../domain/refusal.js";
import { adjustmentFor, termOf, type Adjustment } from "./adjustment.js";
import type { Average } from "./average.js";
import type { Derivation } from "./derivation.js";
import type { Formula } from "./formula.js";
import { netPriceAt, type NetPrice } from "./net-price.js";
import type { Net } from "./net.js";
import { missing } from "./problems.js";
import type { UnitPriceQuery } from "./query.js";
import { doubtsOfTerms, type Term } from "./term.js";

/** The fuel cost adjustment unit price (燃料費調整単価). The range is its own; a doubt of any term makes it an estimate. */
export interface UnitPrice extends Adjustment, Certainty {
  fuel: Millis;
  fuelTerm: Term;
  net: (Net & NetPrice) | Refusal;
  /** @deprecated Use `derivation`. */
  average: Average;
  /** @deprecated Use `derivation`. */
  formula: Formula;
  /** @deprecated Use the net price's `fixedDoubts`. */
  formulaDoubts: Doubt[];
}

export function certaintyOfAdjustment({ terms, remarks }: Adjustment): Certainty {
  return {
    doubts: doubtsOfTerms([...terms.values()].filter((part): part is Term => !(part instanceof Refusal))),
    remarks,
  };
}

function withFuel(adjustment: Adjustment): UnitPrice {
  const fuelTerm = termOf(adjustment, "fuel");
  if (fuelTerm instanceof Refusal) throw fuelTerm;
  const { net } = adjustment;
  const derivation = (): Derivation => {
    if (adjustment.derivation) return adjustment.derivation;
    throw missing({ code: "no-plan-formula", plan: adjustment.plan?.name ?? "" });
  };
  return {
    ...adjustment,
    ...certaintyOfAdjustment(adjustment),
    fuel: fuelTerm.amount,
    fuelTerm,
    range: fuelTerm.range,
    net: net instanceof Refusal ? net : { ...net, ...netPriceAt(undefined, adjustment, 0) },
    get average() {
      return derivation().average;
    },
    get formula() {
      return derivation().formula;
    },
    formulaDoubts: net instanceof Refusal ? fuelTerm.fixedDoubts : net.fixedDoubts,
  };
}

const unitPrices = new WeakMap<Adjustment, UnitPrice>();

export function unitPrice(book: RateBook, query: UnitPriceQuery): UnitPrice {
  return cached(unitPrices, adjustmentFor(book, query), withFuel);
}
