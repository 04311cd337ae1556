import type { RateBook } from "../../book/book.js";
import { isEstimated, type Remark } from "../../domain/certainty/certainty.js";
import { Refusal } from "../../domain/refusal.js";
import { type Adjustment, termOf } from "../../fuel/adjustment.js";
import { isApproximate } from "../../fuel/import-prices.js";
import type { Term } from "../../fuel/term.js";
import { changeFrom, type PriceChange, slipDiffers } from "../../report/price-change.js";
import { adjustmentsIn, type Entry } from "../../report/price-series.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf } from "../../text/estimates.js";
import { type AnswerContext, failedEntry, joinedByDots } from "../answer.js";
import { changeJson, monthBefore } from "./month-before.js";
import type { ListResult } from "./results.js";
import { slipPriceText } from "./slip-text.js";
import { unitPriceResult } from "./unit-price-result.js";
import { termText } from "./working.js";

// What `all` and a trend share.

export const NO_FIGURE = "–";

export type Column = "unit-price" | "change" | "market" | "net" | "net-change" | "average";

/** An entry with its change on the month before. */
export interface SeriesRow extends Entry {
  change: PriceChange;
}

export function withChanges<E extends Entry>(book: RateBook, entries: readonly E[]): (E & SeriesRow)[] {
  return entries.map((entry) => {
    const { adjustment: price } = entry;
    return { ...entry, change: price instanceof Refusal ? {} : changeFrom(monthBefore(book, price), price) };
  });
}

export function entryResult(
  { book, t }: AnswerContext,
  { query, adjustment, change }: SeriesRow,
): ListResult["results"][number] {
  if (adjustment instanceof Refusal) return failedEntry(t, query, adjustment);
  return { ...unitPriceResult({ book, t }, adjustment), ...changeJson(change) };
}

export function hasOwnSlipPrice({ adjustment, change }: SeriesRow): boolean {
  return !(adjustment instanceof Refusal) && slipDiffers(adjustment, change);
}

export function columnsFor(entries: readonly Entry[]): Column[] {
  const hasMarket = adjustmentsIn(entries).some(({ terms }) => terms.has("market"));
  return ["unit-price", "change", ...(hasMarket ? (["market"] as const) : []), "net", "net-change", "average"];
}

export function columnTitle(t: Catalogue, column: Column): string {
  const text = slipPriceText[t.language];
  if (column === "change" || column === "net-change") return text.change;
  return column === "net" ? text.slipPrice : t.names.figures[column];
}

export function entryCells(t: Catalogue, { adjustment, change }: SeriesRow): Record<Column, string> {
  const price = adjustment instanceof Refusal ? undefined : adjustment;
  const cell = (part: Term | Refusal | undefined): string =>
    !part || part instanceof Refusal ? NO_FIGURE : termText(t, part);
  // The change in an estimate is plainly one too, and a row is easier to read without a second 約.
  const changeCell = (step: Term | undefined, part: Term | Refusal | undefined): string =>
    step && part && !(part instanceof Refusal) && isEstimated(part) ? t.signed(step.amount) : cell(step);
  const average = price?.derivation?.average;
  return {
    "unit-price": price ? cell(termOf(price, "fuel")) : t.names.notOnRecord,
    change: changeCell(change.fuel, price && termOf(price, "fuel")),
    market: cell(price && termOf(price, "market")),
    net: cell(price?.net),
    "net-change": changeCell(change.net, price?.net),
    average: average ? aboutIf(t, t.whole(average.yen), isApproximate(average)) : NO_FIGURE,
  };
}

/** What a row says after its price, where a table does not fit: its change, and the slip's price with its own. */
export function changesDetail(t: Catalogue, row: SeriesRow, figure: "unit-price" | "net" = "unit-price"): string {
  const text = slipPriceText[t.language];
  const cells = entryCells(t, row);
  if (figure === "net") return row.change.net ? text.changeOf(cells["net-change"]) : "";
  const slip = `${text.slipShort} ${cells.net}`;
  const showsSlip = hasOwnSlipPrice(row) || (cells["unit-price"] === NO_FIGURE && cells.net !== NO_FIGURE);
  return joinedByDots([
    row.change.fuel && text.changeOf(cells.change),
    showsSlip && (row.change.net ? t.bracketed(slip, cells["net-change"]) : slip),
  ]);
}

/** What must be said of high voltage once, however many prices are shown. */
export function sharedRemarks(prices: readonly Adjustment[]): Remark[] {
  const remarks = prices.flatMap((price) => price.remarks);
  const lacksMarket = prices.some(
    (price) => price.net instanceof Refusal && termOf(price, "market") instanceof Refusal,
  );
  return [
    ...(lacksMarket ? [{ code: "some-lack-market" } as const] : []),
    ...remarks.filter(({ code }) => code === "older-contracts" || code === "has-first-day"),
    ...(remarks.some(({ code }) => code === "model-proposed") ? [{ code: "some-model-proposed" } as const] : []),
  ];
}
