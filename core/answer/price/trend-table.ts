import { yearOf } from "../../domain/calendar/month.js";
import { Refusal } from "../../domain/refusal.js";
import { extremes, type Point, pointsIn } from "../../report/price-series.js";
import type { Catalogue } from "../../text/catalogue.js";
import { joinedByDots } from "../answer.js";
import type { Facts, Table, TrendChart, TrendPoint } from "../view.js";
import {
  changesDetail,
  type Column,
  columnsFor,
  columnTitle,
  entryCells,
  NO_FIGURE,
  type SeriesRow,
} from "./series.js";
import { slipPriceText } from "./slip-text.js";
import { priceViewText } from "./text.js";
import { termText } from "./working.js";

// Past this many months, a list of lines is summed up by year.
const DIGEST_MONTHS = 24;

function yearlyDigest(t: Catalogue, points: readonly Point[]): Facts {
  const yearOfPoint = ({ price }: Point): number => yearOf(price.query.month);
  const facts = [...new Set(points.map(yearOfPoint))].map((year) => {
    const own = points.filter((point) => yearOfPoint(point) === year);
    const nets = own.flatMap(({ price }) => (price.net instanceof Refusal ? [] : [{ price, term: price.net }]));
    const spanOf = (some: Point[]): string =>
      t.span(...(extremes(some).map(({ term }) => termText(t, term)) as [string, string]));
    const [value, slip] = [spanOf(own), nets.length > 0 && spanOf(nets)];
    const detail = slip && slip !== value ? `${slipPriceText[t.language].slipShort} ${slip}` : undefined;
    return { label: String(year), value, detail };
  });
  return { type: "facts", title: priceViewText[t.language].byYear, facts };
}

/** A row for each month. One that is past the rate book is marked, and has its usual range. */
export function trendTable(t: Catalogue, rows: readonly SeriesRow[], chart: TrendChart): Table {
  const { figure, points } = pointsIn(rows);
  const { legend } = chart;
  const hasBands = chart.points.some(({ band }) => band);
  // The range takes the place of the average fuel price, since a page has no room for both.
  const columns = columnsFor(rows).filter((column) => !hasBands || column !== "average");
  const lines = rows.map((row, index) => {
    const { month, text, ahead, band } = chart.points[index] as TrendPoint;
    const label = ahead ? t.bracketed(t.month(month), legend[ahead]) : t.month(month);
    const cells = entryCells(t, row);
    const detail = joinedByDots([band && `${legend.band} ${band.text}`, changesDetail(t, row, figure)]);
    const range = (column: Column): string[] => (hasBands && column === figure ? [band?.text ?? NO_FIGURE] : []);
    return {
      cells: [label, ...columns.flatMap((column) => [cells[column], ...range(column)])],
      fact: { label, value: text, detail: detail || undefined },
    };
  });
  const titles = columns.flatMap((column) => [
    columnTitle(t, column),
    ...(hasBands && column === figure ? [legend.band] : []),
  ]);
  return {
    type: "table",
    columns: [t.names.figures.month, ...titles],
    labelColumns: 1,
    rows: lines.map(({ cells }) => cells),
    digest:
      rows.length > DIGEST_MONTHS
        ? yearlyDigest(t, points)
        : { type: "facts", title: legend.price, facts: lines.map(({ fact }) => fact) },
  };
}
