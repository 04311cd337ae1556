import { addMonths, eachMonth, type Month } from "../domain/calendar/month.js";
import { unlessRefused } from "../domain/refusal.js";
import { type RateBook, reachOf } from "./book.js";
import type { TableName } from "./tables.js";

// Subsidies and surcharges are known for a while past the newest fuel prices.
const MONTHS_SEARCHED_AHEAD = 24;

/** A month that a table lacks. */
export interface Gap {
  table: TableName;
  month: Month;
  /** The nearest months either side that are on record. It takes a search, and most refusals are never worded. */
  nearest: () => Month[];
}

export function gapIn(book: RateBook, table: TableName, month: Month, isOnRecord: (month: Month) => unknown): Gap {
  const nearest = (): Month[] => {
    const { first, newest } = reachOf(book);
    const known = eachMonth(first, addMonths(newest, MONTHS_SEARCHED_AHEAD)).filter((other) =>
      unlessRefused(() => isOnRecord(other)),
    );
    return [known.findLast((other) => other < month), known.find((other) => other > month)].filter(
      (other) => other !== undefined,
    );
  };
  return { table, month, nearest };
}
