import type { AnyMiddlewareArgs, Middleware } from "@slack/bolt";
import type { Language } from "../../core/text/language.js";
import { notice } from "./answerer.js";
import { answerModal } from "./form.js";
import type { Membership, RequestIds } from "./membership.js";
import { replyMessage } from "./message.js";
import type { Responder } from "./response-url.js";
import { slackText } from "./text.js";

/**
 * Runs before every listener, so that a new way in is closed to other companies too.
 * Someone who waits for a reply is told in private why none comes. Messages and the Home tab get nothing.
 */
export function membersOnly(
  membership: Membership,
  responder: Responder,
  language: Language,
): Middleware<AnyMiddlewareArgs> {
  const refusal = notice(language, slackText[language].membersOnly, slackText[language].askOurStaff);
  return async (args) => {
    if (membership.admits(args.body as RequestIds)) return args.next();
    if ("command" in args) return args.ack(replyMessage(refusal));
    if ("view" in args) return args.ack({ response_action: "update", view: answerModal(refusal.view) });
    if (!("action" in args)) return;
    await args.ack();
    if (args.body.response_url) await responder.post(args.body.response_url, replyMessage(refusal));
  };
}
