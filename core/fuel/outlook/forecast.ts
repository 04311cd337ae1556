import type { RateBook } from "../../book/book.js";
import { importsFor } from "../../book/lookup.js";
import { monthOf, windowOf } from "../../domain/calendar/day.js";
import { eachMonth, type Month } from "../../domain/calendar/month.js";
import type { Fuel } from "../../domain/fuels.js";
import { importsInRow, pricesOf } from "../imports.js";

export type FuelPrices = Record<Fuel, number>;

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
  const { crude, lng, coal } = pricesOf(rows.map(importsInRow));
  return { crude: Number(crude), lng: Number(lng), coal: Number(coal) };
}
