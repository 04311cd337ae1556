import { type Month, yearOf } from "../../domain/calendar/month.js";
import { type Certainty, isEstimated } from "../../domain/certainty/certainty.js";
import { type Millis, toYenNumber } from "../../domain/money/millis.js";
import { Refusal } from "../../domain/refusal.js";
import { priceAtCap } from "../../fuel/formula.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { certaintyOfAdjustment } from "../../fuel/unit-price.js";
import { unitPriceWords } from "../../parse/spell/price-words.js";
import { acrossMonths, adjustmentsIn, type Entry, extremes, type Point, pointsIn } from "../../report/price-series.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf } from "../../text/estimates.js";
import { type Answer, type AnswerContext, joinedByDots, priced, pricedView } from "../answer.js";
import type { Fact, Facts, TrendPoint } from "../view.js";
import type { ListResult } from "./results.js";
import { columnsFor, columnTitle, entryCells, entryResult, sharedRemarks } from "./series.js";
import { supplyText } from "./subject.js";
import { priceViewText } from "./text.js";
import { termText } from "./working.js";

// Past this many months, a list of lines is summed up by year.
const DIGEST_MONTHS = 24;

function monthOfPoint({ price }: Point): Month {
  return price.query.month;
}

function capOf({ price: { rule } }: Point): Millis | undefined {
  return rule && priceAtCap(rule.formula);
}

/** A cap is drawn only where the prices keep at least half of the chart's height. */
function chartPoints(t: Catalogue, entries: Entry[], points: Point[], showsCap: boolean): TrendPoint[] {
  const [{ term: lowest }, { term: highest }] = extremes(points);
  const ceiling = 2 * highest.amount - lowest.amount;
  const byMonth = new Map(points.map((point) => [monthOfPoint(point), point]));
  return entries.map(({ query: { month } }) => {
    const point = byMonth.get(month);
    if (!point) return { month, estimated: false, text: t.names.notOnRecord };
    const cap = showsCap ? capOf(point) : undefined;
    return {
      month,
      value: toYenNumber(point.term.amount),
      cap: cap !== undefined && cap <= ceiling ? toYenNumber(cap) : undefined,
      estimated: isEstimated(point.term),
      text: termText(t, point.term),
    };
  });
}

function digestOf(t: Catalogue, title: string, charted: TrendPoint[], points: Point[]): Facts {
  if (charted.length <= DIGEST_MONTHS)
    return { type: "facts", title, facts: charted.map(({ month, text }) => ({ label: t.month(month), value: text })) };
  const facts = [...new Set(points.map(monthOfPoint).map(yearOf))].map((year) => {
    const [lowest, highest] = extremes(points.filter((point) => yearOf(monthOfPoint(point)) === year));
    return { label: String(year), value: t.span(termText(t, lowest.term), termText(t, highest.term)) };
  });
  return { type: "facts", title: priceViewText[t.language].byYear, facts };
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
  if (doubted.length > 0) doubts.unshift({ code: "estimated-months", months: doubted.map(({ month }) => month) });
  if (absent.length > 0) remarks.unshift({ code: "missing-months", months: absent });
  if (new Set(prices.flatMap(({ rule }) => rule?.formula.basePrice ?? [])).size > 1)
    remarks.push({ code: "base-changed" });
  return { doubts, remarks };
}

export function trendAnswer(context: AnswerContext, query: UnitPriceQuery, lastMonth: Month): Answer<ListResult> {
  const { book, t } = context;
  const { figures } = t.names;
  const entries = acrossMonths(book, query, lastMonth, context.exact);
  const { figure, points } = pointsIn(entries);
  const [first, last = points[0]] = [points[0], points.at(-1)];
  const certainty = certaintyOf(entries);
  const unit = t.per[first.price.per];
  const charted = chartPoints(t, entries, points, figure !== "net");
  const columns = columnsFor(entries);
  const view = pricedView(context, query, certainty, {
    figure: t.withUnit(`${termText(t, first.term)} → ${termText(t, last.term)}`, unit),
    subject: joinedByDots([
      priceViewText[t.language].trend,
      figure === "net" && figures.net,
      t.names.areas[query.area],
      t.span(t.month(query.month), t.month(lastMonth)),
      supplyText(t, last.price),
    ]),
    blocks: [
      {
        type: "trend",
        title: t.bracketed(figures[figure], unit),
        legend: { exact: t.names.exact, estimate: t.names.estimate, cap: priceViewText[t.language].capLine },
        points: charted,
      },
      { type: "facts", facts: summary(t, points, first, last) },
      {
        type: "table",
        columns: [figures.month, ...columns.map((column) => columnTitle(t, column, columns))],
        labelColumns: 1,
        rows: entries.map((entry) => {
          const cells = entryCells(t, entry);
          return [t.month(entry.query.month), ...columns.map((column) => cells[column])];
        }),
        digest: digestOf(t, figures[figure], charted, points),
      },
    ],
  });
  const results = entries.map((entry) => entryResult(context, entry));
  return {
    result: { ...priced(context, "trend", query, certainty, String), results },
    view,
    words: unitPriceWords(query, `${query.month}..${lastMonth}`),
  };
}
