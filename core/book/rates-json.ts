import type { Area } from "../domain/areas.js";
import type { PlanVersion } from "../domain/plan.js";
import { createBook, planSeriesOf, type RateBook, versionOf } from "./book.js";
import { builtInBook } from "./built-in.js";
import { isCell } from "./cells.js";
import { checkedPlans } from "./plan-file/read-plans.js";
import { readRows } from "./read-rows.js";
import { TABLE_NAMES, type TableName } from "./tables.js";

/** A rate book with a deployment's default area and language. */
export interface Deployment {
  book: RateBook;
  area: Area;
  language: "en" | "ja";
}

const RATES_FORMAT = 1;

/** Release 0.1.0 refuses any other table in `tables`, and passes over what stands beside it. */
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

/** Release 0.2.0 does not say which plans were imported. They are those that are not built in. */
function importedIn(plans: readonly PlanVersion[], served: unknown): string[] {
  if (Array.isArray(served)) return served.filter((series) => typeof series === "string");
  const builtIn = new Set(builtInBook().plans.map(planSeriesOf));
  return [...new Set(plans.map(planSeriesOf))].filter((series) => !builtIn.has(series));
}

/** @internal The body of `/rates.json`. It holds rows only, and nothing of who added them. */
export function publish({ book, area, language }: Deployment): string {
  const only = (names: readonly TableName[]): object =>
    Object.fromEntries(names.map((name) => [name, book.tables[name]]));
  return JSON.stringify({
    format: RATES_FORMAT,
    version: versionOf(book),
    area,
    language,
    tables: only(FIRST_TABLES),
    subsidiesThrough: book.subsidiesThrough,
    moreTables: only(LATER_TABLES),
    plans: book.plans,
    importedPlans: book.importedPlans ?? [],
  });
}

/**
 * Checks the parsed body of a server's `/rates.json`, and throws if anything in it is wrong.
 * What an older server does not have comes from the built-in book.
 */
export function readPublished(json: unknown): Deployment {
  const { format, area, language, subsidiesThrough, tables, moreTables, plans, importedPlans } = Object(json) as Record<
    string,
    unknown
  >;
  if (format !== RATES_FORMAT) throw new Error(`format is not ${RATES_FORMAT}`);
  if (!isCell("area", area)) throw new Error("area is not an area");
  if (language !== "en" && language !== "ja") throw new Error("language is not en or ja");
  if (!isCell("month", subsidiesThrough)) throw new Error("subsidiesThrough is not a month");
  const rows = readRows(tables);
  const missing = FIRST_TABLES.find((table) => !rows[table]?.length);
  if (missing) throw new Error(`${missing} is missing`);
  for (const table of LATER_TABLES) {
    const served = (Object(moreTables) as Record<string, unknown>)[table];
    rows[table] = served === undefined ? builtInBook().tables[table] : readRows({ [table]: served })[table];
  }
  const book = createBook(rows, plans === undefined ? builtInBook().plans : checkedPlans(plans), subsidiesThrough);
  const imported = importedIn(book.plans, importedPlans);
  return { book: imported.length > 0 ? { ...book, importedPlans: imported } : book, area, language };
}
