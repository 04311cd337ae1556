import { isEstimated } from "../../domain/certainty/certainty.js";
import { outlookOf } from "../../domain/certainty/outlook.js";
import { type Millis, toYenNumber } from "../../domain/money/millis.js";
import { Refusal } from "../../domain/refusal.js";
import { priceAtCap } from "../../fuel/formula.js";
import type { Term } from "../../fuel/term.js";
import { extremes, type Point, pointsIn } from "../../report/price-series.js";
import type { Catalogue } from "../../text/catalogue.js";
import { outlookText } from "../../text/outlook.js";
import { rangeText } from "../answer.js";
import type { TrendChart, TrendPoint } from "../view.js";
import { hasOwnSlipPrice, type SeriesRow } from "./series.js";
import { slipPriceText } from "./slip-text.js";
import { priceViewText } from "./text.js";
import { termText } from "./working.js";

function capOf({ price: { rule } }: Point): Millis | undefined {
  return rule && priceAtCap(rule.formula);
}

function bandOf(t: Catalogue, term: Term): TrendPoint["band"] {
  if (outlookOf(term) !== "outlook" || !term.range) return undefined;
  const { low, high } = term.range;
  return { low: toYenNumber(low), high: toYenNumber(high), text: rangeText(t, term.range, t.signed) };
}

/** The slip's price is a second line where it leaves the first in any month. */
export function trendChart(t: Catalogue, rows: readonly SeriesRow[]): TrendChart {
  const text = priceViewText[t.language];
  const { figure, points } = pointsIn(rows);
  const [{ term: lowest }, { term: highest }] = extremes(points);
  // A cap is drawn only where the prices keep at least half of the chart's height.
  const ceiling = 2 * highest.amount - lowest.amount;
  const showsSlip = figure !== "net" && rows.some(hasOwnSlipPrice);
  const byMonth = new Map(points.map((point) => [point.price.query.month, point]));
  const pointOf = ({ query: { month } }: SeriesRow): TrendPoint => {
    const point = byMonth.get(month);
    if (!point) return { month, estimated: false, text: t.names.notOnRecord };
    const { term, price } = point;
    const cap = figure === "net" ? undefined : capOf(point);
    const net = showsSlip && !(price.net instanceof Refusal) ? price.net : undefined;
    return {
      month,
      value: toYenNumber(term.amount),
      cap: cap !== undefined && cap <= ceiling ? toYenNumber(cap) : undefined,
      estimated: isEstimated(term),
      text: termText(t, term),
      slip: net && { value: toYenNumber(net.amount), text: termText(t, net) },
      ahead: outlookOf(term),
      band: bandOf(t, term),
    };
  };
  return {
    type: "trend",
    title: t.bracketed(t.names.figures[figure], t.per[points[0].price.per]),
    legend: {
      price: t.names.figures[figure],
      slip: slipPriceText[t.language].slipPrice,
      estimate: t.names.estimate,
      cap: text.capLine,
      band: text.usualRange,
      ...outlookText[t.language].labels,
    },
    points: rows.map(pointOf),
  };
}
