import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { Fault } from "../fault.js";
import { fileNameOf } from "./change-file.js";
import { changeFilesIn, openStore, type Rates } from "./store.js";

const RECHECK_MS = 1000;
// Shorter than a writer takes to acknowledge a change, and it spares a busy server most look-ups.
const PEEK_MS = 2;

/** The rates as a running server sees them. Where the store goes bad, the last good ones stay, with the fault. */
export class LiveRates {
  fault: Fault | undefined;
  private rates: Rates;
  private nextFile = "";
  private fingerprint = "";
  private peekedAt = -Infinity;
  private checkedAt = -Infinity;

  constructor(
    readonly folder: string,
    private readonly onFault: (fault: Fault) => void,
  ) {
    this.rates = openStore(folder);
  }

  /** A new change shows at once, for the price of one file look-up. Damage shows within a second. */
  current(): Rates {
    const now = performance.now();
    if (now - this.peekedAt < PEEK_MS) return this.rates;
    this.peekedAt = now;
    if (now - this.checkedAt > RECHECK_MS || (!this.fault && existsSync(this.nextFile))) {
      this.checkedAt = now;
      this.recheck();
    }
    return this.rates;
  }

  private recheck(): void {
    try {
      const fingerprint = changeFilesIn(this.folder)
        .map((name) => `${name} ${statSync(join(this.folder, name), { throwIfNoEntry: false })?.ctimeMs}`)
        .join();
      if (fingerprint !== this.fingerprint || this.fault) this.rates = openStore(this.folder);
      this.fingerprint = fingerprint;
      this.nextFile = join(this.folder, fileNameOf(this.rates.changes.length + 1));
      this.fault = undefined;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (error.message !== this.fault?.message) this.onFault(error);
      this.fault = error;
    }
  }
}
