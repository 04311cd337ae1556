import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { tokyoTime } from "../../core/domain/calendar/month.js";
import { createDurably } from "../store/durable.js";
import type { Services } from "./answerer.js";
import { replyMessage, type Message } from "./message.js";
import { monthNews, type News } from "./month-news.js";
import { pause, persist } from "./retry.js";
import { postingAdvice } from "./slack-error.js";

const FORMAT = 1;
// Slack takes about one message a second in a channel.
const STEP_MS = 1000;
const WAITS = { firstMs: 2000, longestMs: 60 * 60_000 };

/** Tells NENCHO_CHANNEL once of each new month, and once of an overdue one. */
export class ChannelPosts {
  private readonly folder: string;
  private checked: { book: unknown; day: string } | undefined;

  constructor(
    private readonly services: Services,
    private readonly channel: string,
    private readonly send: (channel: string, message: Message) => Promise<unknown>,
  ) {
    this.folder = join(services.settings.dataFolder, "slack", "posts");
  }

  async run(signal: AbortSignal): Promise<void> {
    const report = (error: unknown): void =>
      this.services.log.warn(`NENCHO_CHANNEL (${this.channel}) could not be posted to:`, postingAdvice(error));
    while (!signal.aborted) {
      await persist(() => this.postNext(new Date()), report, signal, WAITS);
      await pause(STEP_MS, signal);
    }
  }

  /** Posts the oldest news that has not been told, if there is any. */
  async postNext(now: Date): Promise<void> {
    const { rates, settings } = this.services;
    const { book } = rates.current();
    const day = tokyoTime(now).slice(0, 10);
    // With the store away, so may be the record of what was posted.
    if (rates.fault || (this.checked?.book === book && this.checked.day === day)) return;
    const news = monthNews({ ...settings, book, now }).find(({ id }) => !existsSync(join(this.folder, `${id}.json`)));
    if (news) await this.postOnce(news, now);
    else this.checked = { book, day };
  }

  /** Recorded first, so that neither a crash nor a second server can repeat it. */
  private async postOnce({ id, view }: News, now: Date): Promise<void> {
    const name = `${id}.json`;
    const record = { format: FORMAT, at: now.toISOString(), channel: this.channel };
    if (!createDurably(this.folder, name, `${JSON.stringify(record)}\n`)) return;
    try {
      await this.send(this.channel, replyMessage({ view }, true));
    } catch (error) {
      rmSync(join(this.folder, name), { force: true });
      throw error;
    }
    this.services.log.info(`Posted to ${this.channel}: ${id}.`);
  }
}
