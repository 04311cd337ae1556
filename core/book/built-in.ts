import Papa from "papaparse";
import coverage from "../data/coverage.csv?raw";
import flatRate from "../data/flat-rate.csv?raw";
import fuelPrices from "../data/fuel-prices.csv?raw";
import island from "../data/island.csv?raw";
import schemes from "../data/schemes.csv?raw";
import subsidies from "../data/subsidies.csv?raw";
import surcharges from "../data/surcharges.csv?raw";
import tariffs from "../data/tariffs.csv?raw";
import { createBook, type RateBook } from "./book.js";
import { CELLS } from "./cells.js";
import { readRows } from "./read-rows.js";
import type { AnyRow } from "./tables.js";

let book: RateBook | undefined;

function rowsOf(csv: string): AnyRow[] {
  const { data, errors } = Papa.parse<AnyRow>(csv, { header: true, delimiter: ",", skipEmptyLines: true });
  if (errors[0]) throw new Error(`A file in core/data is malformed at row ${errors[0].row}: ${errors[0].message}`);
  return data;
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
