import { setTimeout as pause } from "node:timers/promises";
import { customsText } from "../../core/import/customs-text.js";
import type { Log } from "../log.js";
import type { LiveRates } from "../store/live-rates.js";
import { importsLines } from "./imports-lines.js";
import type { Source } from "./source.js";
import { UpdateFailure } from "./text.js";
import { updateRates } from "./update.js";

const HOUR_MS = 60 * 60 * 1000;

/** Updates at once and then daily, or hourly after a failure, until it is stopped. */
export class DailyUpdate {
  /** Set where the last run failed on our side, and so left no note of it on disk. */
  fault: string | undefined;
  private readonly stopping = new AbortController();

  constructor(
    private readonly rates: LiveRates,
    private readonly source: Source,
    private readonly log: Log,
    private readonly waitMs = { afterSuccess: 24 * HOUR_MS, afterFailure: HOUR_MS },
  ) {}

  async run(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      const wait = (await this.update(signal)) ? this.waitMs.afterSuccess : this.waitMs.afterFailure;
      await pause(wait, undefined, { signal }).catch(() => undefined);
    }
  }

  stop(): void {
    this.stopping.abort();
  }

  private async update(stop: AbortSignal): Promise<boolean> {
    try {
      const { rows, imports, newest, revised } = await updateRates(this.rates, this.source, {
        who: "the server",
        isUnattended: true,
        stop,
      });
      this.fault = undefined;
      const added = rows.map(({ month }) => month).join(", ") || "no month";
      this.log.info(`The update added ${added}. The customs file reaches the ${newest} bill.`);
      for (const line of importsLines("en", imports)) this.log.info(`${line.label}: ${line.value}`);
      for (const revision of revised) this.log.warn(customsText.en.revised(revision));
      return true;
    } catch (error) {
      this.fault = error instanceof UpdateFailure ? undefined : "The update could not be saved; see the log.";
      if (!stop.aborted) this.log.warn("The update failed, and will be tried again:", error);
      return false;
    }
  }
}
