import type { RateBook } from "../book/book.js";
import { builtInBook } from "../book/built-in.js";
import { fuelPricesFor, islandFor, schemeFor } from "../book/lookup.js";
import type { AnyRow, Row } from "../book/tables.js";
import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";

// `confirmed_areas` was worked out for the built-in formulas of the month. It says nothing of a row with other figures.

function isConfirmed(book: RateBook, area: Area, month: Month): boolean {
  return Boolean(fuelPricesFor(book, month)?.confirmed_areas.includes(area));
}

function agree(row: AnyRow, builtIn: AnyRow | undefined, columns: string[]): boolean {
  return columns.every((column) => Number(row[column]) === Number(builtIn?.[column]));
}

export function confirmsAverage(book: RateBook, scheme: Row<"schemes">, month: Month): boolean {
  const { area } = scheme;
  return (
    isConfirmed(book, area, month) &&
    agree(scheme, schemeFor(builtInBook(), area, { month }), ["alpha", "beta", "gamma"])
  );
}

export function confirmsIsland(book: RateBook, island: Row<"island">, month: Month): boolean {
  const { area } = island;
  return (
    isConfirmed(book, area, month) &&
    agree(island, islandFor(builtInBook(), area, { month }), ["base_price", "cap", "unit"])
  );
}
