import type { RateBook } from "../book/book.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import { doubtsOfMarks } from "../domain/certainty/marks.js";
import { withoutScenarioRange } from "../domain/certainty/outlook.js";
import type { Millis } from "../domain/money/millis.js";
import { isHighVoltage } from "../domain/supply.js";
import { assumesTerms } from "./assumed.js";
import { type Average, averageBy } from "./average.js";
import { adjustment, countedAverage, type Formula } from "./formula.js";
import { usualPrices } from "./outlook/usual-range.js";
import type { UnitPriceQuery } from "./query.js";
import { type SupplyRule, UNIT_COLUMNS } from "./supply-rule.js";
import { term, type Term } from "./term.js";

/** The fuel term as the formula gives it from the import prices. */
export interface Derivation {
  average: Average;
  formula: Formula;
  fuel: Term;
}

/** For each field that may be unconfirmed, whether it enters this price. A field that is not listed always does. */
function fieldsEntering(query: UnitPriceQuery, rule: SupplyRule, averages: number[]): Record<string, boolean> {
  const { formula, otherReading, unitColumn } = rule;
  const isWeighed = query.whatIf?.avg?.unit !== "yen";
  return {
    ...Object.fromEntries(Object.values(UNIT_COLUMNS).map((column) => [column, false])),
    [unitColumn]: averages.some((yen) => countedAverage(formula, yen) !== formula.basePrice),
    alpha: isWeighed,
    beta: isWeighed,
    gamma: isWeighed,
    cap: (formula.cap ?? otherReading?.cap) !== undefined,
    high_to: isHighVoltage(query.supply),
    // A doubt about the cap gives the price a range in `derive`, so it is not counted again here.
    capped: false,
  };
}

export function derive(book: RateBook, query: UnitPriceQuery, rule: SupplyRule): Derivation {
  const { formula, otherReading, marks } = rule;
  const average = averageBy(book, query, rule, query.whatIf);
  const { yen, tolerance, outlook } = average;
  const averages = tolerance > 0 ? [yen, yen - tolerance, yen + tolerance] : [yen];
  const amountsBy = (reading: Formula): Millis[] =>
    outlook
      ? [adjustment(reading, yen), ...usualPrices(book, outlook, rule.weights, reading, yen)]
      : averages.map((each) => adjustment(reading, each));
  const amounts = amountsBy(formula);
  const others = otherReading ? amountsBy(otherReading) : amounts;

  const marginDoubts: Doubt[] =
    new Set(amounts).size > 1 ? [outlook?.doubt ?? { code: "estimated-prices", month: query.month, tolerance }] : [];
  if (others.some((other, index) => other !== amounts[index]))
    marginDoubts.push({ code: "unverified", field: "capped" });
  const fixedDoubts = [...rule.doubts, ...average.doubts];
  if (marks.length > 0) fixedDoubts.push(...doubtsOfMarks(marks, fieldsEntering(query, rule, averages)));
  if (!outlook && assumesTerms(book, query)) fixedDoubts.push({ code: "assumed-terms" });
  const fuel = term(amounts[0] as Millis, fixedDoubts, { ends: [...amounts, ...others], doubts: marginDoubts });
  return { average, formula, fuel: withoutScenarioRange(fuel) };
}
