import type { Month } from "../domain/calendar/month.js";
import { cached } from "../domain/cached.js";
import { keyOf, TABLE_NAMES, type AnyRow, type TableName, type Tables } from "./tables.js";

/** Every rate, as plain data. Never changed once made: caches hang on its identity. */
export interface RateBook {
  /** Each table is sorted by its key. */
  readonly tables: Tables;
  /** Up to this month, no subsidy row means no subsidy. After it, no row means not known. */
  readonly subsidiesThrough: Month;
}

export type RowsByTable = Partial<Record<TableName, readonly AnyRow[]>>;

/** Of two valid rows with one key, the later wins. */
export function createBook(layers: readonly RowsByTable[], subsidiesThrough: Month): RateBook {
  const tables = TABLE_NAMES.map((table) => {
    const byKey = new Map(layers.flatMap((layer) => layer[table] ?? []).map((row) => [keyOf(table, row), row]));
    return [table, [...byKey.keys()].sort().map((key) => byKey.get(key))];
  });
  return { tables: Object.fromEntries(tables) as Tables, subsidiesThrough };
}

export function withRows(book: RateBook, ...additions: RowsByTable[]): RateBook {
  return additions.length === 0 ? book : createBook([book.tables, ...additions], book.subsidiesThrough);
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

/** The newest month and an FNV-1a hash of the contents: short enough to compare by eye in Slack and Excel. */
export const versionOf = oncePerBook((book): string => {
  const contents = JSON.stringify(book);
  let hash = 0x811c9dc5;
  for (let index = 0; index < contents.length; index++) hash = Math.imul(hash ^ contents.charCodeAt(index), 0x01000193);
  return `${reachOf(book).newest}.${(hash >>> 0).toString(16).padStart(8, "0")}`;
});
