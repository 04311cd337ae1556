import { versionOf } from "./book.js";
import { checkedPlans } from "./plan-file/read-plans.js";
import { FIRST_TABLES, LATER_TABLES, RATES_FORMAT, readServedRates, type Deployment } from "./served-rates.js";
import type { TableName } from "./tables.js";

export type { Deployment };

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
  });
}

/**
 * Checks the parsed body of a server's `/rates.json`, and throws if anything in it is wrong.
 * What an older server does not have comes from the built-in book.
 */
export function readPublished(json: unknown): Deployment {
  return readServedRates(json, checkedPlans);
}
