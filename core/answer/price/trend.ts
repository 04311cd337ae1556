import { yearOf, type Month } from "../../domain/calendar/month.js";
import { isEstimated, type Certainty } from "../../domain/certainty/certainty.js";
import { toYenNumber } from "../../domain/money/millis.js";
import { Refusal } from "../../domain/refusal.js";
import { priceAtCap } from "../../fuel/formula.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import type { UnitPrice } from "../../fuel/unit-price.js";
import { unitPriceWords } from "../../parse/price-words.js";
import { acrossMonths, pricesIn, type Entry } from "../../report/price-series.js";
import type { Catalogue } from "../../text/catalogue.js";
import { dotted, marked, priced, pricedView, type Answer, type Answering } from "../answer.js";
import type { Fact, Facts, TrendPoint } from "../view.js";
import type { ListResult } from "./results.js";
import { entryCells, entryResult } from "./series.js";
import { supplyText } from "./unit-price.js";

// Past this many months, a list of lines is summed up by year.
const DIGEST_MONTHS = 24;

function figureOf(t: Catalogue, price: UnitPrice): string {
  return marked(t.signed(price.fuel), isEstimated(price));
}

function extremes(prices: readonly UnitPrice[]): [lowest: UnitPrice, highest: UnitPrice] {
  const sorted = prices.toSorted((a, b) => a.fuel - b.fuel);
  return [sorted[0], sorted.at(-1)] as [UnitPrice, UnitPrice];
}

function digestOf(t: Catalogue, entries: Entry[]): Facts {
  if (entries.length <= DIGEST_MONTHS) {
    const facts = entries.map((entry) => ({
      label: t.month(entry.query.month),
      value: entryCells(t, entry).unitPrice,
    }));
    return { type: "facts", title: t.names.figures["unit-price"], facts };
  }
  const prices = pricesIn(entries);
  const facts = [...new Set(prices.map(({ query }) => yearOf(query.month)))].map((year) => {
    const [lowest, highest] = extremes(prices.filter(({ query }) => yearOf(query.month) === year));
    return { label: String(year), value: t.span(figureOf(t, lowest), figureOf(t, highest)) };
  });
  return { type: "facts", title: t.answers.byYear, facts };
}

function pointOf(t: Catalogue, { query: { month }, price }: Entry): TrendPoint {
  if (price instanceof Refusal) return { month, estimated: false, text: t.names.notOnRecord };
  const cap = price.derivation && priceAtCap(price.derivation.formula);
  return {
    month,
    value: toYenNumber(price.fuel),
    cap: cap === undefined ? undefined : toYenNumber(cap),
    estimated: isEstimated(price),
    text: figureOf(t, price),
  };
}

function summary(t: Catalogue, prices: UnitPrice[], first: UnitPrice, last: UnitPrice): Fact[] {
  const [lowest, highest] = extremes(prices);
  const atCap = prices
    .filter(({ derivation }) => derivation && derivation.average.yen >= (derivation.formula.cap ?? Infinity))
    .map(({ query }) => query.month);
  return [
    {
      label: t.names.figures.difference,
      value: marked(t.signed(last.fuel - first.fuel), isEstimated(first) || isEstimated(last)),
      detail: `${t.month(first.query.month)} → ${t.month(last.query.month)}`,
    },
    { label: t.answers.highest, value: figureOf(t, highest), detail: t.month(highest.query.month) },
    { label: t.answers.lowest, value: figureOf(t, lowest), detail: t.month(lowest.query.month) },
    ...(atCap.length > 0
      ? [{ label: t.answers.atCap, value: t.answers.monthCount(atCap.length), detail: t.months(atCap) }]
      : []),
  ];
}

function certaintyOf(entries: Entry[], prices: UnitPrice[]): Certainty {
  const estimated = prices.filter(isEstimated).map(({ query }) => query.month);
  const absent = entries.filter(({ price }) => price instanceof Refusal).map(({ query }) => query.month);
  const certainty: Certainty = {
    doubts: prices.flatMap(({ doubts }) => doubts.filter(({ code }) => code !== "estimated-prices")),
    remarks: [],
  };
  if (estimated.length > 0) certainty.doubts.unshift({ code: "estimated-months", months: estimated });
  if (absent.length > 0) certainty.remarks.push({ code: "missing-months", months: absent });
  if (new Set(prices.flatMap(({ derivation }) => derivation?.formula.basePrice ?? [])).size > 1)
    certainty.remarks.push({ code: "base-changed" });
  return certainty;
}

export function trendAnswer(answering: Answering, query: UnitPriceQuery, lastMonth: Month): Answer<ListResult> {
  const { book, t } = answering;
  const { figures } = t.names;
  const entries = acrossMonths(book, query, lastMonth, answering.exact);
  const prices = pricesIn(entries);
  const [first, last] = [prices[0], prices.at(-1)] as [UnitPrice, UnitPrice];
  const certainty = certaintyOf(entries, prices);
  const unit = t.per[first.per];
  const view = pricedView(answering, query, certainty, t.signed, {
    figure: t.withUnit(`${figureOf(t, first)} → ${figureOf(t, last)}`, unit),
    hasManyFigures: true,
    subject: dotted([
      t.answers.trend,
      t.names.areas[query.area],
      t.span(t.month(query.month), t.month(lastMonth)),
      supplyText(t, last),
    ]),
    blocks: [
      {
        type: "trend",
        title: t.aside(figures["unit-price"], unit),
        legend: { exact: t.names.exact, estimate: t.names.estimate, cap: t.answers.capLine },
        points: entries.map((entry) => pointOf(t, entry)),
      },
      { type: "facts", facts: summary(t, prices, first, last) },
      {
        type: "table",
        columns: [figures.month, figures["unit-price"], t.answers.netShort, figures.average],
        labelColumns: 1,
        rows: entries.map((entry) => {
          const { unitPrice, net, average } = entryCells(t, entry);
          return [t.month(entry.query.month), unitPrice, net, average];
        }),
        digest: digestOf(t, entries),
      },
    ],
  });
  const results = entries.map((entry) => entryResult(answering, entry));
  return {
    result: { ...priced(answering, "trend", query, certainty, String), results },
    view,
    words: unitPriceWords(query, `${query.month}..${lastMonth}`),
  };
}
