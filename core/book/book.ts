import { cached } from "../domain/cached.js";
import { monthOf } from "../domain/calendar/day.js";
import type { Month } from "../domain/calendar/month.js";
import type { PlanVersion } from "../domain/plan.js";
import { overlay } from "./amend-row.js";
import { onDemand } from "./on-demand.js";
import { type AnyRow, keyOf, TABLE_NAMES, type TableName, type Tables } from "./tables.js";

/** A row or a plan's version from a newer server, which this release cannot understand. */
export interface UnreadableEntry {
  table: TableName | "plans";
  /** Its key without the month. */
  series: string;
  /** The month that it is for, or starts in. Absent if that could not be read either. */
  month?: Month;
  /** A plan's name, or a row's key. */
  name: string;
}

/** Every rate, as plain data. Never changed once made: caches hang on its identity. */
export interface RateBook {
  /** Each table is sorted by its key. */
  readonly tables: Tables;
  /** Every plan but the regulated ones, which are in `tariffs`. Sorted by id, area and start. */
  readonly plans: readonly PlanVersion[];
  /** Up to this month, no subsidy row means no subsidy. After it, no row means not known. */
  readonly subsidiesThrough: Month;
  /** The plans of which users imported some version, each as its id and area. Absent if there are none. */
  readonly importedPlans?: readonly string[];
  /** The ids of the plans that a bill is priced on where none is named, the first that fits. Absent if there are none. */
  readonly defaultPlans?: readonly string[];
  /** What a server sent that could not be understood. Absent if all of it could. */
  readonly unreadable?: readonly UnreadableEntry[];
}

export type RowsByTable = Partial<Record<TableName, readonly AnyRow[]>>;

/** What all the versions of a plan in one area share. */
export function planSeriesOf({ id, area }: Pick<PlanVersion, "id" | "area">): string {
  return `${id} ${area}`;
}

/** As with a row, a start counts by its month. */
export function planKeyOf(plan: Pick<PlanVersion, "id" | "area" | "from">): string {
  return `${planSeriesOf(plan)} ${monthOf(plan.from)}`;
}

function sortedByKey<T>(items: readonly T[], keyOfItem: (item: T) => string): T[] {
  const byKey = new Map(items.map((item) => [keyOfItem(item), item]));
  return [...byKey.keys()].sort().map((key) => byKey.get(key) as T);
}

/** Takes whole, valid rows. Of two rows or plan versions with one key, the later wins. */
export function createBook(rows: RowsByTable, plans: readonly PlanVersion[], subsidiesThrough: Month): RateBook {
  const tables = onDemand(TABLE_NAMES, (table) => sortedByKey(rows[table] ?? [], (row) => keyOf(table, row)));
  return { tables: tables as unknown as Tables, plans: sortedByKey(plans, planKeyOf), subsidiesThrough };
}

/** Lays each row's cells over the row with its key. */
export function withRows(book: RateBook, rows: RowsByTable): RateBook {
  const tables = TABLE_NAMES.map((table) => {
    const byKey = new Map(book.tables[table].map((row: AnyRow) => [keyOf(table, row), row]));
    for (const cells of rows[table] ?? []) {
      const key = keyOf(table, cells);
      byKey.set(key, overlay(table, cells, byKey.get(key)));
    }
    return [table, [...byKey.values()]];
  });
  return { ...book, ...createBook(Object.fromEntries(tables) as RowsByTable, book.plans, book.subsidiesThrough) };
}

/** Adds versions that users imported. */
export function withPlans(book: RateBook, plans: readonly PlanVersion[]): RateBook {
  if (plans.length === 0) return book;
  const importedPlans = [...new Set([...(book.importedPlans ?? []), ...plans.map(planSeriesOf)])].sort();
  return { ...book, plans: sortedByKey([...book.plans, ...plans], planKeyOf), importedPlans };
}

export function withDefaultPlans(book: RateBook, defaultPlans: readonly string[] = []): RateBook {
  return defaultPlans.length > 0 ? { ...book, defaultPlans } : book;
}

/** Whether users imported the plan, or some version of it. Any other plan is built in. */
export function isImported(book: Pick<RateBook, "importedPlans">, plan: Pick<PlanVersion, "id" | "area">): boolean {
  return book.importedPlans?.includes(planSeriesOf(plan)) ?? false;
}

/** Whether a table has any row, even one that could not be understood. */
export function hasRows(book: RateBook, table: TableName): boolean {
  return book.tables[table].length > 0 || (book.unreadable?.some((entry) => entry.table === table) ?? false);
}

/** The first and the newest month that have fuel prices. */
export function reachOf(book: RateBook): { first: Month; newest: Month } {
  const rows = book.tables["fuel-prices"];
  const [first, newest] = [rows[0], rows.at(-1)];
  if (!first || !newest) throw new Error("The rate book has no fuel prices");
  return { first: first.month, newest: newest.month };
}

/** Derives something from a book once, and lets it go with the book. */
export function oncePerBook<T>(derive: (book: RateBook) => T): (book: RateBook) => T {
  const derived = new WeakMap<RateBook, T>();
  return (book) => cached(derived, book, derive);
}

/**
 * The newest month and an FNV-1a hash of the contents: short enough to compare by eye in Slack and Excel.
 * Sources do not count, since Excel's built-in copy lacks most of them and gives the same figures.
 */
export const versionOf = oncePerBook((book): string => {
  const contents = JSON.stringify(book, (key, value: unknown) => (key === "source" ? undefined : value));
  let hash = 0x811c9dc5;
  for (let index = 0; index < contents.length; index++) hash = Math.imul(hash ^ contents.charCodeAt(index), 0x01000193);
  return `${reachOf(book).newest}.${(hash >>> 0).toString(16).padStart(8, "0")}`;
});
