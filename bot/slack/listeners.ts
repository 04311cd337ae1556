import type {
  AllMiddlewareArgs,
  App,
  BlockAction,
  SlackActionMiddlewareArgs,
  SlackEventMiddlewareArgs,
} from "@slack/bolt";
import type { Answerer } from "./answerer.js";
import { REDRAWING_ACTION } from "./form-blocks.js";
import { homeAfterChoice, homeView, PREFERENCE_ACTION } from "./home.js";
import { membersOnly } from "./members-only.js";
import { Membership } from "./membership.js";
import { onButton } from "./on-button.js";
import { onCommand } from "./on-command.js";
import { onForm, onFormChoice, onSlipForm } from "./on-form.js";
import { onMessage } from "./on-message.js";
import { PRICES_ACTION } from "./price-blocks.js";
import type { Responder } from "./response-url.js";
import { reasonOf } from "./slack-error.js";
import { SLIP_FORM_ID } from "./slip-form.js";
import { PAGE_ACTION, UPLOAD_PREVIEW_ID } from "./upload/preview-modal.js";
import { UPLOAD_FORM_ID } from "./upload/upload-form.js";
import { Uploads } from "./upload/uploads.js";

const ANY_NAME = /^/;

async function onAction(
  answerer: Answerer,
  responder: Responder,
  args: SlackActionMiddlewareArgs<BlockAction> & AllMiddlewareArgs,
): Promise<void> {
  const { action, ack, body, client } = args;
  if (action.action_id === PRICES_ACTION && body.view) return onFormChoice(answerer, args);
  // The core chooses the action ids of follow-up buttons, so buttons are matched by type and not by id.
  if (action.type === "button") return onButton(answerer, responder, { ...args, action });
  if (REDRAWING_ACTION.test(action.action_id)) return onFormChoice(answerer, args);
  await ack();
  if (action.type === "static_select" && PREFERENCE_ACTION.test(action.action_id))
    await client.views.publish({ user_id: body.user.id, view: homeAfterChoice(answerer, body.user, action) });
}

const EVENTS = /^(?:app_home_opened|app_mention|message)$/;

/** Bolt types an event by its name, and cannot do so for a pattern. */
type EventArgs = Parameters<typeof onMessage>[1] | (SlackEventMiddlewareArgs<"app_home_opened"> & AllMiddlewareArgs);

async function onEvent(answerer: Answerer, args: EventArgs): Promise<void> {
  const { event, client } = args;
  if (event.type !== "app_home_opened") return onMessage(answerer, args as Parameters<typeof onMessage>[1]);
  if (event.tab === "home")
    await client.views.publish({ user_id: event.user, view: homeView(answerer, { id: event.user }) });
}

/** The listeners are few and broad, since Bolt tries every one of them on every request. */
export function listen(
  app: App,
  membership: Membership,
  answerer: Answerer,
  responder: Responder,
  uploads: Uploads,
): void {
  app.use(membersOnly(membership, responder, answerer.settings.language));
  // A command whose name is not in the settings gets an explanation, where Slack would only show a timeout.
  app.command(ANY_NAME, (args) => onCommand(answerer, responder, args));
  app.action<BlockAction>({ type: "block_actions" }, (args) => {
    const { action } = args;
    const turnsPage = action.type === "button" && PAGE_ACTION.test(action.action_id);
    return turnsPage ? uploads.onPage(args, Number(action.value)) : onAction(answerer, responder, args);
  });
  app.view(ANY_NAME, (args) => {
    const { callback_id: id } = args.view;
    if (id === UPLOAD_FORM_ID) return uploads.onForm(args);
    if (id === UPLOAD_PREVIEW_ID) return uploads.onSave(args);
    return (id === SLIP_FORM_ID ? onSlipForm : onForm)(answerer, responder, args);
  });
  app.event(EVENTS, (args) => onEvent(answerer, args as unknown as EventArgs));
  app.error((error) => {
    answerer.log.warn("A Slack request could not be completed:", reasonOf(error.original ?? error));
    return Promise.resolve();
  });
}
