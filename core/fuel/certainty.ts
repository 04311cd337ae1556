import { reachOf, type RateBook } from "../book/book.js";
import { revisionDays, seriesOf } from "../book/lookup.js";
import { monthOf } from "../domain/calendar/day.js";
import { rangeOf, type Certainty, type Doubt, type Remark } from "../domain/certainty/certainty.js";
import { Refusal } from "../domain/refusal.js";
import { isMetered } from "../domain/supply.js";
import { countedAverage } from "./formula.js";
import { fuelAt, netOf, netPriceAt, type PriceFigures } from "./net-price.js";
import { assumesNoSubsidy } from "./subsidy.js";
import type { SupplyRule } from "./supply-rule.js";

export interface PriceCertainty extends Certainty {
  /** Doubts about the formula itself, which no range can cover. */
  formulaDoubts: Doubt[];
}

function doubtsOfFormula(book: RateBook, { query, formula, average }: PriceFigures, rule: SupplyRule): Doubt[] {
  const reachesCap = average.yen + average.tolerance > Number(average.scheme.cap);
  const enters = (field: string): boolean => {
    if (field === "capped") return reachesCap;
    if (field === "cap") return formula.cap !== undefined;
    return !field.includes("unit") || countedAverage(formula, average.yen) !== formula.basePrice;
  };
  const doubts = rule.unverified.filter(enters).map((field): Doubt => ({ code: "unverified", field }));
  if (query.whatIf && query.month > reachOf(book).newest) doubts.push({ code: "assumed-terms" });
  if (isMetered(query.supply) && assumesNoSubsidy(book, query)) doubts.push({ code: "assumed-no-subsidy" });
  return doubts;
}

function remarksOn(book: RateBook, { query, average, net }: PriceFigures): Remark[] {
  const remarks: Remark[] = [];
  if (average.confirmed && average.working?.prices.crude.tolerance) remarks.push({ code: "confirmed-average" });
  const revised = revisionDays(seriesOf(book, "schemes", query.area)).find((day) => monthOf(day) === query.month);
  if (revised) remarks.push({ code: "new-formula", day: revised });
  if (net instanceof Refusal) remarks.push({ code: "left-out", problem: net.problem });
  return remarks;
}

export function estimatedPrices({ query, average }: PriceFigures): Doubt {
  return {
    code: "estimated-prices",
    month: query.month,
    tolerance: average.tolerance || (average.crude?.tolerance ?? 0),
  };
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
  else if (average.tolerance > 0) remarks.unshift({ code: "same-across-tolerance" });
  if (rule.unverified.includes("capped")) ends.push(fuelAt({ ...formula, cap: undefined }, average, 0));
  return { formulaDoubts, doubts, remarks, range: rangeOf(ends) };
}
