import type { Range } from "../domain/certainty/certainty.js";
import type { RateBook } from "../book/book.js";
import { schemeFor, type When } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import type { Row } from "../book/tables.js";
import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import { type Fuel, FUELS } from "../domain/fuels.js";
import { type Exact, recordedExact } from "../domain/money/exact.js";
import { roundHalfUpTo100Yen } from "../domain/money/rounding.js";
import { confirmsAverage } from "./confirmed.js";
import { doubtsOnPrices } from "./doubted-rows.js";
import { type ImportPrice, importPrices, inWholeSteps } from "./import-prices.js";
import { marginScale } from "./margin.js";
import type { Outlook, WhenAhead } from "./outlook/outlook.js";
import { usualAverages } from "./outlook/usual-range.js";
import { missing } from "./problems.js";
import { roundedAverage, type Weights, weightsOf } from "./weights.js";
import { ownPriceInYen, shareOfRecord, type WhatIf } from "./what-if.js";

export interface Weighting {
  weights: Weights;
  /** The area's formula, if these are its weights. Published figures can confirm only that formula's average. */
  scheme?: Row<"schemes">;
}

/** The average fuel price (平均燃料価格) and what it rests on. */
export interface Average {
  month: Month;
  /** Yen/kl, to the nearest 100. */
  yen: number;
  tolerance: number;
  /** The month's published figures confirm the average, although the import prices are estimates. */
  confirmed: boolean;
  /** Doubts on the import prices that the tolerance does not cover. */
  doubts: Doubt[];
  /** Set where it rests on expected prices. Its doubt is then among the others. */
  outlook?: Outlook;
  /** The usual range of an outlook. */
  range?: Range;
  /** Absent for an own average. */
  working?: { prices: Record<Fuel, ImportPrice>; weights: Weights };
}

export function weightedSum(weights: Weights, priceOf: (fuel: Fuel) => number): Exact {
  const part = (fuel: Fuel): Exact => recordedExact(weights[fuel]).times(priceOf(fuel));
  return part("crude").plus(part("lng")).plus(part("coal"));
}

export function requireScheme(book: RateBook, area: Area, when: When): Row<"schemes"> {
  const scheme = schemeFor(book, area, when);
  if (scheme) return scheme;
  const isOnRecord = (month: Month): unknown => schemeFor(book, area, { month });
  throw missing({ code: "no-formula", area, gap: gapIn(book, "schemes", when.month, isOnRecord) });
}

/**
 * The errors of the three prices partly cancel in the month's own average. A what-if can undo that by changing one,
 * so each error then counts in full.
 */
function changedTolerance(prices: Record<Fuel, ImportPrice>, weights: Weights): number {
  const tolerances = FUELS.filter((fuel) => Number(weights[fuel]) > 0).map((fuel) => prices[fuel].tolerance);
  return Math.max(
    Math.max(0, ...tolerances) * marginScale(weights),
    weightedSum(weights, (fuel) => prices[fuel].tolerance).toNumber(),
  );
}

function weightedAverage(book: RateBook, when: WhenAhead, { weights, scheme }: Weighting, whatIf: WhatIf): Average {
  const { month } = when;
  const prices = importPrices(book, when, whatIf);
  const yen = roundedAverage(weights, (fuel) => prices[fuel].yen);
  const working = { prices, weights };
  const outlook = prices.crude.outlook ?? prices.lng.outlook ?? prices.coal.outlook;
  if (outlook) {
    const range = usualAverages(book, outlook, weights, yen);
    return { month, yen, tolerance: 0, confirmed: false, doubts: [outlook.doubt], outlook, range, working };
  }
  const isChanged = FUELS.some((fuel) => whatIf[fuel]);
  const confirmed = !isChanged && scheme !== undefined && confirmsAverage(book, scheme, month);
  const tolerance = isChanged ? changedTolerance(prices, weights) : prices.crude.tolerance * marginScale(weights);
  return {
    month,
    yen,
    tolerance: confirmed ? 0 : inWholeSteps(tolerance),
    confirmed,
    doubts: FUELS.some((fuel) => shareOfRecord(whatIf[fuel]) > 0) ? doubtsOnPrices(book, month) : [],
    working,
  };
}

export function averageBy(book: RateBook, when: WhenAhead, weighting: Weighting, whatIf: WhatIf = {}): Average {
  const { avg } = whatIf;
  if (!avg) return weightedAverage(book, when, weighting, whatIf);
  const recorded = (): Average => weightedAverage(book, when, weighting, {});
  const yen = roundHalfUpTo100Yen(ownPriceInYen("avg", avg, undefined, () => recorded().yen));
  const share = shareOfRecord(avg);
  const { tolerance = 0, doubts = [], outlook } = share > 0 ? recorded() : {};
  return { month: when.month, yen, tolerance: inWholeSteps(share * tolerance), confirmed: false, doubts, outlook };
}

/** By the area's low-voltage weights. */
export function averageFuelPrice(book: RateBook, area: Area, when: WhenAhead, whatIf?: WhatIf): Average {
  const scheme = requireScheme(book, area, when);
  return averageBy(book, when, { weights: weightsOf(scheme), scheme }, whatIf);
}
