import type { AllMiddlewareArgs, SlackEventMiddlewareArgs } from "@slack/bolt";
import type { Answerer } from "./answerer.js";
import { unescaped } from "./elements.js";
import { furtherMessages, replyMessage, type Message } from "./message.js";
import { postingAdvice } from "./slack-error.js";
import { Tally } from "./tally.js";

/** The fields that a mention and a direct message share. */
interface Said {
  type: string;
  channel: string;
  ts: string;
  user?: string;
  text?: string;
  thread_ts?: string;
  channel_type?: string;
  subtype?: string;
  bot_id?: string;
}

// Slack's last retry comes after about five minutes.
const events = new Tally(60 * 60_000);
// Other subtypes are edits, deletions and notices.
const TYPED_SUBTYPES = [undefined, "file_share", "thread_broadcast"];

function isFromPerson({ user, bot_id, subtype }: Said, ownId: string | undefined): boolean {
  return !bot_id && user !== ownId && user !== "USLACKBOT" && TYPED_SUBTYPES.includes(subtype);
}

/** Drops mentions, and undoes the links that Slack makes of some words and numbers. */
function typedText(text: string): string {
  return unescaped(text.replace(/<[@!][^<>]*>/g, " ").replace(/<(?:[^<>|]*\|)?([^<>]*)>/g, "$1")).trim();
}

/** Answers a mention in its thread, and a direct message where it was written. */
export async function onMessage(
  answerer: Answerer,
  { event, body, client }: SlackEventMiddlewareArgs<"app_mention" | "message"> & AllMiddlewareArgs,
): Promise<void> {
  const said = event as Said;
  const { channel, user } = said;
  const isDirect = said.type === "message";
  if (!user || (isDirect && said.channel_type !== "im")) return;
  const ownId = body.authorizations?.find(({ is_bot }) => is_bot)?.user_id;
  if (!isFromPerson(said, ownId) || events.add(body.event_id) > 1) return;

  const reply = answerer.ask(undefined, typedText(said.text ?? ""), { id: user });
  const thread_ts = said.thread_ts ?? (isDirect ? undefined : said.ts);
  const post = ({ text, blocks }: Message): Promise<unknown> =>
    // A change to the rates is previewed in private. Slack shows no private message in a thread that has not begun.
    reply.proposal && !isDirect
      ? client.chat.postEphemeral({ channel, user, thread_ts: said.thread_ts, text, blocks })
      : client.chat.postMessage({ channel, thread_ts, text, blocks });
  const isPosted = (message: Message): Promise<boolean> =>
    post(message).then(
      () => true,
      (error: unknown) => {
        answerer.log.warn("An answer to a message could not be posted:", postingAdvice(error));
        return false;
      },
    );
  if (await isPosted(replyMessage(reply, true)))
    for (const message of furtherMessages(reply.view, true)) await isPosted(message);
}
