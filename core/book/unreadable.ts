import { monthOf } from "../domain/calendar/day.js";
import type { Month } from "../domain/calendar/month.js";
import { Refusal } from "../domain/refusal.js";
import type { RateBook, UnreadableEntry } from "./book.js";
import type { TableName } from "./tables.js";

/** A row or a plan's version that is on record, but that this release cannot understand. */
export interface NotUnderstood {
  code: "not-understood";
  table: TableName | "plans";
  /** A plan's name, or a row's key. */
  name: string;
}

/**
 * Refuses a question that an entry we could not read may answer, so that no older entry answers in its place.
 * `isAsked` is given the entry's month. An entry whose month could not be read may answer any question of its series.
 */
export function requireReadable(
  book: RateBook,
  table: UnreadableEntry["table"],
  series: string,
  isAsked: (month: Month) => boolean,
): void {
  const entry = book.unreadable?.find(
    (other) => other.table === table && other.series === series && (!other.month || isAsked(other.month)),
  );
  if (!entry) return;
  const problem: NotUnderstood = { code: "not-understood", table, name: entry.name };
  throw new Refusal("not-on-record", problem);
}

/** Whether an entry that starts in a month has started by `asked`, and is no older than the one that was found. */
export function replaces(found: { from: string } | undefined, asked: Month): (start: Month) => boolean {
  return (start) => start <= asked && (!found || monthOf(found.from) <= start);
}
