import { basename } from "node:path";
import type { RateBook } from "../../core/book/book.js";
import { tokyoMonth } from "../../core/domain/calendar/month.js";
import { LIMITS } from "../../core/domain/limits.js";
import { Refusal } from "../../core/domain/refusal.js";
import { aroundText } from "../../core/import/around/text.js";
import { importChanges, type ImportChanges } from "../../core/import/import-changes.js";
import { readImportFile } from "../../core/import/import-file.js";
import { refusalIn } from "../../core/import/in-file.js";
import { IMPORT_LIMITS } from "../../core/import/limits.js";
import { type ImportOptions, readColumns, readGiven, tableNamed } from "../../core/import/options.js";
import { badImport, type ImportFile } from "../../core/import/reading.js";
import { importReport } from "../../core/import/report.js";
import { calendarOf } from "../../core/parse/fields/arguments.js";
import { readMonthField } from "../../core/parse/fields/fields.js";
import { catalogues } from "../../core/text/catalogue.js";
import { echo } from "../../core/text/echo.js";
import type { Language } from "../../core/text/language.js";
import type { Settings } from "../settings.js";
import { amendStore, openStore } from "../store/store.js";
import { readFlags } from "./flags.js";
import { print, terminalUser } from "./output.js";
import { readLimited } from "./read-file.js";

const USAGE =
  "import FILE… [--dry-run] [--yes] [--table TABLE] [--columns OURS=THEIRS,…] [--area AREA] [--supply SUPPLY] [--plan PLAN] [--replace MONTH]";

async function readFiles(paths: string[], options: ImportOptions): Promise<ImportFile[]> {
  if (paths.length > IMPORT_LIMITS.files) throw badImport((i) => i.tooManyFiles(IMPORT_LIMITS.files));
  const files: ImportFile[] = [];
  for (const path of paths) {
    try {
      files.push(await readImportFile(basename(path), await readLimited(path, LIMITS.importBytes), options));
    } catch (error) {
      throw error instanceof Refusal && paths.length > 1 ? refusalIn(basename(path), error) : error;
    }
  }
  return files;
}

/** Shows what would be stored, with its warnings, and asks. */
async function isConfirmed(language: Language, outcome: ImportChanges): Promise<boolean> {
  print(importReport(catalogues[language], outcome, false), false);
  const prompt = (await import("node:readline/promises")).createInterface({
    input: process.stdin,
    output: process.stdout,
  });
  // Control-C and Control-D reject the question, and mean no.
  const answer = await prompt.question(aroundText[language].confirm).catch(() => "");
  prompt.close();
  return /^(y|yes|はい)$/i.test(answer.normalize("NFKC").trim());
}

export async function importFile(args: string[], { area, language, dataFolder }: Settings): Promise<number> {
  const { values, positionals } = readFlags(args, USAGE, [1, Infinity], {
    "dry-run": { type: "boolean" },
    table: { type: "string" },
    columns: { type: "string", multiple: true },
    area: { type: "string" },
    supply: { type: "string" },
    plan: { type: "string" },
    replace: { type: "string", multiple: true },
    json: { type: "boolean" },
    yes: { type: "boolean" },
  });
  const options: ImportOptions = {
    table: values.table === undefined ? undefined : tableNamed(values.table),
    own: values.columns && readColumns(values.columns.join(",")),
    given: readGiven(values),
    home: area,
    thisMonth: tokyoMonth(new Date()),
  };
  const files = await readFiles(positionals, options);
  const what = `import ${files.map(({ name }) => echo(name)).join(" ")}`;
  const changesTo = (book: RateBook): ImportChanges => {
    const replace = values.replace?.map((month) => readMonthField(month, calendarOf({ book, area })));
    return importChanges(book, files, { ...options, replace });
  };
  // A script cannot be asked, so there the warnings come with the report.
  if (process.stdin.isTTY && process.stdout.isTTY && !values.yes && !values.json && !values["dry-run"]) {
    const planned = changesTo(openStore(dataFolder).book);
    if (planned.isInDoubt && planned.changes.length > 0 && !(await isConfirmed(language, planned))) return 0;
  }
  const report = amendStore(dataFolder, terminalUser(), ({ book }) => {
    const outcome = changesTo(book);
    const { rows, plans, changes } = outcome;
    const saves = !values["dry-run"] && changes.length + plans.length > 0;
    return {
      amendment: saves ? { what, rows, ...(plans.length > 0 && { plans }) } : undefined,
      outcome: importReport(catalogues[language], outcome, saves),
    };
  });
  return print(report, values.json ?? false);
}
