import { windowOf } from "../../domain/calendar/day.js";
import { countedAverage, unroundedAdjustment } from "../../fuel/formula.js";
import type { UnitPrice } from "../../fuel/unit-price.js";
import { FUEL_UNITS, FUELS } from "../../fuel/what-if.js";
import type { Catalogue } from "../../text/catalogue.js";
import type { Fact, Facts } from "../view.js";

function fuelPriceText(t: Catalogue, yen: number, per: "kl" | "t", tolerance: number): string {
  const text = t.withUnit(t.whole(yen), t.per[per]);
  return tolerance > 0 ? t.about(text) : text;
}

export function unitPriceText(t: Catalogue, { fuel, per }: UnitPrice): string {
  return t.withUnit(t.signed(fuel), t.per[per]);
}

export function averageSum(t: Catalogue, { average: { working, scheme } }: UnitPrice): string {
  if (!working) return t.answers.ownAverage;
  const weights = { crude: scheme.alpha, lng: scheme.beta, coal: scheme.gamma };
  const terms = FUELS.filter((fuel) => Number(weights[fuel]) > 0).map(
    (fuel) => `${t.whole(working.prices[fuel].yen)} × ${weights[fuel]}`,
  );
  return `${terms.join(" + ")} = ${t.decimal(working.sum.toFixed())}`;
}

export function formulaSum(t: Catalogue, { average, formula }: UnitPrice): string {
  const counted = countedAverage(formula, average.yen);
  const unrounded = t.decimal(unroundedAdjustment(formula, average.yen).toFixed());
  const sum = `(${t.whole(counted)} − ${t.whole(formula.basePrice)}) × ${formula.baseUnit} ÷ 1,000 = ${unrounded}`;
  return counted < average.yen ? t.aside(sum, t.answers.cappedAt(t.whole(counted))) : sum;
}

export function capFacts(t: Catalogue, { average, formula: { cap } }: UnitPrice): Fact[] {
  return [
    {
      label: t.answers.fromCap,
      value: cap === undefined ? t.names.noCap : t.answers.capDistance(average.yen - cap, cap),
    },
  ];
}

export function formulaFacts(t: Catalogue, price: UnitPrice): Fact[] {
  const { figures } = t.names;
  const { yen, tolerance } = price.average;
  return [
    { label: figures.average, value: fuelPriceText(t, yen, "kl", tolerance), detail: averageSum(t, price) },
    { label: figures["unit-price"], value: unitPriceText(t, price), detail: formulaSum(t, price) },
  ];
}

/** From the import prices to the unit price. */
export function working(t: Catalogue, price: UnitPrice): Facts {
  const prices = price.average.working?.prices;
  const inputs: Fact[] = prices
    ? [
        { label: t.names.figures.window, value: t.period(windowOf(price.query.month)) },
        ...FUELS.map((fuel) => ({
          label: t.names.figures[fuel],
          value: fuelPriceText(t, prices[fuel].yen, FUEL_UNITS[fuel], prices[fuel].tolerance),
        })),
      ]
    : [];
  return { type: "facts", title: t.answers.working, facts: [...inputs, ...formulaFacts(t, price)] };
}
