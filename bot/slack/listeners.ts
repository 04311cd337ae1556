import type {
  AllMiddlewareArgs,
  App,
  BlockButtonAction,
  RespondFn,
  SlackActionMiddlewareArgs,
  SlackCommandMiddlewareArgs,
  SlackViewMiddlewareArgs,
} from "@slack/bolt";
import type { Reply } from "../../core/answer/ask.js";
import type { View } from "../../core/answer/view.js";
import { readForm } from "../../core/parse/form.js";
import { readButton } from "./buttons.js";
import type { Answerer } from "./answerer.js";
import { unescaped } from "./elements.js";
import { answerModal, billForm, FORM_ID, submittedForm, type FormOrigin } from "./form.js";
import { homeView } from "./home.js";
import { furtherMessages, replyMessage, sharedByBlock, type Message } from "./message.js";
import type { Post } from "./response-url.js";
import { slackText } from "./text.js";

const ONLY_A_LANGUAGE = /^\s*(en|ja|英語|日本語)?\s*$/i;

/** The answer already stands, so a refused chart or table is only logged. */
async function sendFurther(answerer: Answerer, respond: RespondFn, view: View, isShared: boolean): Promise<void> {
  for (const message of furtherMessages(view, isShared)) {
    await respond({ ...message, replace_original: false }).catch((error: unknown) =>
      answerer.log.warn("Slack refused a chart or table:", error),
    );
  }
}

async function onCommand(
  answerer: Answerer,
  { command: payload, ack, respond, client }: SlackCommandMiddlewareArgs & AllMiddlewareArgs,
): Promise<void> {
  const { commands, area } = answerer.settings;
  const text = typeof payload.text === "string" ? unescaped(payload.text) : "";
  const user = { id: payload.user_id };
  const command = payload.command === commands.bill ? "bill" : payload.command === commands.fuel ? "fuel" : undefined;
  if (!command) {
    const words = slackText[answerer.languageOf(text)];
    return ack(
      replyMessage(answerer.notice(text, words.unknownCommand, words.commandsAre(commands.fuel, commands.bill))),
    );
  }
  if (command === "bill" && ONLY_A_LANGUAGE.test(text)) {
    await ack();
    const view = billForm(area, { language: answerer.languageOf(text), responseUrl: payload.response_url });
    await client.views.open({ trigger_id: payload.trigger_id, view }).catch((error: unknown) => {
      answerer.log.warn("The form could not be opened:", error);
      return respond(replyMessage(answerer.ask("bill", `help ${text}`, user), false));
    });
    return;
  }
  let reply: Reply;
  let message: Message;
  try {
    reply = answerer.ask(command, text, user);
    message = replyMessage(reply, reply.share);
  } catch (error) {
    answerer.log.error("A command failed:", error instanceof Error ? error.stack : error);
    const words = slackText[answerer.languageOf(text)];
    return ack(replyMessage(answerer.notice(text, words.failed, words.failedSubject)));
  }
  await ack(message);
  await sendFurther(answerer, respond, reply.view, reply.share);
}

async function onButton(
  answerer: Answerer,
  { action, body, ack, respond, client }: SlackActionMiddlewareArgs<BlockButtonAction> & AllMiddlewareArgs,
): Promise<void> {
  await ack();
  const { command, text, seen } = readButton(action.value ?? "");
  const user = { id: body.user.id, name: body.user.username };
  const id = action.action_id;
  if (id === "form") {
    await client.views.open({
      trigger_id: body.trigger_id,
      view: billForm(answerer.settings.area, { language: answerer.languageOf(text) }),
    });
  } else if (id === "confirm" || id === "cancel") {
    const shown = id === "confirm" ? answerer.confirm(text, seen, user) : answerer.cancel(text, seen);
    await respond({ ...replyMessage(shown), replace_original: true });
  } else {
    const reply = answerer.ask(command, text, user);
    const isShared = id === "share" && reply.result.ok && !reply.proposal;
    const message = replyMessage(reply, isShared);
    if (isShared) message.blocks.push(sharedByBlock(reply.view, user.id));
    // Stepping through months turns one private message over. A shared one, or one that a refusal would wipe, stays.
    const replaces = (id === "previous" || id === "next") && reply.result.ok && body.container?.is_ephemeral === true;
    await respond({ ...message, replace_original: replaces });
    await sendFurther(answerer, respond, reply.view, isShared);
  }
}

async function onForm(answerer: Answerer, post: Post, { view, body, ack }: SlackViewMiddlewareArgs): Promise<void> {
  const { language, responseUrl } = JSON.parse(view.private_metadata) as FormOrigin;
  const { words, errors } = readForm(submittedForm(view), answerer.defaults());
  const messages = Object.entries(errors).map(([field, refusal]): [string, string] => [
    field,
    refusal.messageIn(language),
  ]);
  if (messages.length > 0) return ack({ response_action: "errors", errors: Object.fromEntries(messages) });
  const reply = answerer.ask("bill", `${words} ${language}`, { id: body.user.id });
  if (!reply.result.ok) return ack({ response_action: "errors", errors: { month: reply.view.subject } });
  await ack({ response_action: "push", view: answerModal(reply.view) });
  if (responseUrl) await post(responseUrl, replyMessage(reply, false));
}

export function listen(app: App, answerer: Answerer, post: Post): void {
  // Bolt offers each request to every listener, which costs more than pricing the bill. Commands skip that.
  app.use((args) => ("command" in args ? onCommand(answerer, args) : args.next()));
  app.action<BlockButtonAction>({ type: "block_actions" }, (args) => onButton(answerer, args));
  app.view(FORM_ID, (args) => onForm(answerer, post, args));
  app.event("app_home_opened", async ({ event, client }) => {
    if (event.tab === "home")
      await client.views.publish({ user_id: event.user, view: homeView(answerer, { id: event.user }) });
  });
  app.error((error) => Promise.resolve(answerer.log.warn("A Slack request could not be completed:", error)));
}
