import type { RateBook } from "../../book/book.js";
import { cachedByArguments } from "../../domain/cached.js";
import { addMonths } from "../../domain/calendar/month.js";
import { rangeOf, type Range } from "../../domain/certainty/certainty.js";
import type { Held } from "../../domain/certainty/price-reasons.js";
import { type Millis, SEN } from "../../domain/money/millis.js";
import { adjustment, type Formula, priceAtCap } from "../formula.js";
import { roundedAverage, type Weights } from "../weights.js";
import { type FuelPrices, lastOfWindow, pricesFromImports } from "./forecast.js";
import type { Outlook } from "./outlook.js";

// An outlook's range comes from running its method on every past bill, with only the imports that were known then.

const USUAL_SHARE = 0.9;

/** Each past bill's import prices as they were expected `ahead` months before, and as they turned out. */
const backtest = cachedByArguments((book: RateBook, holds: Held["holds"], ahead: number) =>
  book.tables["fuel-prices"].flatMap(({ month }) => {
    const newestThen = addMonths(month, -ahead);
    const expected = pricesFromImports(book, holds === "imports" ? month : newestThen, lastOfWindow(newestThen));
    const actual = pricesFromImports(book, month, lastOfWindow(month));
    return expected && actual ? [{ expected, actual }] : [];
  }),
);

/** The value that nine in ten are within, read between the two nearest where none stands exactly there. */
function ninetiethPercentile(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const rank = USUAL_SHARE * sorted.length;
  const [below = 0, above = below] = [sorted[Math.floor(rank) - 1], sorted[Math.floor(rank)]];
  return below + (rank % 1) * (above - below);
}

/** The usual error of the average in yen or, given a base unit, of the unit price before any cap. */
const usualError = cachedByArguments(
  (
    book: RateBook,
    holds: Held["holds"],
    ahead: number,
    crude: string,
    lng: string,
    coal: string,
    basePrice: number,
    baseUnit?: string,
  ): number => {
    const figureAt = (prices: FuelPrices): number => {
      const average = roundedAverage({ crude, lng, coal }, (fuel) => prices[fuel]);
      return baseUnit ? adjustment({ basePrice, baseUnit }, average) : average;
    };
    const errors = backtest(book, holds, ahead).map(({ expected, actual }) =>
      Math.abs(figureAt(expected) - figureAt(actual)),
    );
    const step = baseUnit ? SEN : 100;
    return Math.round(ninetiethPercentile(errors) / step) * step;
  },
);

function errorOf(book: RateBook, { ahead, doubt }: Outlook, { crude, lng, coal }: Weights, formula?: Formula): number {
  if (doubt.code === "scenario") return 0;
  return usualError(book, doubt.holds, ahead, crude, lng, coal, formula?.basePrice ?? 0, formula?.baseUnit);
}

/** The usual range of an average fuel price. A scenario has none. */
export function usualAverages(book: RateBook, outlook: Outlook, weights: Weights, average: number): Range | undefined {
  const error = errorOf(book, outlook, weights);
  return rangeOf([average - error, average + error]);
}

/** The two ends of a unit price's usual range. The cap is applied last, so above it both ends may be the same. */
export function usualPrices(
  book: RateBook,
  outlook: Outlook,
  weights: Weights,
  formula: Formula,
  average: number,
): Millis[] {
  const uncapped = adjustment({ ...formula, cap: undefined }, average);
  const error = errorOf(book, outlook, weights, formula);
  return [uncapped - error, uncapped + error].map((end) => Math.min(end, priceAtCap(formula) ?? Infinity));
}
