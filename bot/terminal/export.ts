import { writeFileSync } from "node:fs";
import { TABLE_NAMES } from "../../core/book/tables.js";
import { exportTable } from "../../core/import/export.js";
import { tableNamed } from "../../core/import/import-changes.js";
import { badInput } from "../../core/text/refusal.js";
import { codeOf, messageOf } from "../fault.js";
import type { Settings } from "../settings.js";
import { openStore } from "../store/store.js";
import { readFlags } from "./flags.js";
import { EXIT_CODES } from "./output.js";
import { terminalText } from "./text.js";

function write(path: string, csv: string, mayReplace: boolean): void {
  if (/\.xlsx?$/i.test(path)) throw badInput((t) => terminalText[t.language].csvOnly);
  try {
    writeFileSync(path, csv, { flag: mayReplace ? "w" : "wx" });
  } catch (error) {
    throw badInput((t) => {
      const text = terminalText[t.language];
      return codeOf(error) === "EEXIST"
        ? text.fileExists(path)
        : text.cannotWrite(path, codeOf(error) ?? messageOf(error));
    });
  }
}

export function exportFile(args: string[], { language, dataFolder }: Settings): number {
  const { values, positionals } = readFlags(args, `export ${TABLE_NAMES.join("|")} [FILE] [--yes]`, [1, 2], {
    yes: { type: "boolean" },
  });
  const [table = "", path] = positionals;
  const csv = exportTable(openStore(dataFolder).book, tableNamed(table), language);
  if (path === undefined) process.stdout.write(csv);
  else write(path, csv, values.yes ?? false);
  return EXIT_CODES.ok;
}
