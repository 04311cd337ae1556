import type { App, BlockButtonAction } from "@slack/bolt";
import type { Answerer } from "./answerer.js";
import { FORM_ID } from "./form.js";
import { homeView } from "./home.js";
import { onButton } from "./on-button.js";
import { onCommand } from "./on-command.js";
import { onForm } from "./on-form.js";
import type { Responder } from "./response-url.js";
import { reasonOf } from "./slack-error.js";

export function listen(app: App, answerer: Answerer, responder: Responder): void {
  // Bolt offers each request to every listener, which costs more than pricing the bill. Commands skip that.
  app.use((args) => ("command" in args ? onCommand(answerer, responder, args) : args.next()));
  app.action<BlockButtonAction>({ type: "block_actions" }, (args) => onButton(answerer, responder, args));
  app.view(FORM_ID, (args) => onForm(answerer, responder, args));
  app.event("app_home_opened", async ({ event, client }) => {
    if (event.tab === "home")
      await client.views.publish({ user_id: event.user, view: homeView(answerer, { id: event.user }) });
  });
  app.error((error) =>
    Promise.resolve(answerer.log.warn("A Slack request could not be completed:", reasonOf(error.original ?? error))),
  );
}
