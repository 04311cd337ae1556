import { FILE_TABLES } from "../../core/book/tables.js";
import { exportTable } from "../../core/import/export.js";
import { tableNamed } from "../../core/import/options.js";
import { badImport } from "../../core/import/reading.js";
import { catalogues } from "../../core/text/catalogue.js";
import type { Settings } from "../settings.js";
import { openStore } from "../store/store.js";
import { writeWhole } from "./export-file.js";
import { readFlags } from "./flags.js";
import { EXIT_CODES } from "./output.js";

async function contentsOf(what: string, path: string, { language, dataFolder }: Settings): Promise<string> {
  const { book } = openStore(dataFolder);
  if (what === "plans" || what === catalogues.ja.names.tables.plans) {
    if (/\.(xlsx?|csv)$/i.test(path)) throw badImport((i) => i.yamlOnly);
    const { writePlanFile } = await import("../../core/import/plans/plan-file.js");
    return writePlanFile(book.plans, /\.json$/i.test(path) ? "json" : "yaml");
  }
  const table = tableNamed(what);
  if (/\.xlsx?$/i.test(path)) throw badImport((i) => i.csvOnly);
  return exportTable(book, table, language);
}

export async function exportFile(args: string[], settings: Settings): Promise<number> {
  const { values, positionals } = readFlags(args, `export ${FILE_TABLES.join("|")}|plans [FILE] [--yes]`, [1, 2], {
    yes: { type: "boolean" },
  });
  const [what = "", path] = positionals;
  const contents = await contentsOf(what, path ?? "", settings);
  if (path === undefined) process.stdout.write(contents);
  else await writeWhole(path, contents, values.yes ?? false);
  return EXIT_CODES.ok;
}
