import { withPlans, withRows } from "../../../../core/book/book.js";
import { importChanges } from "../../../../core/import/import-changes.js";
import { readImportFile } from "../../../../core/import/import-file.js";
import { importReport } from "../../../../core/import/report.js";
import { catalogues } from "../../../../core/text/catalogue.js";
import { bookThrough } from "../../../support/ask.js";

export const book = bookThrough("2026-12");

/** What a file would change, its preview in English, and the book that comes of it. */
export async function importSheet(contents: string | Uint8Array, { onto = book, ...options } = {}) {
  const file = await readImportFile("prices", Buffer.from(contents), options);
  const outcome = importChanges(onto, [file], { thisMonth: "2026-12", ...options });
  const { view } = importReport(catalogues.en, outcome, false);
  return { ...outcome, view, book: withRows(withPlans(onto, outcome.plans), outcome.rows) };
}

export function faultsIn(contents: string | Uint8Array) {
  return importSheet(contents).then(
    () => [],
    (error) => error.message.split("\n"),
  );
}
