import type { View } from "../../../core/answer/view.js";
import { type RateBook, versionOf } from "../../../core/book/book.js";
import { Refusal } from "../../../core/domain/refusal.js";
import { importChanges } from "../../../core/import/import-changes.js";
import { readImportFile } from "../../../core/import/import-file.js";
import { refusalIn } from "../../../core/import/in-file.js";
import type { ImportOptions } from "../../../core/import/options.js";
import type { ImportFile } from "../../../core/import/reading.js";
import { importReport } from "../../../core/import/report.js";
import type { Catalogue } from "../../../core/text/catalogue.js";
import { echo } from "../../../core/text/echo.js";
import { badInput, inWords } from "../../../core/text/refusal.js";
import { Fault } from "../../fault.js";
import { Answerer, notice, type User } from "../answerer.js";
import { stackWithoutMessage } from "../discreet-log.js";
import { slackText } from "../text.js";
import { AccessDenied, FileHost, type SlackFile } from "./file-host.js";
import type { HeldPreview } from "./held-previews.js";
import { uploadText } from "./text.js";

interface Upload {
  files: readonly SlackFile[];
  options: ImportOptions;
  t: Catalogue;
}

async function fetched(host: FileHost, { log }: Answerer, file: SlackFile): Promise<Uint8Array> {
  try {
    return await host.download(file);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    log.warn("An uploaded file could not be fetched:", error);
    throw badInput((t) =>
      error instanceof AccessDenied
        ? uploadText[t.language].needsScope
        : uploadText[t.language].notDownloaded(file.name),
    );
  }
}

async function readFiles(host: FileHost, answerer: Answerer, { files, options }: Upload): Promise<ImportFile[]> {
  const read: ImportFile[] = [];
  for (const file of files) {
    const bytes = await fetched(host, answerer, file);
    try {
      read.push(await readImportFile(file.name, bytes, options));
    } catch (error) {
      throw error instanceof Refusal && files.length > 1 ? refusalIn(file.name, error) : error;
    }
  }
  return read;
}

function previewOfFiles(book: RateBook, files: readonly ImportFile[], { options, t }: Upload): HeldPreview {
  const outcome = importChanges(book, files, options);
  const { rows, plans, changes, isInDoubt } = outcome;
  const { view } = importReport(t, outcome, false);
  if (changes.length + plans.length === 0) return { view };
  const text = uploadText[t.language];
  const what = `import ${files.map(({ name }) => echo(name)).join(" ")}`;
  const saved = {
    ...importReport(t, outcome, true).view,
    cautions: [],
    blocks: [],
    notes: [text.howToUndo(t.commands.fuel)],
  };
  return {
    view: { ...view, subject: text.notYetSaved },
    change: {
      amendment: { what, rows, ...(plans.length > 0 && { plans }) },
      version: versionOf(book),
      isInDoubt,
      saved,
    },
  };
}

/** Fetches and reads the files. It never throws, since the admin is waiting at a modal. */
export async function previewUpload(host: FileHost, answerer: Answerer, upload: Upload): Promise<HeldPreview> {
  const { language } = upload.t;
  try {
    const files = await readFiles(host, answerer, upload);
    return previewOfFiles(answerer.rates.current().book, files, upload);
  } catch (error) {
    if (error instanceof Refusal)
      return notice(language, uploadText[language].notImported, inWords(error).phrase(upload.t));
    answerer.log.error("An import failed:", stackWithoutMessage(error));
    return notice(language, slackText[language].failed, uploadText[language].tryAgain);
  }
}

/** Stores the change that was shown, unless the rates are no longer those that it was shown against. */
export function savePreview(answerer: Answerer, change: NonNullable<HeldPreview["change"]>, user: User): View {
  if (change.isSaved) return change.saved;
  const { language } = change.saved;
  const notSaved = (why: string): View => notice(language, slackText[language].notSaved, why).view;
  try {
    change.isSaved = answerer.rates.amend(user.name ? `${user.name} (${user.id})` : user.id, ({ book }) =>
      versionOf(book) === change.version ? { amendment: change.amendment, outcome: true } : { outcome: false },
    );
    return change.isSaved ? change.saved : notSaved(uploadText[language].changedMeanwhile);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    answerer.log.error(error);
    return notSaved(error.message);
  }
}
