import * as z from "zod/mini";
import type { Area } from "../domain/areas.js";
import { createBook, versionOf, type RateBook } from "./book.js";
import { builtInBook } from "./built-in.js";
import { CELLS } from "./cells.js";
import { checkedPlans } from "./plan-file/read-plans.js";
import { readRows } from "./read-rows.js";
import { TABLE_NAMES, type TableName } from "./tables.js";

const FORMAT = 1;

// Release 0.1.0 refuses any other table in `tables`, and passes over what stands beside it.
const FIRST_TABLES: readonly TableName[] = [
  "fuel-prices",
  "schemes",
  "island",
  "flat-rate",
  "subsidies",
  "surcharges",
  "tariffs",
];
const LATER_TABLES = TABLE_NAMES.filter((table) => !FIRST_TABLES.includes(table));

const envelope = z.object({
  format: z.literal(FORMAT),
  area: CELLS.area,
  language: z.enum(["en", "ja"]),
  subsidiesThrough: CELLS.month,
  tables: z.unknown(),
  moreTables: z.optional(z.record(z.string(), z.unknown())),
  plans: z.optional(z.unknown()),
});

/** A rate book with a deployment's default area and language. */
export interface Deployment {
  book: RateBook;
  area: Area;
  language: "en" | "ja";
}

/** @internal The body of `/rates.json`. It holds rows only, and nothing of who added them. */
export function publish({ book, area, language }: Deployment): string {
  const only = (names: readonly TableName[]): object =>
    Object.fromEntries(names.map((name) => [name, book.tables[name]]));
  return JSON.stringify({
    format: FORMAT,
    version: versionOf(book),
    area,
    language,
    tables: only(FIRST_TABLES),
    subsidiesThrough: book.subsidiesThrough,
    moreTables: only(LATER_TABLES),
    plans: book.plans,
  });
}

/**
 * Checks the parsed body of a server's `/rates.json`, and throws if anything in it is wrong.
 * What an older server does not have comes from the built-in book, and a newer one's further tables are passed over.
 */
export function readPublished(json: unknown): Deployment {
  const { area, language, subsidiesThrough, tables, moreTables = {}, plans } = envelope.parse(json);
  const rows = readRows(tables);
  const missing = FIRST_TABLES.find((table) => !rows[table]?.length);
  if (missing) throw new Error(`${missing} is missing`);
  for (const table of LATER_TABLES) {
    rows[table] = table in moreTables ? readRows({ [table]: moreTables[table] })[table] : builtInBook().tables[table];
  }
  const book = createBook(rows, plans === undefined ? builtInBook().plans : checkedPlans(plans), subsidiesThrough);
  return { book, area, language };
}
