import type { SlackViewMiddlewareArgs } from "@slack/bolt";
import { readForm } from "../../core/parse/form.js";
import type { Answerer } from "./answerer.js";
import { answerModal, submittedForm, type FormOrigin } from "./form.js";
import { replyMessage } from "./message.js";
import { RESPONSE_URL, type Responder } from "./response-url.js";
import { Tally } from "./tally.js";
import { slackText } from "./text.js";

const postsTo = new Tally(RESPONSE_URL.lifetimeMs);

/** A chosen conversation has a fresh address each time. Without one, the command's own serves while it lasts. */
function addressFor(
  { body }: SlackViewMiddlewareArgs,
  { responseUrl, openedAt = Date.now() }: FormOrigin,
): string | undefined {
  const fresh = body.type === "view_submission" ? body.response_urls?.[0]?.response_url : undefined;
  if (fresh || !responseUrl) return fresh;
  const isUsable = Date.now() - openedAt < RESPONSE_URL.lifetimeMs && postsTo.add(responseUrl) <= RESPONSE_URL.posts;
  return isUsable ? responseUrl : undefined;
}

export async function onForm(answerer: Answerer, responder: Responder, args: SlackViewMiddlewareArgs): Promise<void> {
  const { view, body, ack } = args;
  const origin = JSON.parse(view.private_metadata) as FormOrigin;
  const { language } = origin;
  const { words, errors } = readForm(submittedForm(view), answerer.contextOf(body.user));
  const messages = Object.entries(errors).map(([field, refusal]): [string, string] => [
    field,
    refusal.messageIn(language),
  ]);
  if (messages.length > 0) return ack({ response_action: "errors", errors: Object.fromEntries(messages) });
  const reply = answerer.ask("bill", `${words} ${language}`, { id: body.user.id });
  if (!reply.result.ok) return ack({ response_action: "errors", errors: { month: reply.view.subject } });
  const address = addressFor(args, origin);
  const notes = origin.responseUrl && !address ? [...reply.view.notes, slackText[language].noCopy] : reply.view.notes;
  await ack({ response_action: "push", view: answerModal({ ...reply.view, notes }) });
  if (address) await responder.post(address, replyMessage(reply));
}
