import { setTimeout } from "node:timers/promises";
import type { Message } from "./message.js";
import { asPlainText, type PlainMessage } from "./plain-text.js";
import { askedWaitMs, isDefiniteFailure, slackCodeOf } from "./slack-error.js";

/** Sends one message, and rejects unless Slack has taken it. */
export type Send = (message: Message | PlainMessage) => Promise<unknown>;

/** `unknown` means that Slack may have posted it, as when its reply is lost. Such a message must not be repeated. */
export type Delivery = { outcome: "taken" } | { outcome: "refused" | "unknown"; error: unknown };

const MOST_TRIES = 4;
const LONGEST_WAIT_MS = 60_000;

/** Tries again only after a refusal that says how: after the wait of a rate limit, or without blocks that are too long. */
export async function deliver(message: Message, send: Send): Promise<Delivery> {
  let next: Message | PlainMessage = message;
  for (let tries = 1; ; tries++) {
    try {
      await send(next);
      return { outcome: "taken" };
    } catch (error) {
      const wait = askedWaitMs(error);
      const isTooLong: boolean = slackCodeOf(error) === "msg_blocks_too_long" && next === message;
      const plain: PlainMessage | undefined = isTooLong ? asPlainText(message) : undefined;
      if (plain) next = plain;
      else if (wait > 0 && wait <= LONGEST_WAIT_MS && tries < MOST_TRIES) await setTimeout(wait);
      else return { outcome: isDefiniteFailure(error) ? "refused" : "unknown", error };
    }
  }
}
