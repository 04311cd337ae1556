import type { Answer } from "../../core/answer/answer.js";
import { versionOf, type RateBook } from "../../core/book/book.js";
import type { Amendment, Change } from "../../core/book/changes.js";
import { keyOf, TABLE_NAMES, type AnyRow } from "../../core/book/tables.js";
import type { Rates } from "../store/store.js";

/** What a confirming button remembers of its preview. Those of release 0.1.0 hold only `what`. */
export interface Preview {
  what: string;
  /** The data version that it was made from. */
  version?: string;
  /** How many changes the store then held. */
  changeCount?: number;
}

export function previewOf({ proposal }: Answer, { book, changes }: Rates): Preview | undefined {
  return proposal && { what: proposal.amendment.what, version: versionOf(book), changeCount: changes.length };
}

/** The stored change that matches the preview, if an earlier press or a colleague has already saved it. */
export function changeMadeFor({ what, changeCount }: Preview, changes: readonly Change[]): Change | undefined {
  return changes.findLast(
    (change) => change.what === what && (change.undoes !== undefined || change.number > (changeCount ?? Infinity)),
  );
}

function replacesRows(book: RateBook, { rows = {} }: Amendment): boolean {
  return TABLE_NAMES.some((table) => {
    const keys = new Set(rows[table]?.map((row) => keyOf(table, row)));
    return book.tables[table].some((row: AnyRow) => keys.has(keyOf(table, row)));
  });
}

/** Whether the rates are still those of the preview. A 0.1.0 button has no version, so it may only add new rows. */
export function isAsPreviewed({ version }: Preview, amendment: Amendment, book: RateBook): boolean {
  return version ? version === versionOf(book) : !replacesRows(book, amendment);
}
