import type { RateBook } from "../../book/book.js";
import { importsFor } from "../../book/lookup.js";
import type { Row } from "../../book/tables.js";
import { monthOf, windowOf } from "../../domain/calendar/day.js";
import { eachMonth, type Month } from "../../domain/calendar/month.js";
import type { Fuel } from "../../domain/fuels.js";
import { divideHalfAway } from "../../domain/money/rounding.js";

export type FuelPrices = Record<Fuel, number>;

const QUANTITY_COLUMNS = { crude: "crude_kl", lng: "lng_t", coal: "coal_t" } as const;
const YEN_PER_VALUE_UNIT = 1000;

/** The last calendar month whose imports enter a bill. */
export function lastOfWindow(bill: Month): Month {
  return monthOf(windowOf(bill).last);
}

/**
 * A bill's import prices from the imports up to `known`, with that month standing in for each later one. Undefined
 * where the table lacks a month that this takes.
 */
export function pricesFromImports(book: RateBook, bill: Month, known: Month): FuelPrices | undefined {
  const rows = eachMonth(monthOf(windowOf(bill).first), lastOfWindow(bill)).map((month) =>
    importsFor(book, month < known ? month : known),
  );
  if (!rows.every((row) => row !== undefined)) return undefined;
  const total = (column: keyof Row<"imports">): number => rows.reduce((sum, row) => sum + Number(row[column]), 0);
  const price = (fuel: Fuel): number =>
    divideHalfAway(total(`${fuel}_thousand_yen`) * YEN_PER_VALUE_UNIT, total(QUANTITY_COLUMNS[fuel]));
  return { crude: price("crude"), lng: price("lng"), coal: price("coal") };
}
