import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { tokyoTime } from "../../core/domain/calendar/month.js";
import { createDurably } from "../store/durable.js";
import type { Services } from "./answerer.js";
import { deliver } from "./delivery.js";
import { type Message, replyMessage } from "./message.js";
import { monthNews, type News } from "./month-news.js";
import type { PlainMessage } from "./plain-text.js";
import { pause, persist } from "./retry.js";
import { postingAdvice, reasonOf } from "./slack-error.js";

const FORMAT = 1;
// Slack takes about one message a second in a channel.
const STEP_MS = 1000;
const WAITS = { firstMs: 2000, longestMs: 60 * 60_000 };

/** Posts to NENCHO_CHANNEL once for each new month, and once for an overdue one. */
export class ChannelPosts {
  private readonly folder: string;
  private checked: { book: unknown; day: string } | undefined;

  constructor(
    private readonly services: Services,
    private readonly channel: string,
    private readonly send: (channel: string, message: Message | PlainMessage) => Promise<unknown>,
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

  /** Sends the oldest post that is due and has not been sent, if there is one. */
  async postNext(now: Date): Promise<void> {
    const { rates, settings } = this.services;
    const { book } = rates.current();
    const day = tokyoTime(now).slice(0, 10);
    // While the store cannot be read, the record of earlier posts may be missing too, and they would be repeated.
    if (rates.fault || (this.checked?.book === book && this.checked.day === day)) return;
    const news = monthNews({ ...settings, book, now }).find(({ id }) => !existsSync(join(this.folder, `${id}.json`)));
    if (news) await this.postOnce(news, now);
    else this.checked = { book, day };
  }

  /** The post is recorded before it is sent, so that neither a crash nor a second server can repeat it. */
  private async postOnce({ id, view }: News, now: Date): Promise<void> {
    const name = `${id}.json`;
    const record = { format: FORMAT, at: now.toISOString(), channel: this.channel };
    if (!createDurably(this.folder, name, `${JSON.stringify(record)}\n`)) return;
    const delivery = await deliver(replyMessage({ view }, true), (message) => this.send(this.channel, message));
    const { log } = this.services;
    if (delivery.outcome === "taken") return log.info(`Posted to ${this.channel}: ${id}.`);
    const path = join(this.folder, name);
    if (delivery.outcome === "refused") {
      rmSync(path, { force: true });
      throw delivery.error;
    }
    log.warn(
      `Slack did not confirm the post ${id} (${reasonOf(delivery.error)}), and it is not sent again.`,
      `If ${this.channel} lacks it, delete ${path} and restart.`,
    );
  }
}
