import type { PlanVersion } from "../domain/plan.js";
import type { RowsByTable } from "./book.js";
import type { TableName } from "./tables.js";

/** One row of a table, or one version of a plan. */
export interface EntryKey {
  table: TableName | "plans";
  key: string;
}

/** What a user adds, drops or takes back. */
export interface Amendment {
  /** For the history, such as `set 2026-12 crude=…` or `import tariffs.csv`. */
  what: string;
  /** Each row holds its key and the cells that were given. */
  rows?: RowsByTable;
  plans?: readonly PlanVersion[];
  /** What earlier changes stored under these keys is dropped. */
  reverts?: readonly EntryKey[];
  /** The number of the change that this one takes back. */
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

/** The changes that are no undoing and have not been taken back, oldest first. */
export function changesInForce(changes: readonly Change[]): Change[] {
  const undone = new Set(changes.map(({ undoes }) => undoes));
  return changes.filter(({ number, undoes }) => undoes === undefined && !undone.has(number));
}
