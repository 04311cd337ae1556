import { versionOf } from "../../core/book/book.js";
import { badInput } from "../../core/text/refusal.js";
import { wordings } from "../../core/workbook/wording.js";
import { buildWorkbook } from "../../core/workbook/workbook.js";
import type { Settings } from "../settings.js";
import { openStore } from "../store/store.js";
import { writeWhole } from "./export-file.js";
import { readFlags } from "./flags.js";
import { EXIT_CODES } from "./output.js";
import { printable } from "./render.js";

export async function exportWorkbook(args: string[], { area, language, dataFolder }: Settings): Promise<number> {
  const { values, positionals } = readFlags(args, "export workbook FILE.xlsx [--yes]", [1, 1], {
    yes: { type: "boolean" },
  });
  const [path = ""] = positionals;
  if (!/\.xlsx$/i.test(path)) throw badInput((t) => wordings[t.language].workbook.xlsxOnly);
  const { book } = openStore(dataFolder);
  await writeWhole(path, await buildWorkbook({ book, area, language }), values.yes ?? false);
  process.stdout.write(`${printable(wordings[language].workbook.written(path, versionOf(book)))}\n`);
  return EXIT_CODES.ok;
}
