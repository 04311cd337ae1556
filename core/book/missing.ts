import { addMonths, eachMonth, type Month } from "../domain/calendar/month.js";
import { notOnRecord, type Refusal } from "../domain/refusal.js";
import type { Phrase } from "../text/catalogue.js";
import { reachOf, type RateBook } from "./book.js";
import type { TableName } from "./tables.js";

// Subsidies and surcharges are known for a while past the newest fuel prices.
const MONTHS_SEARCHED_AHEAD = 24;

export interface Gap {
  table: TableName;
  what: Phrase;
  month: Month;
  isOnRecord: (month: Month) => unknown;
}

/** Refuses, naming what is missing, the nearest months that have it, and how it gets added. */
export function missing(book: RateBook, { table, what, month, isOnRecord }: Gap): Refusal {
  return notOnRecord((t) => {
    const { first, newest } = reachOf(book);
    const known = eachMonth(first, addMonths(newest, MONTHS_SEARCHED_AHEAD)).filter(isOnRecord);
    const nearest = [known.findLast((other) => other < month), known.find((other) => other > month)];
    return t.sentences([
      t.errors.missing(what(t), month),
      t.errors.nearest(nearest.filter((other) => other !== undefined)),
      t.errors.howToAdd(table, month, t.commands.fuel),
    ]);
  });
}
