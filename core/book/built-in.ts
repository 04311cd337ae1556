import coverage from "../data/coverage.csv";
import flatRate from "../data/flat-rate.csv";
import fuelPrices from "../data/fuel-prices.csv";
import island from "../data/island.csv";
import schemes from "../data/schemes.csv";
import subsidies from "../data/subsidies.csv";
import surcharges from "../data/surcharges.csv";
import tariffs from "../data/tariffs.csv";
import { createBook, type RateBook } from "./book.js";
import { CELLS } from "./cells.js";
import { readRows } from "./read-rows.js";
import type { AnyRow } from "./tables.js";

let book: RateBook | undefined;

function rowsOf([header = [], ...lines]: string[][]): AnyRow[] {
  return lines.map((cells) => Object.fromEntries(header.map((name, index) => [name, cells[index] ?? ""])));
}

/** The rate book that ships with the package, without anything that users added. */
export function builtInBook(): RateBook {
  if (book) return book;
  const files = { "fuel-prices": fuelPrices, schemes, island, "flat-rate": flatRate, subsidies, surcharges, tariffs };
  const tables = readRows(Object.fromEntries(Object.entries(files).map(([name, csv]) => [name, rowsOf(csv)])));
  const subsidiesThrough = rowsOf(coverage).find((row) => row.table === "subsidies")?.complete_through;
  book = createBook([tables], CELLS.month.parse(subsidiesThrough));
  return book;
}
