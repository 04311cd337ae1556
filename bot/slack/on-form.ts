import type { AllMiddlewareArgs, BlockAction, SlackActionMiddlewareArgs, SlackViewMiddlewareArgs } from "@slack/bolt";
import { readForm } from "../../core/parse/fields/form.js";
import type { Answerer } from "./answerer.js";
import { section } from "./elements.js";
import { answerModal, billForm, enteredForm, originOf, type FormOrigin } from "./form.js";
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

/** The ids of the fields that depend on the plan's version. */
function planFieldIds({ blocks }: { blocks: { block_id?: string }[] }): string {
  return blocks.flatMap(({ block_id = "" }) => (/^(kwh|band:|discounts)/.test(block_id) ? block_id : [])).join();
}

/** An area has its own plans, and a plan its own bands and discounts. */
export async function onFormChoice(
  answerer: Answerer,
  { body: { view, user }, ack, client }: SlackActionMiddlewareArgs<BlockAction> & AllMiddlewareArgs,
): Promise<void> {
  await ack();
  if (!view) return;
  const defaults = answerer.contextOf(user);
  await client.views.update({
    view_id: view.id,
    view: billForm(defaults, originOf(view), enteredForm(view, defaults)),
  });
}

export async function onForm(answerer: Answerer, responder: Responder, args: SlackViewMiddlewareArgs): Promise<void> {
  const { view, body, ack } = args;
  const origin = originOf(view);
  const { language } = origin;
  const defaults = answerer.contextOf(body.user);
  const form = enteredForm(view, defaults);
  // The month that was typed can choose a version of the plan with other bands.
  const redrawn = billForm(defaults, origin, form);
  if (planFieldIds(redrawn) !== planFieldIds(view)) {
    redrawn.blocks.unshift(section(`⚠ ${slackText[language].fieldsChanged}`));
    return ack({ response_action: "update", view: redrawn });
  }
  const refuse = (errors: [field: string, message: string][]): Promise<void> => {
    // Slack shows nothing for an error at a field that the form lacks.
    const shown = errors.map(([field, message]) => [field in view.state.values ? field : "month", message]);
    return ack({ response_action: "errors", errors: Object.fromEntries(shown) as Record<string, string> });
  };
  const { words, errors } = readForm(form, defaults);
  const faults = Object.entries(errors);
  if (faults.length > 0) return refuse(faults.map(([field, refusal]) => [field, refusal.messageIn(language)]));
  const reply = answerer.ask("bill", `${words} ${language}`, body.user);
  if (!reply.result.ok || reply.view.tone === "refused") return refuse([["month", reply.view.subject]]);
  const address = addressFor(args, origin);
  const notes = origin.responseUrl && !address ? [...reply.view.notes, slackText[language].noCopy] : reply.view.notes;
  await ack({ response_action: "push", view: answerModal({ ...reply.view, notes }) });
  if (address) await responder.post(address, replyMessage(reply));
}
