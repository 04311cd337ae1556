import { plainView, worded } from "../answer/answer.js";
import type { Fact, View } from "../answer/view.js";
import { planKeyOf } from "../book/book.js";
import { type AnyRow, TABLE_NAMES, type TableName, TABLES } from "../book/tables.js";
import type { PlanVersion } from "../domain/plan.js";
import { columnName } from "../text/book-checks.js";
import type { Catalogue } from "../text/catalogue.js";
import { upkeepText } from "../text/upkeep.js";
import type { ImportChanges } from "./import-changes.js";
import type { PlanChange } from "./plans/plan-changes.js";
import { previewBlock } from "./price-sheet/preview.js";
import type { RowChange } from "./row-changes.js";
import { importText } from "./text.js";

/** What `nencho import --json` prints. */
export interface ImportResult {
  ok: true;
  kind: "import";
  saved: boolean;
  changes: { table: TableName; row: AnyRow; before: AnyRow | null }[];
  plans: { plan: PlanVersion; before: PlanVersion | null }[];
  warnings: string[];
  notes: string[];
}

const HEADINGS_JA: Record<string, string> = {
  from: "開始",
  to: "終了",
  evidence: "区分",
  tolerance: "誤差",
  source: "出典",
};

/** The tables' own headers are English words already. */
function headingOf(t: Catalogue, column: string): string {
  return t.language === "en" ? column : (HEADINGS_JA[column] ?? columnName(t, column));
}

function changeFact(t: Catalogue, { table, key, cells, row, before, columns }: RowChange): Fact {
  const f = importText[t.language];
  const keyColumns: readonly string[] = TABLES[table].key;
  // Our own words for the source would fill every line, as would Customs' name on every month of imports.
  const isShown = (name: string): boolean => name !== "source" || (cells.source !== undefined && table !== "imports");
  const details = before
    ? columns.filter(isShown).map((name) => `${headingOf(t, name)} ${before[name] || "–"} → ${row[name] || "–"}`)
    : Object.entries(row)
        .filter(([name, value]) => value && isShown(name) && (name === "from" || !keyColumns.includes(name)))
        .map(([name, value]) => `${headingOf(t, name)} ${value}`);
  return { label: key, value: before ? f.corrected : f.added, detail: t.list(details) };
}

function planFact(t: Catalogue, { key, plan, before, differences }: PlanChange): Fact {
  const details = before
    ? differences.map((values) => `${values.key} ${values.before || "–"} → ${values.after || "–"}`)
    : [plan.name, `${headingOf(t, "from")} ${plan.from}`, ...(plan.to ? [`${headingOf(t, "to")} ${plan.to}`] : [])];
  return { label: key, value: importText[t.language][before ? "corrected" : "added"], detail: details.join(", ") };
}

export function importReport(
  t: Catalogue,
  outcome: ImportChanges,
  saved: boolean,
): { result: ImportResult; view: View } {
  const f = importText[t.language];
  const { changes, planChanges, previews } = outcome;
  const previewed = new Set(previews.map(({ plan }) => planKeyOf(plan)));
  const all = [...changes, ...planChanges];
  const unit = planChanges.length === 0 ? "row" : changes.length === 0 ? "plan version" : "item";
  const corrected = all.filter(({ before }) => before).length;
  const [warnings, notes] = [worded(t, outcome.warnings), worded(t, outcome.notes)];
  const blocks = TABLE_NAMES.map((table) => ({
    type: "facts" as const,
    title: t.names.tables[table],
    facts: changes.filter((change) => change.table === table).map((change) => changeFact(t, change)),
  }));
  blocks.unshift({
    type: "facts",
    title: t.names.tables.plans,
    facts: planChanges.filter(({ key }) => !previewed.has(key)).map((change) => planFact(t, change)),
  });
  return {
    result: {
      ok: true,
      kind: "import",
      saved,
      changes: changes.map(({ table, row, before = null }) => ({ table, row, before })),
      plans: planChanges.map(({ plan, before = null }) => ({ plan, before })),
      warnings,
      notes,
    },
    view: plainView(t, {
      figure:
        all.length === 0 ? f.nothingNew : (saved ? f.changed : f.wouldChange)(all.length - corrected, corrected, unit),
      subject: all.length === 0 ? "" : saved ? upkeepText[t.language].savedSubject : f.dryRun,
      cautions: warnings,
      blocks: [
        ...previews.map((preview) => previewBlock(t, preview)),
        ...blocks.filter(({ facts }) => facts.length > 0),
      ],
      notes,
    }),
  };
}
