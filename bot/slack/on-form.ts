import type { AllMiddlewareArgs, BlockAction, SlackActionMiddlewareArgs, SlackViewMiddlewareArgs } from "@slack/bolt";
import { filledPrices } from "../../core/parse/fields/form-prices.js";
import { readForm } from "../../core/parse/fields/form.js";
import { priceFieldsText } from "../../core/parse/fields/price-labels.js";
import type { Answerer, SlackReply } from "./answerer.js";
import { section } from "./elements.js";
import { answerModal, billForm, enteredForm, type FormOrigin, originOf, selectedPlan } from "./form.js";
import { replyMessage } from "./message.js";
import { PRICES_ACTION } from "./price-blocks.js";
import { type Responder, RESPONSE_URL } from "./response-url.js";
import { slackCodeOf } from "./slack-error.js";
import { enteredSlip, SLIP_FIELD } from "./slip-form.js";
import { Tally } from "./tally.js";
import { slackText } from "./text.js";

const postsTo = new Tally(RESPONSE_URL.lifetimeMs);

/** Where a copy of the answer goes: the chosen conversation, or else the command's own address while Slack still takes it. */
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

/** Redraws the form, since each area has its own plans, and each plan its own bands and discounts. */
export async function onFormChoice(
  answerer: Answerer,
  { action, body: { view, user }, ack, client }: SlackActionMiddlewareArgs<BlockAction> & AllMiddlewareArgs,
): Promise<void> {
  await ack();
  if (!view) return;
  const defaults = answerer.contextOf(user);
  const origin = { ...originOf(view), ...(action.action_id === PRICES_ACTION && { showsPrices: true }) };
  const redrawn = billForm(defaults, origin, enteredForm(view, defaults));
  // With the hash, Slack refuses an update that another has overtaken. A submission is checked against its fields anyway.
  await client.views.update({ view_id: view.id, hash: view.hash, view: redrawn }).catch((error: unknown) => {
    if (slackCodeOf(error) !== "hash_conflict") throw error;
  });
}

/** Shows the answer over the form and posts a private copy. A refusal is shown at the field `errorField` instead. */
async function showReply(
  responder: Responder,
  args: SlackViewMiddlewareArgs,
  reply: SlackReply,
  errorField: string,
): Promise<void> {
  const { view, ack } = args;
  if (!reply.result.ok || reply.view.tone === "refused") {
    const offer = reply.household === undefined ? [] : [priceFieldsText[reply.view.language].offer];
    return ack({ response_action: "errors", errors: { [errorField]: [reply.view.subject, ...offer].join(" ") } });
  }
  const origin = originOf(view);
  const address = addressFor(args, origin);
  const noCopy = origin.responseUrl && !address ? [slackText[origin.language].noCopy] : [];
  await ack({ response_action: "push", view: answerModal({ ...reply.view, notes: [...reply.view.notes, ...noCopy] }) });
  if (address) await responder.post(address, replyMessage(reply));
}

export function onSlipForm(answerer: Answerer, responder: Responder, args: SlackViewMiddlewareArgs): Promise<void> {
  return showReply(responder, args, answerer.ask("bill", enteredSlip(args.view), args.body.user), SLIP_FIELD);
}

export async function onForm(answerer: Answerer, responder: Responder, args: SlackViewMiddlewareArgs): Promise<void> {
  const { view, body, ack } = args;
  const origin = originOf(view);
  const { language } = origin;
  const defaults = answerer.contextOf(body.user);
  const form = enteredForm(view, defaults);
  // The month can choose a version of the plan with other bands, and the list of plans can still be another area's.
  const redrawn = billForm(defaults, origin, form);
  if (planFieldIds(redrawn) !== planFieldIds(view) || form.plan !== selectedPlan(view)) {
    redrawn.blocks.unshift(section(`⚠ ${slackText[language].fieldsChanged}`));
    return ack({ response_action: "update", view: redrawn });
  }
  const { words, errors } = readForm(form, defaults);
  if (Object.keys(errors).length === 0)
    return showReply(
      responder,
      args,
      answerer.ask("bill", `${words} ${language}`, body.user),
      filledPrices(form)[0] ?? "month",
    );
  // Slack shows nothing for an error at a field that the form lacks.
  const shown = Object.entries(errors).map(([field, refusal]): [string, string] => [
    view.blocks.some(({ block_id }) => block_id === field) ? field : "month",
    refusal.messageIn(language),
  ]);
  return ack({ response_action: "errors", errors: Object.fromEntries(shown) });
}
