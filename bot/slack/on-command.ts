import { setTimeout } from "node:timers/promises";
import { withoutPersonalDetails } from "../../core/parse/read/personal-details.js";
import { type Answerer, notice, type SlackReply } from "./answerer.js";
import type { CommandArgs } from "./command-args.js";
import type { Delivery } from "./delivery.js";
import { billForm } from "./form.js";
import { furtherMessages, type Message, replyMessage, sharedMessage } from "./message.js";
import type { Responder } from "./response-url.js";
import { reasonOf } from "./slack-error.js";
import { slackText } from "./text.js";
import { together } from "./together.js";
import { commandText } from "./typed-text.js";
import { openUploadForm } from "./upload/open-upload-form.js";

const ONLY_A_LANGUAGE = /^\s*(en|ja|英語|日本語)?\s*$/i;
const LINE_BREAK_OR_NAME = /[\r\n様]|さま|さん/;
// Half of the three seconds that Slack waits for an ack.
const BEFORE_ACK_MS = 1500;

async function openForm(answerer: Answerer, responder: Responder, text: string, args: CommandArgs): Promise<void> {
  const { user_id: id, response_url: responseUrl, trigger_id } = args.command;
  await args.ack();
  const view = billForm(answerer.contextOf({ id }), {
    language: answerer.languageOf(text, { id }),
    responseUrl,
    openedAt: Date.now(),
  });
  await args.client.views.open({ trigger_id, view }).catch((error: unknown) => {
    answerer.log.warn("The form could not be opened:", reasonOf(error));
    return responder.post(responseUrl, replyMessage(answerer.ask("bill", `help ${text}`, { id })));
  });
}

/** Slack shows a shared command as it was typed, so one that may hold a customer's details is posted without it. */
function mayBePersonal(text: string, { result }: SlackReply): boolean {
  return "unused" in result || LINE_BREAK_OR_NAME.test(text) || withoutPersonalDetails(text) !== text;
}

/**
 * Slack gives no receipt for an ack, so an answer that other messages must follow goes to the `response_url`.
 * It is repeated for the channel only after a definite refusal. In any doubt the user gets it in private.
 */
async function postAnswer(
  responder: Responder,
  { command, ack }: CommandArgs,
  reply: SlackReply,
  { further, hidesTyped }: { further: Message[]; hidesTyped: boolean },
): Promise<void> {
  const post = (message: Message): Promise<Delivery["outcome"]> => responder.post(command.response_url, message);
  const posting = post(reply.share ? sharedMessage(reply, command.user_id) : replyMessage(reply));
  const early = await Promise.race([posting, setTimeout(BEFORE_ACK_MS, "slow" as const, { ref: false })]);
  if (early === "refused") return ack(replyMessage(reply, reply.share && !hidesTyped));
  if (early === "unknown") return ack(replyMessage(reply));
  await ack();
  const rest = (await posting) === "taken" ? further : [replyMessage(reply)];
  for (const message of rest) await post(message);
}

export async function onCommand(answerer: Answerer, responder: Responder, args: CommandArgs): Promise<void> {
  const { command: payload, ack } = args;
  const { commands } = answerer.settings;
  const text = typeof payload.text === "string" ? commandText(payload.text) : "";
  const user = { id: payload.user_id };
  const command = payload.command === commands.bill ? "bill" : payload.command === commands.fuel ? "fuel" : undefined;
  if (!command) {
    const language = answerer.languageOf(text, user);
    const words = slackText[language];
    return ack(replyMessage(notice(language, words.unknownCommand, words.commandsAre(commands.fuel, commands.bill))));
  }
  if (command === "bill" && ONLY_A_LANGUAGE.test(text)) return openForm(answerer, responder, text, args);

  const reply = await together(() => answerer.ask(command, text, user));
  if (reply.result.ok && reply.result.kind === "where-to-import")
    return openUploadForm(answerer, responder, reply.view.language, args);
  const further = furtherMessages(reply.view, reply.share);
  const hidesTyped = reply.share && mayBePersonal(text, reply);
  if (further.length === 0 && !hidesTyped) return ack(replyMessage(reply, reply.share));
  return postAnswer(responder, args, reply, { further, hidesTyped });
}
