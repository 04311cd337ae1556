import { plainView } from "../../core/answer/answer.js";
import type { View } from "../../core/answer/view.js";
import { subsidiesFor } from "../../core/book/lookup.js";
import { rowWarnings } from "../../core/book/row-warnings.js";
import { FUELS } from "../../core/domain/fuels.js";
import { customsText } from "../../core/import/customs-text.js";
import type { ImportResult } from "../../core/import/report.js";
import { wordRowWarning } from "../../core/text/book-checks.js";
import { catalogues } from "../../core/text/catalogue.js";
import { upkeepText } from "../../core/text/upkeep.js";
import { Fault } from "../fault.js";
import type { Environment, Settings } from "../settings.js";
import { LiveRates } from "../store/live-rates.js";
import { importsLines } from "../update/imports-lines.js";
import { readSource } from "../update/source.js";
import { UpdateFailure, updateText } from "../update/text.js";
import { type Update, updateRates } from "../update/update.js";
import { readFlags } from "./flags.js";
import { print, terminalUser } from "./output.js";

/** What `nencho update --json` prints. `changes` is as an import's. */
interface UpdateResult {
  ok: true;
  kind: "update";
  saved: boolean;
  months: string[];
  newest: string;
  /** Months on record from an earlier file, whose figures customs has since changed. */
  revised: string[];
  changes: ImportResult["changes"];
  warnings: string[];
}

function report(
  { rows, imports, newest, revised, book }: Update,
  isDryRun: boolean,
  { area, language }: Settings,
): { result: UpdateResult; view: View } {
  const [t, text] = [catalogues[language], updateText[language]];
  const months = rows.map(({ month }) => month);
  const warnings = [
    ...rowWarnings(book, { "fuel-prices": rows })
      .filter(({ code }) => code === "gap")
      .map((gap) => wordRowWarning(t, gap)),
    ...months.filter((month) => !subsidiesFor(book, area, month)).map(text.noSubsidy),
    ...revised.map(customsText[language].revised),
  ];
  const facts = rows.map((row) => ({
    label: t.billOf(row.month),
    value: t.list(FUELS.map((fuel) => `${t.names.figures[fuel]} ${t.decimal(row[fuel])}`)),
  }));
  const changes = [
    ...rows.map((row) => ({ table: "fuel-prices" as const, row, before: null })),
    ...imports.map(({ table, row, before = null }) => ({ table, row, before })),
  ];
  const [added, renewed] = isDryRun ? [text.wouldAdd, text.wouldRenew] : [text.added, text.renewed];
  return {
    result: {
      ok: true,
      kind: "update",
      saved: changes.length > 0 && !isDryRun,
      months,
      newest,
      revised: revised.map(({ month }) => month),
      changes,
      warnings,
    },
    view: plainView(
      t,
      changes.length === 0
        ? { figure: text.nothingNew, subject: text.reaches(newest), cautions: warnings }
        : {
            figure: rows.length > 0 ? added(t.list(months.map(t.month))) : renewed,
            subject: isDryRun ? text.dryRun : upkeepText[t.language].savedSubject,
            cautions: warnings,
            blocks: [{ type: "facts", facts: [...facts, ...importsLines(language, imports)] }],
            notes: [rows.length > 0 ? text.estimate : text.onlyOutlook],
          },
    ),
  };
}

export async function update(args: string[], settings: Settings, env: Environment): Promise<number> {
  const { values } = readFlags(args, "update [--dry-run] [--json]", [0, 0], {
    "dry-run": { type: "boolean" },
    json: { type: "boolean" },
    yes: { type: "boolean" },
  });
  const { "dry-run": dryRun = false, json = false } = values;
  const { language, dataFolder } = settings;
  try {
    const done = await updateRates(new LiveRates(dataFolder), readSource(env), { who: terminalUser(), dryRun });
    return print(report(done, dryRun, settings), json);
  } catch (error) {
    if (!(error instanceof UpdateFailure)) throw error;
    throw new Fault("update", catalogues[language].sentences([updateText[language].failed, error.words[language]]));
  }
}
