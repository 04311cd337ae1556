import { reachOf, type RateBook } from "../book/book.js";
import { revisionDays, seriesOf } from "../book/lookup.js";
import { monthOf } from "../domain/calendar/day.js";
import { rangeOf, type Certainty } from "../domain/certainty/certainty.js";
import { Refusal } from "../domain/refusal.js";
import { isMetered } from "../domain/supply.js";
import type { Phrase } from "../text/catalogue.js";
import { countedAverage } from "./formula.js";
import { fuelAt, netOf, netPriceAt, type PriceFigures } from "./net-price.js";
import { assumesNoSubsidy } from "./subsidy.js";
import type { SupplyRule } from "./supply-rule.js";

export interface PriceCertainty extends Certainty {
  /** Doubts about the formula itself, which no range can cover. */
  formulaDoubts: Phrase[];
}

function doubtsOfFormula(book: RateBook, { query, formula, average }: PriceFigures, rule: SupplyRule): Phrase[] {
  const reachesCap = average.yen + average.tolerance > Number(average.scheme.cap);
  const enters = (field: string): boolean => {
    if (field === "capped") return reachesCap;
    if (field === "cap") return formula.cap !== undefined;
    return !field.includes("unit") || countedAverage(formula, average.yen) !== formula.basePrice;
  };
  const doubts = rule.unverified.filter(enters).map(
    (field): Phrase =>
      (t) =>
        t.notes.unverified(field),
  );
  if (query.whatIf && query.month > reachOf(book).newest) doubts.push((t) => t.notes.assumedTerms);
  if (isMetered(query.supply) && assumesNoSubsidy(book, query)) doubts.push((t) => t.notes.assumedNoSubsidy);
  return doubts;
}

function remarksOn(book: RateBook, { query, average, net }: PriceFigures): Phrase[] {
  const remarks: Phrase[] = [];
  if (average.confirmed && average.working?.prices.crude.tolerance) remarks.push((t) => t.notes.confirmedAverage);
  const revised = revisionDays(seriesOf(book, "schemes", query.area)).find((day) => monthOf(day) === query.month);
  if (revised) remarks.push((t) => t.notes.newFormula(revised));
  if (net instanceof Refusal) remarks.push(net.phrase);
  return remarks;
}

export function estimatedPrices({ query, average }: PriceFigures): Phrase {
  return (t) => t.notes.estimatedPrices(query.month, average.tolerance || (average.crude?.tolerance ?? 0));
}

export function certaintyOfPrice(book: RateBook, price: PriceFigures, rule: SupplyRule): PriceCertainty {
  const { formula, average, fuel, net } = price;
  const formulaDoubts = doubtsOfFormula(book, price, rule);
  const doubts = [...formulaDoubts];
  const remarks = remarksOn(book, price);
  const ends = average.tolerance > 0 ? [fuelAt(formula, average, -1), fuelAt(formula, average, 1)] : [fuel];
  const netVaries =
    !(net instanceof Refusal) && netOf(netPriceAt(book, price, -1)) !== netOf(netPriceAt(book, price, 1));
  if (rangeOf(ends) || netVaries) doubts.unshift(estimatedPrices(price));
  else if (average.tolerance > 0) remarks.unshift((t) => t.notes.sameAcrossTolerance);
  if (rule.unverified.includes("capped")) ends.push(fuelAt({ ...formula, cap: undefined }, average, 0));
  return { formulaDoubts, doubts, remarks, range: rangeOf(ends) };
}
