import type { SlashCommand, webApi } from "@slack/bolt";
import { withoutCustomerNumbers } from "../../core/parse/read/customer-numbers.js";
import { notice, type Answerer } from "./answerer.js";
import { unescaped } from "./elements.js";
import { billForm } from "./form.js";
import { furtherMessages, replyMessage, sharedMessage, type Message } from "./message.js";
import type { Responder } from "./response-url.js";
import { reasonOf } from "./slack-error.js";
import { slackText } from "./text.js";

interface CommandArgs {
  command: SlashCommand;
  ack: (message?: Message) => Promise<void>;
  client: webApi.WebClient;
}

const ONLY_A_LANGUAGE = /^\s*(en|ja|英語|日本語)?\s*$/i;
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

export async function onCommand(answerer: Answerer, responder: Responder, args: CommandArgs): Promise<void> {
  const { command: payload, ack } = args;
  const { commands } = answerer.settings;
  const text = typeof payload.text === "string" ? unescaped(payload.text) : "";
  const user = { id: payload.user_id };
  const command = payload.command === commands.bill ? "bill" : payload.command === commands.fuel ? "fuel" : undefined;
  if (!command) {
    const language = answerer.languageOf(text, user);
    const words = slackText[language];
    return ack(replyMessage(notice(language, words.unknownCommand, words.commandsAre(commands.fuel, commands.bill))));
  }
  if (command === "bill" && ONLY_A_LANGUAGE.test(text)) return openForm(answerer, responder, text, args);

  const reply = answerer.ask(command, text, user);
  const isShared = reply.share;
  const message = replyMessage(reply, isShared);
  const further = furtherMessages(reply.view, isShared);
  // Above a shared ack, Slack shows what was typed.
  const mustHideTyped = isShared && withoutCustomerNumbers(text) !== text;
  if (further.length === 0 && !mustHideTyped) return ack(message);

  // An ack has no receipt, so an answer that a chart must follow is posted too. Where that fails, the ack has it, alone.
  const posted = isShared ? sharedMessage(reply, user.id) : message;
  if (!(await responder.post(payload.response_url, posted, BEFORE_ACK_MS)))
    return ack(mustHideTyped ? replyMessage(reply) : message);
  await ack();
  for (const next of further) await responder.post(payload.response_url, next);
}
