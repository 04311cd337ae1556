import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { applyChanges, storedEntries } from "../../core/book/apply-changes.js";
import type { RateBook } from "../../core/book/book.js";
import { builtInBook } from "../../core/book/built-in.js";
import type { Amendment, Change } from "../../core/book/changes.js";
import { deployedBook } from "../default-plans.js";
import { codeOf, Fault, messageOf } from "../fault.js";
import type { Settings } from "../settings.js";
import { fileNameOf, isChangeFile, NewerFormat, readChange, writeChange } from "./change-file.js";
import { createDurably, NotFlushed } from "./durable.js";

/** The built-in book with users' changes on top, and the record of those changes. */
export interface Rates {
  book: RateBook;
  changes: readonly Change[];
}

export function changeFilesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter(isChangeFile).sort();
  } catch (error) {
    if (codeOf(error) === "ENOENT") return [];
    throw new Fault("store", `NENCHO_DATA (${folder}) cannot be read: ${messageOf(error)}`);
  }
}

function changeIn(folder: string, number: number): Change {
  const path = join(folder, fileNameOf(number));
  try {
    return readChange(readFileSync(path, "utf8"), number);
  } catch (error) {
    const problem =
      error instanceof NewerFormat
        ? `is of a newer format: ${path} ${error.message}. Upgrade nencho.`
        : `is damaged: ${path} ${codeOf(error) === "ENOENT" ? "is missing" : `cannot be used (${messageOf(error)})`}. Restore that file from a backup.`;
    throw new Fault("store", `The store in NENCHO_DATA ${problem} Nothing was changed.`);
  }
}

/** Throws a `Fault` unless the whole record can be read, and starts with the changes that the caller has `seen`. */
export function openStore(folder: string, seen: readonly Change[] = []): Rates {
  const changes = changeFilesIn(folder).map((_, index) => changeIn(folder, index + 1));
  const lost = seen.find((change, index) => JSON.stringify(change) !== JSON.stringify(changes[index]));
  if (lost) {
    throw new Fault(
      "store",
      `The store in NENCHO_DATA (${folder}) no longer holds change ${lost.number} of the ${seen.length} that this server has read. ` +
        "Put the folder back, or restart the server to go on without them. Nothing was changed.",
    );
  }
  return { book: applyChanges(builtInBook(), changes), changes };
}

/** The rates as a command that answers questions sees them. */
export function deployedRates(settings: Settings): Rates {
  const { book, changes } = openStore(settings.dataFolder);
  return { book: deployedBook(book, settings), changes };
}

/** A change that would not read back, or would not apply, must never become part of the record. */
function checkedContents(change: Change, earlier: readonly Change[]): string {
  const contents = writeChange(change);
  const entries = storedEntries(builtInBook(), [...earlier, readChange(contents, change.number)]);
  const unfit = entries.find((entry) => entry.change === change.number && entry.effect === "unfit");
  if (unfit) throw new Error(`${unfit.table} ${unfit.key} would not be a valid row`);
  return contents;
}

export type Decide<T> = (rates: Rates) => { amendment?: Amendment; outcome: T };

/**
 * Appends what `decide` makes of the current rates, and returns its outcome once that is on disk.
 * Where another writer gets in first, `decide` is asked again with that change included.
 */
export function amendStore<T>(folder: string, who: string, decide: Decide<T>, seen?: readonly Change[]): T {
  for (;;) {
    const rates = openStore(folder, seen);
    const { amendment, outcome } = decide(rates);
    if (!amendment) return outcome;
    const change = { number: rates.changes.length + 1, at: new Date().toISOString(), who, ...amendment };
    try {
      if (createDurably(folder, fileNameOf(change.number), checkedContents(change, rates.changes))) return outcome;
    } catch (error) {
      const place = `NENCHO_DATA (${folder})`;
      const outcome =
        error instanceof NotFlushed
          ? `The change is in ${place} and in use, but a power cut could still lose it`
          : `The change was not saved in ${place}`;
      throw new Fault("store", `${outcome}: ${messageOf(error)}`);
    }
  }
}
