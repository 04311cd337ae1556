import { type RateBook, reachOf } from "../../book/book.js";
import { fuelPricesFor, newestImports, type When } from "../../book/lookup.js";
import type { Row } from "../../book/tables.js";
import { cachedByArguments } from "../../domain/cached.js";
import { addMonths, type Month, monthsApart } from "../../domain/calendar/month.js";
import { OUTLOOK_MONTHS } from "../../domain/certainty/outlook.js";
import type { Held, OutlookDoubt } from "../../domain/certainty/price-reasons.js";
import { missing } from "../problems.js";
import type { UnitPriceQuery } from "../query.js";
import { type FuelPrices, lastOfWindow, pricesFromImports } from "./forecast.js";

/** The import prices that are expected for a bill past the rate book. */
export interface Outlook {
  prices: FuelPrices;
  /** How many months past the book it is. */
  ahead: number;
  doubt: Extract<OutlookDoubt, Held>;
}

function expectedPrices(book: RateBook, month: Month, newest: Row<"fuel-prices">): Held & { prices: FuelPrices } {
  const known = newestImports(book)?.month;
  const prices = known && known >= lastOfWindow(newest.month) && pricesFromImports(book, month, known);
  if (prices) return { holds: "imports", of: known, prices };
  // The book runs past the imports where a month was entered from a notice, so its prices are the later news.
  const { crude, lng, coal } = newest;
  return { holds: "prices", of: newest.month, prices: { crude: Number(crude), lng: Number(lng), coal: Number(coal) } };
}

/** The last month on record before this one. A month that was entered far ahead of the rest does not count. */
function lastOnRecordBefore(book: RateBook, month: Month): Row<"fuel-prices"> | undefined {
  return book.tables["fuel-prices"].findLast((row) => row.month < month);
}

const outlookIn = cachedByArguments((book: RateBook, month: Month): Outlook | undefined => {
  const newest = lastOnRecordBefore(book, month);
  if (!newest) return undefined;
  const ahead = monthsApart(newest.month, month);
  if (ahead > OUTLOOK_MONTHS.most)
    throw missing({ code: "past-outlook", month, last: addMonths(newest.month, OUTLOOK_MONTHS.most) });
  const { prices, ...held } = expectedPrices(book, month, newest);
  const from = addMonths(newest.month, OUTLOOK_MONTHS.withRange + 1);
  return { prices, ahead, doubt: month < from ? { code: "outlook", ...held } : { code: "scenario", from, ...held } };
});

/** A billing month, and whether the word `outlook` was given. */
export type WhenAhead = When & Pick<UnitPriceQuery, "outlook">;

/** Undefined unless it was asked for and the month is past the rate book. Refuses a month that is too far ahead. */
export function outlookFor(book: RateBook, { month, outlook }: WhenAhead): Outlook | undefined {
  return outlook && !fuelPricesFor(book, month) ? outlookIn(book, month) : undefined;
}

/** Whether what is not announced for a month may be assumed. Refuses a month that is too far ahead. */
export function looksAhead(book: RateBook, when: WhenAhead): boolean {
  return outlookFor(book, when) !== undefined || (Boolean(when.outlook) && when.month >= reachOf(book).first);
}
