import type { App, BlockAction, BlockButtonAction, StaticSelectAction } from "@slack/bolt";
import type { Answerer } from "./answerer.js";
import { REDRAWING_ACTION } from "./form-blocks.js";
import { FORM_ID } from "./form.js";
import { homeAfterChoice, homeView, PREFERENCE_ACTION } from "./home.js";
import { membersOnly } from "./members-only.js";
import { Membership } from "./membership.js";
import { onButton } from "./on-button.js";
import { onCommand } from "./on-command.js";
import { onForm, onFormChoice, onSlipForm } from "./on-form.js";
import { onMessage } from "./on-message.js";
import type { Responder } from "./response-url.js";
import { reasonOf } from "./slack-error.js";
import { SLIP_FORM_ID } from "./slip-form.js";

const ANY_COMMAND = /^/;

export function listen(app: App, membership: Membership, answerer: Answerer, responder: Responder): void {
  app.use(membersOnly(membership, responder, answerer.settings.language));
  // A command whose name is not in the settings gets an explanation, where Slack would only show a timeout.
  app.command(ANY_COMMAND, (args) => onCommand(answerer, responder, args));
  app.action<BlockButtonAction>({ type: "block_actions" }, async (args) => {
    // The core chooses the action ids of follow-up buttons, so buttons are matched by type and not by id.
    if (args.action.type === "button") await onButton(answerer, responder, args);
  });
  app.action<BlockAction<StaticSelectAction>>(PREFERENCE_ACTION, async ({ ack, action, body: { user }, client }) => {
    await ack();
    await client.views.publish({ user_id: user.id, view: homeAfterChoice(answerer, user, action) });
  });
  app.action<BlockAction>(REDRAWING_ACTION, (args) => onFormChoice(answerer, args));
  app.view(FORM_ID, (args) => onForm(answerer, responder, args));
  app.view(SLIP_FORM_ID, (args) => onSlipForm(answerer, responder, args));
  app.event("app_home_opened", async ({ event, client }) => {
    if (event.tab === "home")
      await client.views.publish({ user_id: event.user, view: homeView(answerer, { id: event.user }) });
  });
  app.event("app_mention", (args) => onMessage(answerer, args));
  app.event("message", (args) => onMessage(answerer, args));
  app.error((error) => {
    answerer.log.warn("A Slack request could not be completed:", reasonOf(error.original ?? error));
    return Promise.resolve();
  });
}
