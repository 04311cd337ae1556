import type { App, BlockAction, BlockButtonAction, SlashCommand, StaticSelectAction, webApi } from "@slack/bolt";
import type { Answerer } from "./answerer.js";
import { REDRAWING_ACTION } from "./form-blocks.js";
import { FORM_ID } from "./form.js";
import { homeAfterChoice, homeView, PREFERENCE_ACTION } from "./home.js";
import { onButton } from "./on-button.js";
import { onCommand } from "./on-command.js";
import { onForm, onFormChoice } from "./on-form.js";
import { onMessage } from "./on-message.js";
import type { Responder } from "./response-url.js";
import { reasonOf } from "./slack-error.js";

export function listen(app: App, client: webApi.WebClient, answerer: Answerer, responder: Responder): void {
  const report = (error: unknown): void =>
    answerer.log.warn("A Slack request could not be completed:", reasonOf(error));
  // Bolt's routing of a verified request costs more than pricing the bill, and a command needs none of it.
  const route = app.processEvent.bind(app);
  app.processEvent = (event) =>
    typeof event.body.command === "string"
      ? onCommand(answerer, responder, { command: event.body as SlashCommand, ack: event.ack, client }).catch(report)
      : route(event);
  app.action<BlockButtonAction>({ type: "block_actions" }, async (args) => {
    // Follow-ups are named by the core, so buttons are known by their type.
    if (args.action.type === "button") await onButton(answerer, responder, args);
  });
  app.action<BlockAction<StaticSelectAction>>(PREFERENCE_ACTION, async ({ ack, action, body: { user } }) => {
    await ack();
    await client.views.publish({ user_id: user.id, view: homeAfterChoice(answerer, user, action) });
  });
  app.action<BlockAction>(REDRAWING_ACTION, (args) => onFormChoice(answerer, args));
  app.view(FORM_ID, (args) => onForm(answerer, responder, args));
  app.event("app_home_opened", async ({ event }) => {
    if (event.tab === "home")
      await client.views.publish({ user_id: event.user, view: homeView(answerer, { id: event.user }) });
  });
  app.event("app_mention", (args) => onMessage(answerer, args));
  app.event("message", (args) => onMessage(answerer, args));
  app.error((error) => Promise.resolve(report(error.original ?? error)));
}
