import { oncePerBook, reachOf, type RateBook } from "../book/book.js";
import { revisionDays, seriesOf } from "../book/lookup.js";
import { monthOf } from "../calendar/day.js";
import { rangeOf, type Certainty } from "../certainty.js";
import type { Millis } from "../money/millis.js";
import { attempt, notOnRecord, Refusal } from "../refusal.js";
import { isMetered } from "../supply.js";
import type { Phrase } from "../text/catalogue.js";
import { averageFuelPrice, type Average } from "./average.js";
import { adjustment, countedAverage, type Formula } from "./formula.js";
import { islandAdjustment } from "./island.js";
import type { Shift, UnitPriceQuery } from "./query.js";
import { assumesNoSubsidy, subsidy } from "./subsidy.js";
import { supplyTerms, type Per, type SupplyTerms } from "./supply-terms.js";

/** The three parts of the price on a customer's slip (燃料費等調整単価). The subsidy is positive. */
export interface NetPrice {
  fuel: Millis;
  island: Millis;
  subsidy: Millis;
}

/** The fuel cost adjustment unit price (燃料費調整単価). */
export interface UnitPrice extends Certainty {
  query: UnitPriceQuery;
  average: Average;
  formula: Formula;
  per: Per;
  fuel: Millis;
  /** A refusal where the formula's price is known but the island adjustment or the subsidy is not. */
  net: NetPrice | Refusal;
  /** Doubts about the formula itself, which no range can cover. */
  formulaDoubts: Phrase[];
}

export function netOf({ fuel, island, subsidy }: NetPrice): Millis {
  return fuel + island - subsidy;
}

function fuelAt(formula: Formula, average: Average, shift: Shift): Millis {
  return adjustment(formula, average.yen + shift * average.tolerance);
}

function isApproximate({ tolerance, confirmed, crude }: Average): boolean {
  return tolerance > 0 || (!confirmed && (crude?.tolerance ?? 0) > 0);
}

/** Throws where the net price is not on record. */
export function netPriceAt(book: RateBook, price: UnitPrice, shift: Shift): NetPrice {
  const { net, query, formula, average } = price;
  if (net instanceof Refusal) throw net;
  if (shift === 0 || !isApproximate(average)) return net;
  const island = islandAdjustment(book, query, average, shift);
  return { fuel: fuelAt(formula, average, shift), island, subsidy: net.subsidy };
}

function formulaDoubts(
  book: RateBook,
  query: UnitPriceQuery,
  terms: SupplyTerms,
  formula: Formula,
  average: Average,
): Phrase[] {
  const reachesCap = average.yen + average.tolerance > Number(average.scheme.cap);
  const enters = (field: string): boolean => {
    if (field === "capped") return reachesCap;
    if (field === "cap") return formula.cap !== undefined;
    return !field.includes("unit") || countedAverage(formula, average.yen) !== formula.basePrice;
  };
  const doubts = terms.unverified.filter(enters).map(
    (field): Phrase =>
      (t) =>
        t.notes.unverified(field),
  );
  if (query.whatIf && query.month > reachOf(book).newest) doubts.push((t) => t.notes.assumedTerms);
  if (isMetered(query.supply) && assumesNoSubsidy(book, query)) doubts.push((t) => t.notes.assumedNoSubsidy);
  return doubts;
}

function remarksOn(book: RateBook, { query, average, net }: UnitPrice): Phrase[] {
  const remarks: Phrase[] = [];
  if (average.confirmed && average.working?.prices.crude.tolerance) remarks.push((t) => t.notes.confirmedAverage);
  const revised = revisionDays(seriesOf(book, "schemes", query.area)).find((day) => monthOf(day) === query.month);
  if (revised) remarks.push((t) => t.notes.newFormula(revised));
  if (net instanceof Refusal) remarks.push(net.phrase);
  return remarks;
}

function derive(book: RateBook, query: UnitPriceQuery): UnitPrice {
  const average = averageFuelPrice(book, query.area, query, query.whatIf);
  const terms = supplyTerms(book, average.scheme, query.supply, query.month);
  const cap = terms.capped && !query.uncapped ? Number(average.scheme.cap) : undefined;
  const formula = { basePrice: Number(average.scheme.base_price), baseUnit: terms.baseUnit, cap };
  const fuel = fuelAt(formula, average, 0);
  const net = isMetered(query.supply)
    ? attempt(() => ({ fuel, island: islandAdjustment(book, query, average, 0), subsidy: subsidy(book, query) }))
    : notOnRecord((t) => t.notes.flatRateLeavesOut);
  const doubts = formulaDoubts(book, query, terms, formula, average);
  const price: UnitPrice = {
    query,
    average,
    formula,
    per: terms.per,
    fuel,
    net,
    formulaDoubts: doubts,
    doubts: [...doubts],
    remarks: [],
  };
  price.remarks = remarksOn(book, price);

  const ends = average.tolerance > 0 ? [fuelAt(formula, average, -1), fuelAt(formula, average, 1)] : [fuel];
  const netVaries =
    !(net instanceof Refusal) && netOf(netPriceAt(book, price, -1)) !== netOf(netPriceAt(book, price, 1));
  if (rangeOf(ends) || netVaries) price.doubts.unshift(estimatedPrices(price));
  else if (average.tolerance > 0) price.remarks.unshift((t) => t.notes.sameAcrossTolerance);
  if (terms.unverified.includes("capped")) ends.push(fuelAt({ ...formula, cap: undefined }, average, 0));
  price.range = rangeOf(ends);
  return price;
}

export function estimatedPrices({ query, average }: UnitPrice): Phrase {
  return (t) => t.notes.estimatedPrices(query.month, average.tolerance || (average.crude?.tolerance ?? 0));
}

const derivedPrices = oncePerBook(() => new Map<string, UnitPrice>());

/** A month's recorded prices are derived once for each book; what-ifs have no bound and are not kept. */
export function unitPrice(book: RateBook, query: UnitPriceQuery): UnitPrice {
  if (query.whatIf || query.day) return derive(book, query);
  const { area, month, supply, uncapped = false } = query;
  const key = `${area} ${month} ${supply} ${uncapped}`;
  const prices = derivedPrices(book);
  const price = prices.get(key) ?? derive(book, { area, month, supply, uncapped });
  prices.set(key, price);
  return price;
}

/** The unit price that the cap allows, for charts. */
export function priceAtCap({ formula }: UnitPrice): Millis | undefined {
  return formula.cap === undefined ? undefined : adjustment(formula, formula.cap);
}
