import { joinedByDots, plainView } from "../answer/answer.js";
import type { Block, View } from "../answer/view.js";
import type { Area } from "../domain/areas.js";
import type { Catalogue } from "../text/catalogue.js";
import { planName } from "../text/plan-name.js";
import type { FindingId } from "./findings.js";
import type { Column } from "./layout.js";
import type { CauseTally, GroupTally, RowResult, Tally } from "./tally.js";
import { auditText } from "./text.js";

/** Amounts are decimal strings, and are billed less calculated. */
export interface AuditCause {
  id: FindingId;
  result: RowResult;
  description: string;
  rows: number;
  yen: string;
  firstRow: number;
  /** By month and plan, the most rows first. Empty for rows that are unpriced. */
  groups: { month: string; area: Area; plan: string; rows: number; yen: string }[];
}

export interface AuditResult {
  ok: true;
  kind: "audit";
  rows: number;
  matches: number;
  withinRange: number;
  differs: number;
  unpriced: number;
  /** Differences, then what is within range, then what is unpriced; in each, the most rows first. */
  causes: AuditCause[];
  /** The file's columns that were read, from left to right. */
  columns: { name: string; heading: string }[];
  notes: string[];
}

export interface AuditSummary {
  result: AuditResult;
  view: View;
}

const RESULT_ORDER: RowResult[] = ["differs", "within-range", "unpriced"];
const SHOWN_CAUSES = 15;
const SHOWN_PROBLEMS = 8;

function groupsOf({ groups }: CauseTally): GroupTally[] {
  return [...groups.values()].sort((a, b) => b.rows - a.rows);
}

function yenOf(cause: CauseTally): number {
  return groupsOf(cause).reduce((sum, { yen }) => sum + yen, 0);
}

/** A cause is one line, which names its months and plans where they are few. */
function causeRow(t: Catalogue, cause: CauseTally): string[] {
  const text = auditText[t.language];
  const groups = groupsOf(cause);
  const months = [...new Set(groups.map(({ month }) => t.month(month)))];
  const areas = [...new Set(groups.map(({ area }) => t.names.areas[area]))];
  const plans = [
    ...new Set(groups.map(({ area, pricedSetup }) => `${t.names.areas[area]} ${planName(t, pricedSetup.plan)}`)),
  ];
  const manyPlans = areas.length === 1 ? `${areas.join()} ${text.plans(plans.length)}` : text.plans(plans.length);
  return [
    cause.description,
    months.length > 1 ? text.months(months.length) : months.join(),
    plans.length > 1 ? manyPlans : plans.join(),
    t.whole(cause.rows),
    t.signedWhole(yenOf(cause)),
    t.whole(cause.firstRow),
  ];
}

function causeBlocks(t: Catalogue, priced: CauseTally[], unpriced: CauseTally[]): Block[] {
  const text = auditText[t.language];
  const rows = priced.map((cause) => causeRow(t, cause));
  const digest = rows.map(([label = "", month, plan, , yen = ""], index) => {
    const { rows: count, firstRow } = priced[index] as CauseTally;
    return { label, value: t.yen(yen), detail: joinedByDots([month, plan, text.rowsFrom(count, firstRow)]) };
  });
  const blocks: Block[] = [];
  const title = text.byCause;
  if (rows.length > 0)
    blocks.push({
      type: "table",
      title,
      columns: text.columns,
      labelColumns: 3,
      rows,
      digest: { type: "facts", title, facts: digest },
    });
  const facts = unpriced.map(({ rows: count, firstRow, description }) => ({
    label: text.rowsFrom(count, firstRow),
    value: "",
    detail: description,
  }));
  return facts.length > 0 ? [...blocks, { type: "facts", title: text.unpricedTitle, facts }] : blocks;
}

export function summaryOf(
  t: Catalogue,
  tally: Tally,
  columns: Column[],
  cautions: string[],
  fileNotes: string[],
): AuditSummary {
  const text = auditText[t.language];
  const { matches, "within-range": withinRange, differs, unpriced } = tally.counts;
  const rows = matches + withinRange + differs + unpriced;
  const causes = [...tally.causes.values()].sort(
    (a, b) => RESULT_ORDER.indexOf(a.result) - RESULT_ORDER.indexOf(b.result) || b.rows - a.rows,
  );
  const having = (result: RowResult): CauseTally[] => causes.filter((cause) => cause.result === result);
  const shown = [...having("differs").slice(0, SHOWN_CAUSES), ...having("within-range")];
  const problems = having("unpriced").slice(0, SHOWN_PROBLEMS);
  const hidden = causes.length - shown.length - problems.length;
  const notes = [
    ...(tally.estimatedRows > 0 ? [text.estimatedRows(tally.estimatedRows)] : []),
    ...(tally.otherRows > 0 ? [text.otherRows(tally.otherRows, tally.firstOtherRow)] : []),
    ...fileNotes,
  ];
  const counts = Object.entries(tally.counts).map(([result, count]) => ({
    label: text.results[result as RowResult],
    value: t.whole(count),
  }));
  return {
    result: {
      ok: true,
      kind: "audit",
      rows,
      matches,
      withinRange,
      differs,
      unpriced,
      causes: causes.map((cause) => ({
        id: cause.id,
        result: cause.result,
        description: cause.description,
        rows: cause.rows,
        yen: String(yenOf(cause)),
        firstRow: cause.firstRow,
        groups: groupsOf(cause).map(({ month, area, plan, rows: count, yen }) => ({
          month,
          area,
          plan,
          rows: count,
          yen: String(yen),
        })),
      })),
      columns: columns.map(({ name, heading }) => ({ name, heading })),
      notes: [...cautions, ...notes],
    },
    view: plainView(t, {
      figure: matches === rows ? text.allMatch(rows) : text.headline(rows, differs, unpriced),
      cautions,
      blocks: [{ type: "facts", facts: counts }, ...causeBlocks(t, shown, problems)],
      notes: hidden > 0 ? [text.moreCauses(hidden), ...notes] : notes,
    }),
  };
}
