import type { Month } from "../../domain/calendar/month.js";
import { type Certainty, isEstimated } from "../../domain/certainty/certainty.js";
import { outlookOf } from "../../domain/certainty/outlook.js";
import { Refusal } from "../../domain/refusal.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import type { Term } from "../../fuel/term.js";
import { certaintyOfAdjustment } from "../../fuel/unit-price.js";
import { unitPriceWords } from "../../parse/spell/price-words.js";
import { acrossMonths, adjustmentsIn, type Entry, extremes, type Point, pointsIn } from "../../report/price-series.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf } from "../../text/estimates.js";
import { type Answer, type AnswerContext, joinedByDots, priced } from "../answer.js";
import { pricedView } from "../priced-view.js";
import type { Fact } from "../view.js";
import type { ListResult } from "./results.js";
import { entryResult, hasOwnSlipPrice, type SeriesRow, sharedRemarks, withChanges } from "./series.js";
import { slipPriceText } from "./slip-text.js";
import { supplyText } from "./subject.js";
import { priceViewText } from "./text.js";
import { trendChart } from "./trend-chart.js";
import { trendTable } from "./trend-table.js";
import { termText } from "./working.js";

function monthOfPoint({ price }: Point): Month {
  return price.query.month;
}

/** A single month has no change to show. */
function fromTo(t: Catalogue, first: Term, last: Term): string {
  return first === last ? termText(t, first) : `${termText(t, first)} → ${termText(t, last)}`;
}

/** The slip's price in the first month and the last, with the last month's change. */
function slipTrend(t: Catalogue, rows: readonly SeriesRow[], unit: string): string | undefined {
  const nets = rows.flatMap(({ query: { month }, adjustment: price, change }) =>
    price instanceof Refusal || price.net instanceof Refusal ? [] : [{ month, net: price.net, change: change.net }],
  );
  const [first, last] = [nets[0], nets.at(-1)];
  if (!first || !last || !rows.some(hasOwnSlipPrice)) return undefined;
  const text = slipPriceText[t.language];
  const line = text.slipIs(t.withUnit(fromTo(t, first.net, last.net), unit), undefined);
  return last.change?.amount ? text.lastChange(line, last.month, last.change) : line;
}

function summary(t: Catalogue, points: Point[], first: Point, last: Point): Fact[] {
  const [lowest, highest] = extremes(points);
  const when = (point: Point): string => t.month(monthOfPoint(point));
  const atCap = points
    .filter(({ price: { derivation } }) => derivation && derivation.average.yen >= (derivation.formula.cap ?? Infinity))
    .map(monthOfPoint);
  return [
    {
      label: t.names.figures.difference,
      value: aboutIf(
        t,
        t.signed(last.term.amount - first.term.amount),
        isEstimated(first.term) || isEstimated(last.term),
      ),
      detail: `${when(first)} → ${when(last)}`,
    },
    { label: priceViewText[t.language].highest, value: termText(t, highest.term), detail: when(highest) },
    { label: priceViewText[t.language].lowest, value: termText(t, lowest.term), detail: when(lowest) },
    ...(atCap.length > 0
      ? [
          {
            label: priceViewText[t.language].atCap,
            value: priceViewText[t.language].monthCount(atCap.length),
            detail: t.months(atCap),
          },
        ]
      : []),
  ];
}

function certaintyOf(entries: Entry[]): Certainty {
  const prices = adjustmentsIn(entries);
  const doubted = prices
    .map((price) => ({ month: price.query.month, ...certaintyOfAdjustment(price) }))
    .filter(isEstimated);
  const absent = entries.filter(({ adjustment }) => adjustment instanceof Refusal).map(({ query }) => query.month);
  const doubts = doubted.flatMap((each) => each.doubts).filter(({ code }) => code !== "estimated-prices");
  const remarks = sharedRemarks(prices);
  // An outlook gives its own reason.
  const months = doubted.filter((each) => !outlookOf(each)).map(({ month }) => month);
  if (months.length > 0) doubts.unshift({ code: "estimated-months", months });
  if (absent.length > 0) remarks.unshift({ code: "missing-months", months: absent });
  if (new Set(prices.flatMap(({ rule }) => rule?.formula.basePrice ?? [])).size > 1)
    remarks.push({ code: "base-changed" });
  return { doubts, remarks };
}

export function trendAnswer(context: AnswerContext, query: UnitPriceQuery, lastMonth: Month): Answer<ListResult> {
  const { book, t } = context;
  const { figures } = t.names;
  const entries = withChanges(book, acrossMonths(book, query, lastMonth, context.exact));
  const { figure, points } = pointsIn(entries);
  const [first, last = points[0]] = [points[0], points.at(-1)];
  const certainty = certaintyOf(entries);
  const unit = t.per[first.price.per];
  const chart = trendChart(t, entries);
  const firstAhead = chart.points.find(({ ahead }) => ahead);
  const view = pricedView(context, query, certainty, {
    figure: t.withUnit(fromTo(t, first.term, last.term), unit),
    estimateLabel:
      firstAhead?.ahead && priceViewText[t.language].aheadFrom(chart.legend[firstAhead.ahead], firstAhead.month),
    beside: figure === "net" ? undefined : slipTrend(t, entries, unit),
    subject: joinedByDots([
      priceViewText[t.language].trend,
      figure === "net" && figures.net,
      t.names.areas[query.area],
      t.span(t.month(query.month), t.month(lastMonth)),
      supplyText(t, last.price),
    ]),
    blocks: [chart, { type: "facts", facts: summary(t, points, first, last) }, trendTable(t, entries, chart)],
  });
  // The headline would otherwise pass for the first and last of the months that were asked about.
  if (monthOfPoint(first) !== query.month || monthOfPoint(last) !== lastMonth)
    view.qualifier = joinedByDots([priceViewText[t.language].onlyOnRecord(points.map(monthOfPoint)), view.qualifier]);
  const results = entries.map((entry) => entryResult(context, entry));
  return {
    result: { ...priced(context, "trend", query, certainty, String), results },
    view,
    words: unitPriceWords(query, `${query.month}..${lastMonth}`),
  };
}
