import type { Area } from "../domain/areas.js";
import type { PlanVersion } from "../domain/plan.js";
import { createBook, planSeriesOf, type RateBook, versionOf, withDefaultPlans } from "./book.js";
import { builtInBook } from "./built-in.js";
import { isCell } from "./cells.js";
import { FIRST_TABLES, splitForReleasedReaders } from "./served/released-readers.js";
import { readServedPlans } from "./served/served-plans.js";
import { readServedRows } from "./served/served-rows.js";
import { TABLE_NAMES, type TableName } from "./tables.js";

/** A rate book with a deployment's default area and language. */
export interface Deployment {
  book: RateBook;
  area: Area;
  language: "en" | "ja";
}

const RATES_FORMAT = 1;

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
    moreTables: only(TABLE_NAMES.filter((table) => !FIRST_TABLES.includes(table))),
    ...splitForReleasedReaders(book.plans),
    importedPlans: book.importedPlans ?? [],
    defaultPlans: book.defaultPlans,
  });
}

function readTable(table: TableName, json: Record<string, unknown>): ReturnType<typeof readServedRows> {
  const isFirst = FIRST_TABLES.includes(table);
  const served = (Object(isFirst ? json.tables : json.moreTables) as Record<string, unknown>)[table];
  if (isFirst && !(Array.isArray(served) && served.length > 0)) throw new Error(`${table} is missing`);
  const read = readServedRows(table, served ?? builtInBook().tables[table]);
  if (table === "fuel-prices" && read.rows.length === 0) throw new Error(`no row of ${table} can be read`);
  return read;
}

/** Release 0.2.0 does not say which plans were imported. They are those that are not built in. */
function importedIn(plans: readonly PlanVersion[], served: unknown): string[] {
  if (Array.isArray(served)) return served.filter((series) => typeof series === "string");
  const builtIn = new Set(builtInBook().plans.map(planSeriesOf));
  return [...new Set(plans.map(planSeriesOf))].filter((series) => !builtIn.has(series)).sort();
}

/**
 * Reads the parsed body of a server's `/rates.json`, and throws if it is not a rate book. What an older server lacks
 * comes from the built-in book. A row or plan that cannot be understood is refused by name when a question needs it.
 */
export function readPublished(json: unknown): Deployment {
  const body = Object(json) as Record<string, unknown>;
  const { format, area, language, subsidiesThrough, plans: first = builtInBook().plans, morePlans = [] } = body;
  if (format !== RATES_FORMAT) throw new Error(`format is not ${RATES_FORMAT}`);
  if (!isCell("area", area)) throw new Error("area is not an area");
  if (language !== "en" && language !== "ja") throw new Error("language is not en or ja");
  if (!isCell("month", subsidiesThrough)) throw new Error("subsidiesThrough is not a month");
  if (!Array.isArray(first) || !Array.isArray(morePlans)) throw new Error("plans is not a list of plans");
  const tables = TABLE_NAMES.map((table) => ({ table, ...readTable(table, body) }));
  const served = readServedPlans([first, morePlans].flat());
  const importedPlans = importedIn(served.plans, body.importedPlans);
  const unreadable = [...tables, served].flatMap((read) => read.unreadable);
  const book: RateBook = {
    ...createBook(Object.fromEntries(tables.map(({ table, rows }) => [table, rows])), served.plans, subsidiesThrough),
    ...(importedPlans.length > 0 && { importedPlans }),
    ...(unreadable.length > 0 && { unreadable }),
  };
  const defaultPlans = Array.isArray(body.defaultPlans) ? body.defaultPlans.filter((id) => typeof id === "string") : [];
  return { book: withDefaultPlans(book, defaultPlans), area, language };
}
