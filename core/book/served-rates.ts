import type { Area } from "../domain/areas.js";
import type { PlanVersion } from "../domain/plan.js";
import { createBook, type RateBook } from "./book.js";
import { builtInBook } from "./built-in.js";
import { isCell } from "./cells.js";
import { readRows } from "./read-rows.js";
import { TABLE_NAMES, type TableName } from "./tables.js";

/** A rate book with a deployment's default area and language. */
export interface Deployment {
  book: RateBook;
  area: Area;
  language: "en" | "ja";
}

/** @internal */
export const RATES_FORMAT = 1;

/** @internal Release 0.1.0 refuses any other table in `tables`, and passes over what stands beside it. */
export const FIRST_TABLES: readonly TableName[] = [
  "fuel-prices",
  "schemes",
  "island",
  "flat-rate",
  "subsidies",
  "surcharges",
  "tariffs",
];

/** @internal */
export const LATER_TABLES = TABLE_NAMES.filter((table) => !FIRST_TABLES.includes(table));

/** The server has checked every plan in full, and that check is too large for the Excel functions' bundle. */
function plansInOutline(plans: unknown): PlanVersion[] {
  const isPlan = (plan: Partial<PlanVersion> | null): boolean =>
    isCell("planId", plan?.id) &&
    isCell("text", plan.name) &&
    isCell("area", plan.area) &&
    isCell("start", plan.from) &&
    Boolean(plan.basic?.kind && plan.fuel && plan.bands?.[0]?.id);
  if (Array.isArray(plans) && plans.every(isPlan)) return plans as PlanVersion[];
  throw new Error("plans is not a list of plans");
}

/**
 * @internal Checks the parsed body of our own server's `/rates.json`, and throws if anything in it is wrong.
 * What an older server does not have comes from the built-in book, and a newer one's further tables are passed over.
 */
export function readServedRates(json: unknown, readPlans = plansInOutline): Deployment {
  const { format, area, language, subsidiesThrough, tables, moreTables, plans } = Object(json) as Record<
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
  const book = createBook(rows, plans === undefined ? builtInBook().plans : readPlans(plans), subsidiesThrough);
  return { book, area, language };
}
