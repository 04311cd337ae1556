import type { AllMiddlewareArgs, BlockButtonAction, SlackActionMiddlewareArgs } from "@slack/bolt";
import type { Answerer, SlackReply } from "./answerer.js";
import { readButton } from "./buttons.js";
import { cancel, confirm } from "./confirmation.js";
import { filledForm } from "./filled-form.js";
import { billForm } from "./form.js";
import { furtherMessages, onceSharedMessage, replyMessage, sharedMessage, type Message } from "./message.js";
import type { Responder } from "./response-url.js";
import { Tally } from "./tally.js";

const DAY_MS = 24 * 60 * 60_000;
const shares = new Tally(DAY_MS);

/** Where the pressed message lies. Bolt's type leaves this open. */
interface Container {
  is_ephemeral?: boolean;
  channel_id?: string;
  message_ts?: string;
  thread_ts?: string;
}

/** The private answer then loses its Share button. Presses that come before it does are counted here. */
async function share(
  reply: SlackReply,
  body: BlockButtonAction,
  send: (message: Message) => Promise<boolean>,
): Promise<void> {
  const { channel_id, message_ts } = (body.container ?? {}) as Container;
  const key = [body.user.id, channel_id, message_ts, body.actions[0]?.value].join();
  if (shares.add(key) > 1) return;
  if (!(await send(sharedMessage(reply, body.user.id)))) return shares.forget(key);
  for (const message of furtherMessages(reply.view, true)) await send(message);
  await send({ ...onceSharedMessage(reply), replace_original: true });
}

export async function onButton(
  answerer: Answerer,
  responder: Responder,
  { action, body, ack, client }: SlackActionMiddlewareArgs<BlockButtonAction> & AllMiddlewareArgs,
): Promise<void> {
  await ack();
  const pressed = readButton(action.value ?? "");
  const { command, text } = pressed;
  const user = { id: body.user.id, name: body.user.username };
  const id = action.action_id;
  const { is_ephemeral, thread_ts = body.message?.thread_ts as string | undefined } = (body.container ??
    {}) as Container;
  const send = (message: Message): Promise<boolean> => responder.post(body.response_url, { ...message, thread_ts });
  if (id === "form" || id.startsWith("fill-")) {
    const defaults = answerer.contextOf(user);
    const form = id === "form" ? undefined : filledForm(answerer.ask(command, text, user), pressed.blanks, defaults);
    const origin = { language: answerer.languageOf(text, user), responseUrl: body.response_url, openedAt: Date.now() };
    const view = billForm(defaults, origin, form);
    await client.views.open({ trigger_id: body.trigger_id, view });
    return;
  }
  if (id === "confirm" || id === "cancel") {
    const shown = id === "confirm" ? confirm(answerer, pressed, user) : cancel(answerer, pressed, user);
    await send({ ...replyMessage(shown), replace_original: true });
    return;
  }
  const reply = answerer.ask(command, text, user);
  if (id === "share" && reply.result.ok && !reply.proposal) return share(reply, body, send);
  // A step or a mending turns one private message over. A shared one, or one that a refusal would wipe, stays.
  const replaces = /^(previous|next|run-\d+)$/.test(id) && reply.result.ok && is_ephemeral === true;
  if (await send({ ...replyMessage(reply), replace_original: replaces }))
    for (const message of furtherMessages(reply.view, false)) await send(message);
}
