import type { Remark } from "../../domain/certainty/certainty.js";
import { Refusal } from "../../domain/refusal.js";
import { type Adjustment, termOf } from "../../fuel/adjustment.js";
import type { Term } from "../../fuel/term.js";
import type { Entry } from "../../report/price-series.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf } from "../../text/estimates.js";
import { type AnswerContext, failedEntry } from "../answer.js";
import type { ListResult } from "./results.js";
import { priceViewText } from "./text.js";
import { unitPriceResult } from "./unit-price-result.js";
import { termText } from "./working.js";

// What `all` and a trend share.

export const NO_FIGURE = "–";

export type Column = "unit-price" | "market" | "net" | "average";

export function entryResult({ book, t }: AnswerContext, { query, adjustment }: Entry): ListResult["results"][number] {
  return adjustment instanceof Refusal ? failedEntry(t, query, adjustment) : unitPriceResult({ book, t }, adjustment);
}

export function columnsFor(entries: readonly Entry[]): Column[] {
  const hasMarket = entries.some(
    ({ adjustment }) => !(adjustment instanceof Refusal) && adjustment.terms.has("market"),
  );
  return hasMarket ? ["unit-price", "market", "net", "average"] : ["unit-price", "net", "average"];
}

export function columnTitle(t: Catalogue, column: Column, columns: readonly string[]): string {
  // The short title lists the terms in Japanese, and the market term is not among them.
  return column === "net" && !columns.includes("market") ? priceViewText[t.language].netShort : t.names.figures[column];
}

export function entryCells(t: Catalogue, { adjustment: price }: Entry): Record<Column, string> {
  if (price instanceof Refusal)
    return { "unit-price": t.names.notOnRecord, market: NO_FIGURE, net: NO_FIGURE, average: NO_FIGURE };
  const cell = (part: Term | Refusal): string => (part instanceof Refusal ? NO_FIGURE : termText(t, part));
  const average = price.derivation?.average;
  return {
    "unit-price": cell(termOf(price, "fuel")),
    market: cell(termOf(price, "market")),
    net: cell(price.net),
    average: average ? aboutIf(t, t.whole(average.yen), average.tolerance > 0) : NO_FIGURE,
  };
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
