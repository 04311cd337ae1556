import type { AllMiddlewareArgs, BlockButtonAction, SlackActionMiddlewareArgs } from "@slack/bolt";
import type { Answerer } from "./answerer.js";
import { readButton } from "./buttons.js";
import { billForm } from "./form.js";
import { furtherMessages, replyMessage, sharedByBlock } from "./message.js";
import type { Responder } from "./response-url.js";

export async function onButton(
  answerer: Answerer,
  responder: Responder,
  { action, body, ack, client }: SlackActionMiddlewareArgs<BlockButtonAction> & AllMiddlewareArgs,
): Promise<void> {
  await ack();
  const { command, text, seen } = readButton(action.value ?? "");
  const user = { id: body.user.id, name: body.user.username };
  const id = action.action_id;
  if (id === "form") {
    const view = billForm(answerer.settings.area, { language: answerer.languageOf(text) });
    await client.views.open({ trigger_id: body.trigger_id, view });
  } else if (id === "confirm" || id === "cancel") {
    const shown = id === "confirm" ? answerer.confirm(text, seen, user) : answerer.cancel(text, seen);
    await responder.post(body.response_url, { ...replyMessage(shown), replace_original: true });
  } else {
    const reply = answerer.ask(command, text, user);
    const isShared = id === "share" && reply.result.ok && !reply.proposal;
    const message = replyMessage(reply, isShared);
    if (isShared) message.blocks.push(sharedByBlock(reply.view, user.id));
    // Stepping through months turns one private message over. A shared one, or one that a refusal would wipe, stays.
    const replaces = (id === "previous" || id === "next") && reply.result.ok && body.container?.is_ephemeral === true;
    if (await responder.post(body.response_url, { ...message, replace_original: replaces }))
      await responder.postEach(body.response_url, furtherMessages(reply.view, isShared));
  }
}
