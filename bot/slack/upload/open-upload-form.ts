import type { Language } from "../../../core/text/language.js";
import { upkeepText } from "../../../core/text/upkeep.js";
import { Answerer, notice } from "../answerer.js";
import type { CommandArgs } from "../command-args.js";
import { replyMessage } from "../message.js";
import { Responder } from "../response-url.js";
import { reasonOf } from "../slack-error.js";
import { uploadText } from "./text.js";
import { uploadForm } from "./upload-form.js";

/** Slack refuses a form with a file field unless the app has the scope, and names that in several ways. */
function lacksScope(error: unknown): boolean {
  return /missing_scope|files:read|file_input|invalid_arguments/.test(reasonOf(error));
}

/** Opens the form for an admin. An install without the scope is told what to add. */
export async function openUploadForm(
  answerer: Answerer,
  responder: Responder,
  language: Language,
  { command, ack, client }: CommandArgs,
): Promise<void> {
  const text = uploadText[language];
  if (!answerer.contextOf({ id: command.user_id }).mayChangeRates)
    return ack(replyMessage(notice(language, text.notOpened, upkeepText[language].adminsOnly)));
  await ack();
  await client.views.open({ trigger_id: command.trigger_id, view: uploadForm(language) }).catch((error: unknown) => {
    answerer.log.warn("The import form could not be opened:", reasonOf(error));
    const why = lacksScope(error) ? text.needsScope : text.tryAgain;
    return responder.post(command.response_url, replyMessage(notice(language, text.notOpened, why)));
  });
}
