import type { RateBook } from "../book/book.js";
import type { Millis } from "../domain/money/millis.js";
import { Refusal } from "../domain/refusal.js";
import type { Average } from "./average.js";
import { adjustment, type Formula } from "./formula.js";
import { islandAdjustment } from "./island.js";
import type { Shift, UnitPriceQuery } from "./query.js";
import type { Per } from "./supply-rule.js";

/** The three parts of the price on a customer's slip (燃料費等調整単価). The subsidy is positive. */
export interface NetPrice {
  fuel: Millis;
  island: Millis;
  subsidy: Millis;
}

/** A unit price and what it was calculated from. */
export interface PriceFigures {
  query: UnitPriceQuery;
  average: Average;
  formula: Formula;
  per: Per;
  fuel: Millis;
  /** A refusal where the formula's price is known but the island adjustment or the subsidy is not. */
  net: NetPrice | Refusal;
}

export function netOf({ fuel, island, subsidy }: NetPrice): Millis {
  return fuel + island - subsidy;
}

export function fuelAt(formula: Formula, average: Average, shift: Shift): Millis {
  return adjustment(formula, average.yen + shift * average.tolerance);
}

export function isApproximate({ tolerance, confirmed, crude }: Average): boolean {
  return tolerance > 0 || (!confirmed && (crude?.tolerance ?? 0) > 0);
}

/** Throws where the net price is not on record. */
export function netPriceAt(book: RateBook, price: PriceFigures, shift: Shift): NetPrice {
  const { net, query, formula, average } = price;
  if (net instanceof Refusal) throw net;
  if (shift === 0 || !isApproximate(average)) return net;
  const island = islandAdjustment(book, query, average, shift);
  return { fuel: fuelAt(formula, average, shift), island, subsidy: net.subsidy };
}
