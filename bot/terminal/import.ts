import { basename } from "node:path";
import { LIMITS } from "../../core/domain/limits.js";
import { readGrids } from "../../core/import/file/read-grids.js";
import { importChanges } from "../../core/import/import-changes.js";
import { IMPORT_LIMITS } from "../../core/import/limits.js";
import { readColumns, tableNamed } from "../../core/import/options.js";
import { importHeaderTest } from "../../core/import/sheets.js";
import { importReport } from "../../core/import/report.js";
import { calendarOf } from "../../core/parse/arguments.js";
import { readMonthField } from "../../core/parse/fields.js";
import { catalogues } from "../../core/text/catalogue.js";
import { echo } from "../../core/text/echo.js";
import type { Settings } from "../settings.js";
import { amendStore } from "../store/store.js";
import { readFlags } from "./flags.js";
import { print, terminalUser } from "./output.js";
import { readLimited } from "./read-file.js";

export async function importFile(args: string[], { area, language, dataFolder }: Settings): Promise<number> {
  const { values, positionals } = readFlags(args, "import FILE [--dry-run] [--table TABLE] [--replace MONTH]", [1, 1], {
    "dry-run": { type: "boolean" },
    table: { type: "string" },
    columns: { type: "string", multiple: true },
    replace: { type: "string", multiple: true },
    json: { type: "boolean" },
    yes: { type: "boolean" },
  });
  const [path = ""] = positionals;
  const table = values.table === undefined ? undefined : tableNamed(values.table);
  const own = values.columns && readColumns(values.columns.join(","));
  const grids = await readGrids(
    await readLimited(path, LIMITS.importBytes),
    importHeaderTest({ table, own }),
    IMPORT_LIMITS,
  );
  const report = amendStore(dataFolder, terminalUser(), ({ book }) => {
    const replace = values.replace?.map((month) => readMonthField(month, calendarOf({ book, area })));
    const plan = importChanges(book, [{ name: basename(path), grids }], { table, own, replace });
    const saves = !values["dry-run"] && plan.changes.length > 0;
    return {
      amendment: saves ? { what: `import ${echo(basename(path))}`, rows: plan.rows } : undefined,
      outcome: importReport(catalogues[language], plan, saves),
    };
  });
  return print(report, values.json ?? false);
}
