import type { RateBook } from "../book/book.js";
import { type Certainty, type Doubt, rangeOf } from "../domain/certainty/certainty.js";
import { withoutScenarioRange } from "../domain/certainty/outlook.js";
import { type Fuel, FUELS } from "../domain/fuels.js";
import { recordedExact } from "../domain/money/exact.js";
import type { Millis } from "../domain/money/millis.js";
import { roundHalfAwayToSen, roundHalfUpTo100Yen } from "../domain/money/rounding.js";
import { weightedSum } from "../fuel/average.js";
import type { Derivation } from "../fuel/derivation.js";
import { adjustment } from "../fuel/formula.js";
import type { UnitPriceQuery } from "../fuel/query.js";
import { amountAt, type Term } from "../fuel/term.js";
import { unitPrice, type UnitPrice } from "../fuel/unit-price.js";
import { changeFrom } from "./price-change.js";

/** `average` stands for the three fuels where a side has no import prices, and `published` for what no formula gives. */
export type PriceCauseId = Fuel | "average" | "cap" | "formula" | "published" | "rounding";

export interface PriceCause {
  id: PriceCauseId;
  amount: Millis;
}

/** Why one unit price differs from another. The range is the difference's. */
export interface PriceComparison extends Certainty {
  price: UnitPrice;
  other: UnitPrice;
  difference: Millis;
  /** Largest first. They add up to the difference exactly. */
  causes: PriceCause[];
  /** Absent unless both net prices are on record. */
  netDifference?: Term;
}

/** The formula changes first, at the other side's import prices. Each fuel then moves under this side's formula. */
function derivedCauses({ average, formula, fuel }: Derivation, other: Derivation): PriceCause[] {
  const [now, then] = [average.working, other.average.working];
  const earlier =
    now && then ? roundHalfUpTo100Yen(weightedSum(now.weights, (each) => then.prices[each].yen)) : other.average.yen;
  const uncapped = (yen: number): Millis => adjustment({ ...formula, cap: undefined }, yen);
  const moved = uncapped(average.yen) - uncapped(earlier);
  const byFuel = (each: Fuel): Millis => {
    const change = (now?.prices[each].yen ?? 0) - (then?.prices[each].yen ?? 0);
    return roundHalfAwayToSen(
      recordedExact(`${formula.baseUnit}e-3`)
        .times(now?.weights[each] ?? 0)
        .times(change),
    );
  };
  return [
    ...(now && then ? FUELS.map((id) => ({ id, amount: byFuel(id) })) : [{ id: "average" as const, amount: moved }]),
    { id: "cap", amount: fuel.amount - adjustment(formula, earlier) - moved },
    { id: "formula", amount: adjustment(formula, earlier) - other.fuel.amount },
  ];
}

function causesOf(price: UnitPrice, other: UnitPrice): PriceCause[] {
  const difference = price.fuel - other.fuel;
  if (!price.derivation || !other.derivation)
    return [{ id: (price.published ?? other.published) ? "published" : "formula", amount: difference }];
  const derived = price.derivation.fuel.amount - other.derivation.fuel.amount;
  const causes = derivedCauses(price.derivation, other.derivation);
  const rounding = causes.reduce((rest, { amount }) => rest - amount, derived);
  return [...causes, { id: "published", amount: difference - derived }, { id: "rounding", amount: rounding }];
}

// These would not say which of the two months they mean.
const OF_ONE_AVERAGE = ["confirmed-average", "same-across-tolerance"];

function isBaseRevised({ query, rule }: UnitPrice, other: UnitPrice): boolean {
  const isOneSeries = (["area", "supply", "plan"] as const).every((key) => query[key] === other.query[key]);
  return (
    isOneSeries &&
    rule !== undefined &&
    other.rule !== undefined &&
    rule.formula.basePrice !== other.rule.formula.basePrice
  );
}

function hasEstimatedPrices({ derivation }: UnitPrice): boolean {
  return FUELS.some((fuel) => derivation?.average.working?.prices[fuel].tolerance);
}

export function comparePrices(book: RateBook, query: UnitPriceQuery, otherQuery: UnitPriceQuery): PriceComparison {
  const [price, other] = [unitPrice(book, query), unitPrice(book, otherQuery)];
  const causes = causesOf(price, other)
    .filter(({ amount }) => amount !== 0)
    .sort((a, b) => Math.abs(b.amount) - Math.abs(a.amount));
  const doubtsOf = ({ query: { month }, doubts }: UnitPrice): Doubt[] =>
    doubts.map((doubt) => (query.month === otherQuery.month || "month" in doubt ? doubt : { ...doubt, about: month }));
  const remarks = [price, other].flatMap((side) => side.remarks.filter(({ code }) => !OF_ONE_AVERAGE.includes(code)));
  if (causes.some(({ id }) => FUELS.some((fuel) => fuel === id)) && [price, other].some(hasEstimatedPrices))
    remarks.unshift({ code: "approximate-causes" });
  if (isBaseRevised(price, other)) remarks.push({ code: "base-changed" });

  return withoutScenarioRange({
    price,
    other,
    difference: price.fuel - other.fuel,
    causes,
    netDifference: changeFrom(other, price).net,
    doubts: [...doubtsOf(price), ...doubtsOf(other)],
    remarks,
    range: rangeOf([
      amountAt(price.fuelTerm, -1) - amountAt(other.fuelTerm, 1),
      amountAt(price.fuelTerm, 1) - amountAt(other.fuelTerm, -1),
    ]),
  });
}
