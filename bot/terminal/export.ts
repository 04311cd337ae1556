import { FILE_TABLES } from "../../core/book/tables.js";
import type { PlanVersion } from "../../core/domain/plan.js";
import { exportTable } from "../../core/import/export.js";
import { tableNamed } from "../../core/import/options.js";
import { badImport } from "../../core/import/reading.js";
import { catalogues } from "../../core/text/catalogue.js";
import type { Language } from "../../core/text/language.js";
import type { Settings } from "../settings.js";
import { openStore } from "../store/store.js";
import { writeWhole } from "./export-file.js";
import { readFlags } from "./flags.js";
import { EXIT_CODES } from "./output.js";

/** With no plans, the template. */
async function priceSheet(
  plans: readonly PlanVersion[],
  path: string,
  language: Language,
): Promise<string | Uint8Array> {
  if (/\.xlsx$/i.test(path))
    return (await import("../../core/workbook/price-sheet.js")).priceSheetXlsx(plans, language);
  if (path && !/\.csv$/i.test(path)) throw badImport((i) => i.sheetFormats);
  const { priceSheetCsv, templateCsv } = await import("../../core/import/price-sheet/write-sheet.js");
  return plans.length > 0 ? priceSheetCsv(plans, language) : templateCsv(language);
}

async function contentsOf(
  what: string,
  path: string,
  { language, dataFolder }: Settings,
): Promise<string | Uint8Array> {
  if (["template", "ひな形", "テンプレート"].includes(what)) return priceSheet([], path, language);
  const { book } = openStore(dataFolder);
  if (what === "plans" || what === catalogues.ja.names.tables.plans) {
    if (/\.(xlsx?|csv)$/i.test(path)) return priceSheet(book.plans, path, language);
    const { writePlanFile } = await import("../../core/import/plans/plan-file.js");
    return writePlanFile(book.plans, /\.json$/i.test(path) ? "json" : "yaml");
  }
  const table = tableNamed(what);
  if (/\.xlsx?$/i.test(path)) throw badImport((i) => i.csvOnly);
  return exportTable(book, table, language);
}

export async function exportFile(args: string[], settings: Settings): Promise<number> {
  const { values, positionals } = readFlags(
    args,
    `export ${FILE_TABLES.join("|")}|plans|template [FILE] [--yes]`,
    [1, 2],
    {
      yes: { type: "boolean" },
    },
  );
  const [what = "", path] = positionals;
  const contents = await contentsOf(what, path ?? "", settings);
  if (path === undefined) process.stdout.write(contents);
  else await writeWhole(path, contents, values.yes ?? false);
  return EXIT_CODES.ok;
}
