import type { RateBook } from "../book/book.js";
import { cached } from "../domain/cached.js";
import type { Certainty, Doubt } from "../domain/certainty/certainty.js";
import type { Millis } from "../domain/money/millis.js";
import { Refusal } from "../domain/refusal.js";
import { adjustmentFor, requireNet, termOf, type Adjustment } from "./adjustment.js";
import type { Average } from "./average.js";
import type { Derivation } from "./derivation.js";
import type { Formula } from "./formula.js";
import { netPriceAt, type NetPrice } from "./net-price.js";
import type { Net } from "./net.js";
import { missing } from "./problems.js";
import type { UnitPriceQuery } from "./query.js";
import { doubtsOfTerms, type Term } from "./term.js";

/** The fuel cost adjustment unit price (燃料費調整単価). */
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

/** The fuel term, or the net price where only that is published. */
export function leadingTerm(price: Adjustment): { id: "fuel" | "net"; term: Term } {
  const fuel = termOf(price, "fuel");
  return fuel instanceof Refusal ? { id: "net", term: requireNet(price) } : { id: "fuel", term: fuel };
}

/** A doubt of any term makes the whole an estimate. The range is the leading term's. */
export function certaintyOfAdjustment(price: Adjustment): Certainty {
  const known = [...price.terms.values(), price.net].filter((part): part is Term => !(part instanceof Refusal));
  return { doubts: doubtsOfTerms(known), remarks: price.remarks, range: leadingTerm(price).term.range };
}

function withFuel(adjustment: Adjustment): UnitPrice {
  const fuelTerm = termOf(adjustment, "fuel");
  if (fuelTerm instanceof Refusal)
    throw missing({ code: "only-net-published", month: adjustment.query.month, net: requireNet(adjustment).amount });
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

/** Throws where only a net price is published. */
export function asUnitPrice(adjustment: Adjustment): UnitPrice {
  return cached(unitPrices, adjustment, withFuel);
}

export function unitPrice(book: RateBook, query: UnitPriceQuery): UnitPrice {
  return asUnitPrice(adjustmentFor(book, query));
}
