import { oncePerBook, type RateBook } from "../../book/book.js";
import { toDecimalText, toMillis } from "../../domain/money/millis.js";
import { Refusal, unlessRefused } from "../../domain/refusal.js";
import { adjustmentFor, type Adjustment } from "../../fuel/adjustment.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { amountAt, sumOfTerms, type Term, type TermId } from "../../fuel/term.js";
import { phrase } from "../reading.js";
import type { Figure } from "./figures.js";

// Utilities print several sums of a month's terms under much the same label. The formula can tell which one a price is.

const withoutPublished = oncePerBook((book): RateBook => ({ ...book, tables: { ...book.tables, "unit-prices": [] } }));

export function derivedFor(book: RateBook, query: UnitPriceQuery): Adjustment | undefined {
  return unlessRefused(() => adjustmentFor(withoutPublished(book), query));
}

function sumWithout(derived: Adjustment | undefined, ...ids: TermId[]): Term | undefined {
  const terms = [...(derived?.terms ?? [])].flatMap(([id, term]) => (ids.includes(id) ? [] : [term]));
  return derived && terms.every((term): term is Term => !(term instanceof Refusal)) ? sumOfTerms(terms) : undefined;
}

function fits(value: string, term: Term | undefined): boolean {
  return term !== undefined && amountAt(term, -1) <= toMillis(value) && toMillis(value) <= amountAt(term, 1);
}

/** 燃料費調整単価(補助込み) is the slip's price, unless it is just that less the island adjustment. */
export function lacksIsland({ value, facets }: Figure, derived: Adjustment | undefined): boolean {
  if (facets.figure !== "price" || derived?.terms.has("market")) return false;
  return fits(value, sumWithout(derived, "island")) && !fits(value, sumWithout(derived));
}

/** Where a header is silent on the subsidy and the price shows that our reading is wrong, bills would be too. */
export function refuseHiddenSubsidy({ facets, value, heading, refuse }: Figure, derived: Adjustment | undefined): void {
  if (facets.isNamed || facets.withSubsidy !== undefined) return;
  const isAny = (...lists: TermId[][]): boolean => lists.some((ids) => fits(value, sumWithout(derived, ...ids)));
  const isSubsidised = isAny([], ["island"], ["island", "market"]);
  if (isSubsidised === isAny(["subsidy"], ["subsidy", "island"], ["subsidy", "island", "market"])) return;
  if (isSubsidised && facets.figure === "price") throw refuse(phrase((i) => i.looksSubsidised(value, heading)));
  if (!isSubsidised && facets.figure === "net") throw refuse(phrase((i) => i.looksUnsubsidised(value, heading)));
}

/** What the formula gives instead, where it gives something else. */
export function formulaInstead(
  column: "price" | "net",
  value: string,
  derived: Adjustment | undefined,
): string | undefined {
  const expected = column === "net" ? sumWithout(derived) : sumWithout(derived, "market", "island", "subsidy");
  return expected && !fits(value, expected) ? toDecimalText(expected.amount) : undefined;
}
