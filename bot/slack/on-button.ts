import type { AllMiddlewareArgs, BlockAction, ButtonAction, SlackActionMiddlewareArgs } from "@slack/bolt";
import { tokyoMonth } from "../../core/domain/calendar/month.js";
import { unlessRefused } from "../../core/domain/refusal.js";
import { BLANK_FORM } from "../../core/parse/fields/form-fields.js";
import { householdForm } from "../../core/parse/fields/form-of.js";
import { namesAPlan } from "../../core/parse/question/default-plan.js";
import { readWords } from "../../core/parse/read/read-words.js";
import { sentenceCalendar } from "../../core/parse/read/sentence/sentences.js";
import { type Answerer, notice, type SlackReply, type User } from "./answerer.js";
import { type Pressed, readButton } from "./buttons.js";
import { cancel, confirm } from "./confirmation.js";
import type { Delivery } from "./delivery.js";
import { filledForm } from "./filled-form.js";
import { PASTE_ACTION } from "./form-blocks.js";
import { billForm, originOf } from "./form.js";
import { furtherMessages, type Message, onceSharedMessage, replyMessage, sharedMessage } from "./message.js";
import { PRICES_ACTION } from "./price-blocks.js";
import type { Responder } from "./response-url.js";
import { slipForm } from "./slip-form.js";
import { Tally } from "./tally.js";
import { slackText } from "./text.js";

const DAY_MS = 24 * 60 * 60_000;
const shares = new Tally(DAY_MS);

/** Where the message with the pressed button is. Bolt has no type for these fields. */
interface Container {
  is_ephemeral?: boolean;
  channel_id?: string;
  message_ts?: string;
  thread_ts?: string;
}

/** Posts once. The private answer then loses its Share button, and presses that arrive before that are ignored. */
async function share(
  reply: SlackReply,
  body: BlockAction,
  value: string | undefined,
  send: (message: Message) => Promise<Delivery["outcome"]>,
): Promise<void> {
  const { channel_id, message_ts } = (body.container ?? {}) as Container;
  const key = [body.user.id, channel_id, message_ts, value].join();
  if (shares.add(key) > 1) return;
  const outcome = await send(sharedMessage(reply, body.user.id));
  if (outcome === "refused") return shares.forget(key);
  if (outcome === "unknown") {
    const text = slackText[reply.view.language];
    return void (await send(replyMessage(notice(reply.view.language, text.unconfirmed, text.checkChannel))));
  }
  for (const message of furtherMessages(reply.view, true)) await send(message);
  await send({ ...onceSharedMessage(reply), replace_original: true });
}

/**
 * Where there are default plans, an answer's buttons always name their plan. One that names none is from before
 * there were any, so it still means the regulated plan.
 */
function askAgain(answerer: Answerer, { command, text }: Pressed, user: User): SlackReply {
  const { book, now } = answerer.contextOf(user);
  const words =
    command === "bill" &&
    book.defaultPlans &&
    unlessRefused(() => readWords(text, sentenceCalendar(book, tokyoMonth(now))));
  return answerer.ask(command, words && !namesAPlan(words) ? `regulated ${text}` : text, user);
}

export async function onButton(
  answerer: Answerer,
  responder: Responder,
  { action, body, ack, client }: SlackActionMiddlewareArgs<BlockAction> & AllMiddlewareArgs & { action: ButtonAction },
): Promise<void> {
  await ack();
  const pressed = readButton(action.value ?? "");
  const { command, text } = pressed;
  const user = { id: body.user.id, name: body.user.username };
  const id = action.action_id;
  const { is_ephemeral, thread_ts = body.message?.thread_ts as string | undefined } = (body.container ??
    {}) as Container;
  const send = (message: Message): Promise<Delivery["outcome"]> =>
    responder.post(body.response_url, { ...message, thread_ts });
  if (id === PASTE_ACTION && body.view) {
    await client.views.push({ trigger_id: body.trigger_id, view: slipForm(originOf(body.view)) });
    return;
  }
  if (id === "form" || id === PRICES_ACTION || id.startsWith("fill-")) {
    const defaults = answerer.contextOf(user);
    const showsPrices = id === PRICES_ACTION;
    const unpriced = { ...BLANK_FORM, ...(showsPrices && householdForm(text, defaults)) };
    const form = id.startsWith("fill-") ? filledForm(answerer.ask(command, text, user), pressed, defaults) : unpriced;
    const origin = { language: answerer.languageOf(text, user), responseUrl: body.response_url, openedAt: Date.now() };
    const view = billForm(defaults, { ...origin, showsPrices }, form);
    await client.views.open({ trigger_id: body.trigger_id, view });
    return;
  }
  if (id === "confirm" || id === "cancel") {
    const shown = id === "confirm" ? confirm(answerer, pressed, user) : cancel(answerer, pressed, user);
    await send({ ...replyMessage(shown), replace_original: true });
    return;
  }
  const reply = id.startsWith("run-") ? answerer.ask(command, text, user) : askAgain(answerer, pressed, user);
  if (id === "share" && reply.result.ok && !reply.proposal) return share(reply, body, action.value, send);
  // Another month or a corrected command replaces a private message. A refusal replaces nothing, and a shared message stays.
  const replaces = /^(previous|next|run-\d+)$/.test(id) && reply.result.ok && is_ephemeral === true;
  if ((await send({ ...replyMessage(reply), replace_original: replaces })) === "taken")
    for (const message of furtherMessages(reply.view, false)) await send(message);
}
