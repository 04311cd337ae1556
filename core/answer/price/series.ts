import { Refusal } from "../../domain/refusal.js";
import type { Entry } from "../../report/price-series.js";
import type { Catalogue } from "../../text/catalogue.js";
import { inWords } from "../../text/refusal.js";
import { marked, type Answering } from "../answer.js";
import type { ListResult } from "./results.js";
import { unitPriceResult } from "./unit-price.js";
import { termText } from "./working.js";

// What `all` and a trend share.

export const NO_FIGURE = "–";

export function entryResult(
  { book, t }: Answering,
  { query: { area, month }, price }: Entry,
): ListResult["results"][number] {
  if (price instanceof Refusal)
    return { ok: false, area, month, error: { code: price.code, message: inWords(price).phrase(t) } };
  return unitPriceResult({ book, t }, price);
}

export function entryCells(t: Catalogue, { price }: Entry): { unitPrice: string; net: string; average: string } {
  if (price instanceof Refusal) return { unitPrice: t.names.notOnRecord, net: NO_FIGURE, average: NO_FIGURE };
  const average = price.derivation?.average;
  return {
    unitPrice: termText(t, price.fuelTerm),
    net: price.net instanceof Refusal ? NO_FIGURE : termText(t, price.net),
    average: average ? marked(t.whole(average.yen), average.tolerance > 0) : NO_FIGURE,
  };
}
