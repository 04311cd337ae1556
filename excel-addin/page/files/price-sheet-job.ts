import { plainView } from "../../../core/answer/answer.js";
import type { View } from "../../../core/answer/view.js";
import { headerRules } from "../../../core/audit/columns.js";
import type { Deployment } from "../../../core/book/rates-json.js";
import { tokyoMonth } from "../../../core/domain/calendar/month.js";
import { attempt, Refusal } from "../../../core/domain/refusal.js";
import { findHeaderRow } from "../../../core/files/header-row.js";
import { type ImportChanges, importChanges } from "../../../core/import/import-changes.js";
import { readImportFile } from "../../../core/import/import-file.js";
import { importReport } from "../../../core/import/report.js";
import { catalogues } from "../../../core/text/catalogue.js";
import type { Language } from "../../../core/text/language.js";
import { inWords } from "../../../core/text/refusal.js";
import type { Outcomes, PriceSheetJob } from "./jobs.js";
import { fileText } from "./text.js";

function previewOf(outcome: ImportChanges | Refusal, language: Language): View {
  const [t, text] = [catalogues[language], fileText[language]];
  if (outcome instanceof Refusal) {
    const [subject = "", ...cautions] = inWords(outcome).messageIn(language).split("\n");
    return plainView(t, { tone: "refused", figure: text.cannotUse, subject, cautions });
  }
  const { view } = importReport(t, outcome, false);
  return view.subject ? { ...view, subject: text.previewOnly, forAdmins: t.answers.forAdmins(text.howToSave) } : view;
}

/** What `nencho import --dry-run` would say. Any other file goes on to the audit, which says what is wrong with it. */
export async function priceSheetJob(
  { file }: PriceSheetJob,
  { book, area }: Deployment,
): Promise<Outcomes["price-sheet"]> {
  const options = { home: area, thisMonth: tokyoMonth(new Date()) };
  const bytes = new Uint8Array(await file.arrayBuffer());
  const read = await readImportFile(file.name, bytes, options).catch(() => undefined);
  const { isHeader } = headerRules(book);
  // A list of bills may have a plan and a basic charge too.
  if (!read?.priceSheets || read.priceSheets.some(({ rows }) => findHeaderRow(rows, isHeader) >= 0)) return undefined;
  const outcome = attempt(() => importChanges(book, [read], options));
  return { en: previewOf(outcome, "en"), ja: previewOf(outcome, "ja") };
}
