import type { RateBook } from "../book/book.js";
import { fuelPricesFor } from "../book/lookup.js";
import type { UnitPriceQuery } from "./query.js";

/** A what-if may price a month that is not on record, whatever later months are. It then assumes the newest terms. */
export function assumesTerms(book: RateBook, { month, whatIf }: Pick<UnitPriceQuery, "month" | "whatIf">): boolean {
  return whatIf !== undefined && !fuelPricesFor(book, month);
}
