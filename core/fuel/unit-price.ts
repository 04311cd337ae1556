import type { RateBook } from "../book/book.js";
import { cached } from "../domain/cached.js";
import type { Certainty } from "../domain/certainty/certainty.js";
import { merged } from "../domain/merged.js";
import type { Millis } from "../domain/money/millis.js";
import { Refusal } from "../domain/refusal.js";
import { type Adjustment, adjustmentFor, requireNet, termOf } from "./adjustment.js";
import { missing } from "./problems.js";
import type { UnitPriceQuery } from "./query.js";
import { doubtsOfTerms, type Term } from "./term.js";

/** An adjustment whose fuel term, the unit price (燃料費調整単価), is on record. */
export interface UnitPrice extends Adjustment, Certainty {
  fuel: Millis;
  fuelTerm: Term;
}

/** The fuel term, or the net price where only that is published. */
export function leadingTerm(price: Adjustment): { id: "fuel" | "net"; term: Term } {
  const fuel = termOf(price, "fuel");
  return fuel instanceof Refusal ? { id: "net", term: requireNet(price) } : { id: "fuel", term: fuel };
}

/** A doubt on any term makes the whole an estimate. The range is the leading term's. */
export function certaintyOfAdjustment(price: Adjustment): Certainty {
  const known = [...price.terms.values(), price.net].filter((part): part is Term => !(part instanceof Refusal));
  return { doubts: doubtsOfTerms(known), remarks: price.remarks, range: leadingTerm(price).term.range };
}

function withFuel(price: Adjustment): UnitPrice {
  const { id, term } = leadingTerm(price);
  if (id === "net") throw missing({ code: "only-net-published", month: price.query.month, net: term.amount });
  return merged(price, merged(certaintyOfAdjustment(price), { fuel: term.amount, fuelTerm: term }));
}

const unitPrices = new WeakMap<Adjustment, UnitPrice>();

/** Throws where only a net price is published. */
export function unitPrice(book: RateBook, query: UnitPriceQuery): UnitPrice {
  return cached(unitPrices, adjustmentFor(book, query), withFuel);
}
