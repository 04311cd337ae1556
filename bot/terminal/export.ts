import { FILE_TABLES } from "../../core/book/tables.js";
import { exportTable } from "../../core/import/export.js";
import { tableNamed } from "../../core/import/options.js";
import { badImport } from "../../core/import/reading.js";
import type { Settings } from "../settings.js";
import { openStore } from "../store/store.js";
import { writeWhole } from "./export-file.js";
import { readFlags } from "./flags.js";
import { EXIT_CODES } from "./output.js";

export async function exportFile(args: string[], { language, dataFolder }: Settings): Promise<number> {
  const { values, positionals } = readFlags(args, `export ${FILE_TABLES.join("|")} [FILE] [--yes]`, [1, 2], {
    yes: { type: "boolean" },
  });
  const [table = "", path] = positionals;
  const csv = exportTable(openStore(dataFolder).book, tableNamed(table), language);
  if (path === undefined) process.stdout.write(csv);
  else if (/\.xlsx?$/i.test(path)) throw badImport((i) => i.csvOnly);
  else await writeWhole(path, csv, values.yes ?? false);
  return EXIT_CODES.ok;
}
