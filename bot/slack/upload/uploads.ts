import { randomUUID } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import type {
  AllMiddlewareArgs,
  BlockAction,
  SlackActionMiddlewareArgs,
  SlackViewMiddlewareArgs,
  types,
  ViewOutput,
  webApi,
} from "@slack/bolt";
import { LIMITS } from "../../../core/domain/limits.js";
import { catalogueFor } from "../../../core/text/catalogue.js";
import type { Language } from "../../../core/text/language.js";
import { inWords } from "../../../core/text/refusal.js";
import { upkeepText } from "../../../core/text/upkeep.js";
import { Answerer, notice, type User } from "../answerer.js";
import { originOf, stateOf } from "../form.js";
import { askedWaitMs } from "../slack-error.js";
import { slackText } from "../text.js";
import { withFieldAdvice } from "./field-advice.js";
import { FileHost, MOST_MEGABYTES, type SlackFile } from "./file-host.js";
import { type HeldPreview, HeldPreviews } from "./held-previews.js";
import { type PreviewOrigin, savedModal, uploadModal } from "./preview-modal.js";
import { previewUpload, savePreview } from "./preview-upload.js";
import { uploadText } from "./text.js";
import { enteredOptions, FILES_FIELD } from "./upload-form.js";
// Slack may not have opened a pushed view yet when its first update arrives.
const UPDATE_WAITS_MS = [200, 500, 1000, 2000];

type Submission = SlackViewMiddlewareArgs & AllMiddlewareArgs;

async function showWhenOpen(client: webApi.WebClient, id: string, view: types.ModalView): Promise<void> {
  for (const wait of [...UPDATE_WAITS_MS, undefined]) {
    try {
      return void (await client.views.update({ external_id: id, view }));
    } catch (error) {
      if (wait === undefined) throw error;
      await setTimeout(Math.max(wait, askedWaitMs(error)));
    }
  }
}

/** The steps of `/fuel-adj import`: the form, the preview over it, and Save. Each step checks the user's rights. */
export class Uploads {
  private readonly previews = new HeldPreviews();

  constructor(
    private readonly answerer: Answerer,
    private readonly host: FileHost,
  ) {}

  async onForm({ view, body: { user }, ack, client }: Submission): Promise<void> {
    const { language } = originOf(view);
    const context = this.answerer.contextOf(user);
    const t = catalogueFor(language, context.commands);
    const files = (stateOf(view, FILES_FIELD)?.files ?? []) as SlackFile[];
    const { options, faults } = enteredOptions(view, { ...context, area: this.answerer.settings.area });
    const errors = Object.fromEntries(
      faults.map(([id, fault]) => [id, withFieldAdvice(inWords(fault).phrase(t), language)]),
    );
    const fault = context.mayChangeRates ? this.faultOf(files, language) : upkeepText[t.language].adminsOnly;
    if (fault) errors[FILES_FIELD] = fault;
    if (Object.keys(errors).length > 0) return ack({ response_action: "errors", errors });

    // Slack is answered before anything is fetched, since it waits only three seconds.
    const id = randomUUID();
    await ack({ response_action: "push", view: uploadModal(id, notice(language, uploadText[language].reading)) });
    const preview = await previewUpload(this.host, this.answerer, { files, options, t });
    this.previews.hold(id, user.id, preview);
    await showWhenOpen(client, id, uploadModal(id, preview));
  }

  async onPage(
    { body: { view, user }, ack, client }: SlackActionMiddlewareArgs<BlockAction> & AllMiddlewareArgs,
    page: number,
  ): Promise<void> {
    await ack();
    if (!view) return;
    const { id, preview } = this.previewAt(view, user);
    await client.views.update({ view_id: view.id, view: uploadModal(id, preview, page) });
  }

  onSave({ view, body: { user }, ack }: Submission): Promise<void> {
    const { id, preview } = this.previewAt(view, user);
    const shown = preview.change ? savePreview(this.answerer, preview.change, user) : preview.view;
    return ack({
      response_action: "update",
      view: preview.change?.isSaved ? savedModal(shown) : uploadModal(id, { view: shown }),
    });
  }

  /** Only an admin's preview is ever held, and only that admin finds it. */
  private previewAt(view: ViewOutput, user: User): { id: string; preview: HeldPreview } {
    const { id, language } = JSON.parse(view.private_metadata) as PreviewOrigin;
    const expired = notice(language, slackText[language].notSaved, uploadText[language].expired);
    return { id, preview: this.previews.find(id, user.id) ?? expired };
  }

  /** What is wrong with the files, as far as that shows before they are fetched. */
  private faultOf(files: readonly SlackFile[], language: Language): string | undefined {
    const text = uploadText[language];
    const large = files.find(({ size = 0 }) => size > LIMITS.importBytes);
    if (large) return text.tooLarge(large.name, MOST_MEGABYTES);
    const foreign = files.find((file) => !this.host.holds(file));
    if (foreign) return text.notInSlack(foreign.name);
    return files.length === 0 ? text.noFile : undefined;
  }
}
