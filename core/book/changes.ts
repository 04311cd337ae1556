import { withRows, type RateBook, type RowsByTable } from "./book.js";

/** Rows to add or replace, or the number of a change to take back. */
export interface Amendment {
  /** For the history, such as `set 2026-12 crude=…` or `import tariffs.csv`. */
  what: string;
  rows?: RowsByTable;
  undoes?: number;
}

/** One entry in the record of what users added. */
export interface Change extends Amendment {
  /** From 1, without gaps. */
  number: number;
  /** ISO 8601, in UTC. */
  at: string;
  who: string;
}

/** The changes that add rows and have not been taken back, oldest first. */
export function changesInForce(changes: readonly Change[]): Change[] {
  const undone = new Set(changes.map(({ undoes }) => undoes));
  return changes.filter(({ number, rows }) => rows && !undone.has(number));
}

/** Users' rows win over the built-in ones, and later over earlier. */
export function applyChanges(builtIn: RateBook, changes: readonly Change[]): RateBook {
  return withRows(builtIn, ...changesInForce(changes).map(({ rows = {} }) => rows));
}
