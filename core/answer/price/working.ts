import { windowOf } from "../../domain/calendar/day.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { FUEL_UNITS, FUELS } from "../../domain/fuels.js";
import { roundHalfAwayToSen } from "../../domain/money/rounding.js";
import type { Adjustment } from "../../fuel/adjustment.js";
import { weightedSum } from "../../fuel/average.js";
import { countedAverage, unroundedAdjustment } from "../../fuel/formula.js";
import { type ImportPrice, isApproximate } from "../../fuel/import-prices.js";
import type { Term } from "../../fuel/term.js";
import type { UnitPrice } from "../../fuel/unit-price.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf } from "../../text/estimates.js";
import type { Fact, Facts } from "../view.js";
import { priceViewText } from "./text.js";

function fuelPriceText(
  t: Catalogue,
  figure: Pick<ImportPrice, "yen" | "tolerance" | "outlook">,
  per: "kl" | "t",
): string {
  return aboutIf(t, t.withUnit(t.whole(figure.yen), t.per[per]), isApproximate(figure));
}

export function unitPriceText(t: Catalogue, { fuel, per }: UnitPrice): string {
  return t.withUnit(t.signed(fuel), t.per[per]);
}

export function termText(t: Catalogue, part: Term): string {
  return aboutIf(t, t.signed(part.amount), isEstimated(part));
}

/** Empty where no formula gives the price. */
export function averageSum(t: Catalogue, { derivation }: Adjustment): string {
  if (!derivation) return "";
  const { working } = derivation.average;
  if (!working) return t.answers.ownAverage;
  const { prices, weights } = working;
  const sum = weightedSum(weights, (fuel) => prices[fuel].yen);
  const parts = FUELS.filter((fuel) => Number(weights[fuel]) > 0).map(
    (fuel) => `${t.whole(prices[fuel].yen)} × ${weights[fuel]}`,
  );
  return `${parts.join(" + ")} = ${t.decimal(sum.toFixed())}`;
}

/** Empty where no formula gives the price. */
export function formulaSum(t: Catalogue, { derivation }: Adjustment): string {
  if (!derivation) return "";
  const { average, formula } = derivation;
  const counted = countedAverage(formula, average.yen);
  const unrounded = t.decimal(unroundedAdjustment(formula, average.yen).toFixed());
  const sum = `(${t.whole(counted)} − ${t.whole(formula.basePrice)}) × ${formula.baseUnit} ÷ 1,000 = ${unrounded}`;
  return counted < average.yen ? t.bracketed(sum, t.answers.cappedAt(t.whole(counted))) : sum;
}

export function capFacts(t: Catalogue, { derivation }: Adjustment): Fact[] {
  if (!derivation) return [];
  const { cap } = derivation.formula;
  const value =
    cap === undefined ? t.names.noCap : priceViewText[t.language].capDistance(derivation.average.yen - cap, cap);
  return [{ label: priceViewText[t.language].fromCap, value }];
}

export function formulaFacts(t: Catalogue, price: Adjustment): Fact[] {
  if (!price.derivation) return [];
  const { figures } = t.names;
  const { average, fuel } = price.derivation;
  return [
    {
      label: figures.average,
      value: fuelPriceText(t, average, "kl"),
      detail: averageSum(t, price),
    },
    {
      label: price.published
        ? t.bracketed(figures["unit-price"], priceViewText[t.language].byFormula)
        : figures["unit-price"],
      value: t.withUnit(termText(t, fuel), t.per[price.per]),
      detail: formulaSum(t, price),
    },
  ];
}

/** From the spot prices to the market term. */
export function marketFacts(t: Catalogue, { market }: Adjustment): Fact[] {
  if (!market) return [];
  const { formula, prices, sum, mean, factor, unrounded } = market;
  const perKwh = (amount: string): string => t.withUnit(amount, t.per.kwh);
  const weighted = `${prices.all_day} × ${formula.all_day_weight} + ${prices.daytime} × ${formula.daytime_weight}`;
  return [
    { label: priceViewText[t.language].marketWindow, value: t.period(prices) },
    { label: priceViewText[t.language].allDayMean, value: perKwh(prices.all_day) },
    { label: priceViewText[t.language].daytimeMean(formula.daytime), value: perKwh(prices.daytime) },
    {
      label: priceViewText[t.language].marketMean,
      value: perKwh(t.sen(mean)),
      detail: `${weighted} = ${t.decimal(sum.toFixed())}`,
    },
    {
      label: t.names.figures.market,
      value: perKwh(t.signed(roundHalfAwayToSen(unrounded))),
      detail: `(${t.sen(mean)} − ${formula.market_base}) × ${factor} = ${t.decimal(unrounded.toFixed())}`,
    },
  ];
}

/** From the import prices to the unit price. No block where there is nothing to show. */
export function working(t: Catalogue, price: Adjustment): Facts[] {
  const prices = price.derivation?.average.working?.prices;
  const inputs: Fact[] = prices
    ? [
        { label: t.names.figures.window, value: t.period(windowOf(price.query.month)) },
        ...FUELS.map((fuel) => ({
          label: t.names.figures[fuel],
          value: fuelPriceText(t, prices[fuel], FUEL_UNITS[fuel]),
        })),
      ]
    : [];
  const facts = [...inputs, ...formulaFacts(t, price), ...marketFacts(t, price)];
  return facts.length > 0 ? [{ type: "facts", title: t.answers.working, facts }] : [];
}
