import { AREAS } from "../domain/areas.js";
import { modelBill, type Bill } from "../bill/bill.js";
import type { RateBook } from "../book/book.js";
import { eachMonth, type Month } from "../domain/calendar/month.js";
import { exactIfAsked } from "../domain/certainty/certainty.js";
import { attempt, Refusal, unlessRefused } from "../domain/refusal.js";
import type { UnitPriceQuery } from "../fuel/query.js";
import { unitPrice, type UnitPrice } from "../fuel/unit-price.js";

/** One area or month of several. A refusal stands in its own place and hides no other. */
export interface Entry {
  query: UnitPriceQuery;
  price: UnitPrice | Refusal;
}

function entries(book: RateBook, queries: UnitPriceQuery[], exact: boolean): Entry[] {
  const found = queries.map((query) => ({
    query,
    price: attempt(() => exactIfAsked(unitPrice(book, query), exact)),
  }));
  const refusals = found.map(({ price }) => price).filter((price) => price instanceof Refusal);
  const fatal = refusals.length === found.length ? refusals[0] : refusals.find(({ code }) => code === "bad-input");
  if (fatal) throw fatal;
  return found;
}

export function acrossMonths(book: RateBook, query: UnitPriceQuery, last: Month, exact = false): Entry[] {
  return entries(
    book,
    eachMonth(query.month, last).map((month) => ({ ...query, month })),
    exact,
  );
}

export function acrossAreas(book: RateBook, query: UnitPriceQuery, exact = false): (Entry & { bill?: Bill })[] {
  return entries(
    book,
    AREAS.map((area) => ({ ...query, area })),
    exact,
  ).map((entry) => {
    const bill = unlessRefused(() => modelBill(book, entry.query));
    return { ...entry, bill: exact && bill?.doubts.length ? undefined : bill };
  });
}

export function pricesIn(found: readonly Entry[]): UnitPrice[] {
  return found.flatMap(({ price }) => (price instanceof Refusal ? [] : [price]));
}
