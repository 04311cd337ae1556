import { createHash } from "node:crypto";
import type { AllMiddlewareArgs, SlackEventMiddlewareArgs } from "@slack/bolt";
import type { Answerer } from "./answerer.js";
import { deliver, type Send } from "./delivery.js";
import { contentOf, furtherMessages, type Message, replyMessage } from "./message.js";
import type { RichText } from "./rich-text.js";
import { postingAdvice } from "./slack-error.js";
import { Tally } from "./tally.js";
import { messageText } from "./typed-text.js";

/** The fields that a mention and a direct message share. */
interface Said {
  type: string;
  channel: string;
  ts: string;
  user?: string;
  text?: string;
  blocks?: RichText[];
  thread_ts?: string;
  channel_type?: string;
  subtype?: string;
  bot_id?: string;
}

// Slack's last retry comes after about five minutes.
const answered = new Tally(60 * 60_000);
// Other subtypes are edits, deletions and notices.
const TYPED_SUBTYPES = [undefined, "file_share", "thread_broadcast"];

function isFromPerson({ user, bot_id, subtype }: Said, ownId: string | undefined): boolean {
  return !bot_id && user !== ownId && user !== "USLACKBOT" && TYPED_SUBTYPES.includes(subtype);
}

/**
 * One message can arrive several times under different event ids: as a mention and as a direct message, or again
 * after an edit. The text is hashed, so that no slip stays in memory.
 */
function isRepeat({ channel, ts }: Said, text: string): boolean {
  return answered.add(`${channel} ${ts} ${createHash("sha256").update(text).digest("base64")}`) > 1;
}

/** Answers a mention in its thread, and a direct message where it was written. */
export async function onMessage(
  answerer: Answerer,
  { event, body, client }: SlackEventMiddlewareArgs<"app_mention" | "message"> & AllMiddlewareArgs,
): Promise<void> {
  const said = event as Said;
  const { channel, user } = said;
  // A mention does not say what kind of conversation it is in, but a direct message's id starts with D.
  const isDirect = said.channel_type === "im" || channel.startsWith("D");
  if (!user || (said.type === "message" && !isDirect)) return;
  const ownId = body.authorizations?.find(({ is_bot }) => is_bot)?.user_id;
  const text = messageText(said);
  if (!isFromPerson(said, ownId) || isRepeat(said, text)) return;

  const reply = answerer.ask(undefined, text, { id: user });
  const thread_ts = said.thread_ts ?? (isDirect ? undefined : said.ts);
  const send: Send = (message) =>
    // A change to the rates is previewed in private. Slack shows no private message in a thread that has not begun.
    reply.proposal && !isDirect
      ? client.chat.postEphemeral({ channel, user, thread_ts: said.thread_ts, ...contentOf(message) })
      : client.chat.postMessage({ channel, thread_ts, ...contentOf(message) });
  const isPosted = async (message: Message): Promise<boolean> => {
    const delivery = await deliver(message, send);
    if (delivery.outcome === "taken") return true;
    answerer.log.warn("An answer to a message could not be posted:", postingAdvice(delivery.error));
    return false;
  };
  if (await isPosted(replyMessage(reply, true)))
    for (const message of furtherMessages(reply.view, true)) await isPosted(message);
}
