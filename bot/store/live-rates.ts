import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { withDefaultPlans } from "../../core/book/book.js";
import { deployedBook } from "../default-plans.js";
import { Fault } from "../fault.js";
import { fileNameOf } from "./change-file.js";
import { amendStore, changeFilesIn, type Decide, openStore, type Rates } from "./store.js";

const RECHECK_MS = 1000;
// The folder is looked at no more often than this. Saving a change takes longer, so no saved change is missed.
const PEEK_MS = 2;

/** The change files' names and times. Take it before reading the store, so that a write in between is noticed next time. */
function fingerprintOf(folder: string): string {
  return changeFilesIn(folder)
    .map((name) => `${name} ${statSync(join(folder, name), { throwIfNoEntry: false })?.ctimeMs}`)
    .join();
}

/** The rates as a running server sees them. If the store becomes unreadable, the last good rates stay and `fault` says why. */
export class LiveRates {
  fault: Fault | undefined;
  private rates: Rates;
  private fingerprint: string;
  private peekedAt = -Infinity;
  private checkedAt = -Infinity;

  constructor(
    readonly folder: string,
    private readonly onFault?: (fault: Fault) => void,
    private readonly defaultPlans?: readonly string[],
  ) {
    this.fingerprint = fingerprintOf(folder);
    const { book, changes } = openStore(folder);
    this.rates = { book: deployedBook(book, { defaultPlans }), changes };
  }

  /** A new change is seen at once, by looking for the next file's name. A damaged file is noticed within a second. */
  current(): Rates {
    const now = performance.now();
    if (now - this.peekedAt < PEEK_MS) return this.rates;
    this.peekedAt = now;
    if (now - this.checkedAt > RECHECK_MS || (!this.fault && this.hasNewChange())) {
      this.checkedAt = now;
      this.recheck();
    }
    return this.rates;
  }

  /** Refuses where the folder has lost changes, since a write would then start a second history. */
  amend<T>(who: string, decide: Decide<T>): T {
    try {
      return amendStore(this.folder, who, (rates) => decide(this.deployed(rates)), this.rates.changes);
    } finally {
      this.recheck();
    }
  }

  /** A default plan that is undone while the server runs is passed over, and stops the next start. */
  private deployed({ book, changes }: Rates): Rates {
    return { book: withDefaultPlans(book, this.defaultPlans), changes };
  }

  private hasNewChange(): boolean {
    return existsSync(join(this.folder, fileNameOf(this.rates.changes.length + 1)));
  }

  /** Reads the folder now. */
  recheck(): void {
    try {
      const fingerprint = fingerprintOf(this.folder);
      if (fingerprint !== this.fingerprint || this.fault)
        this.rates = this.deployed(openStore(this.folder, this.rates.changes));
      this.fingerprint = fingerprint;
      this.fault = undefined;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (error.message !== this.fault?.message) this.onFault?.(error);
      this.fault = error;
    }
  }
}
