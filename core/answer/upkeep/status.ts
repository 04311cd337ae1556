import { reachOf, versionOf, type RateBook } from "../../book/book.js";
import type { Change } from "../../book/changes.js";
import { subsidiesFor } from "../../book/lookup.js";
import { FILE_TABLES, type AnyRow, type TableName } from "../../book/tables.js";
import { DEFAULT_AREA } from "../../domain/areas.js";
import { monthOf } from "../../domain/calendar/day.js";
import { addMonths, tokyoTime, type Month } from "../../domain/calendar/month.js";
import type { Catalogue } from "../../text/catalogue.js";
import { dotted, plainView, type Answer, type Answering } from "../answer.js";
import type {} from "../result.js";
import type { Block, Fact } from "../view.js";
import type { StatusResult } from "./results.js";

const CHANGES_LISTED = 10;
/** These end at a month. The others hold until they are revised. */
const MONTHLY_TABLES: readonly TableName[] = ["fuel-prices", "subsidies", "surcharges", "market-prices", "unit-prices"];

function reachOfTable(book: RateBook, table: TableName): string {
  if (table === "subsidies") {
    let month = book.subsidiesThrough;
    while (subsidiesFor(book, DEFAULT_AREA, addMonths(month, 1))) month = addMonths(month, 1);
    return month;
  }
  const column = table === "surcharges" ? "to" : MONTHLY_TABLES.includes(table) ? "month" : "from";
  return (
    book.tables[table]
      .map((row: AnyRow) => row[column] ?? "")
      .sort()
      .at(-1) ?? ""
  );
}

export function changeFact(t: Catalogue, { number, at, who, what }: Change, undone = false): Fact {
  return {
    label: `#${number} ${tokyoTime(new Date(at))} JST`,
    value: who,
    detail: dotted([what, undone && t.upkeep.takenBack]),
  };
}

/** `changes` is absent where the reader may not see who made them, as on the page. */
export function statusAnswer(
  { book, t }: Answering,
  thisMonth: Month,
  changes?: readonly Change[],
): Answer<StatusResult> {
  const { newest } = reachOf(book);
  const reach = FILE_TABLES.filter((table) => book.tables[table].length > 0).map(
    (table) => [table, reachOfTable(book, table)] as const,
  );
  const estimatedMonths = book.tables["fuel-prices"]
    .filter(({ evidence }) => evidence === "estimated")
    .map(({ month }) => month);
  const undone = new Set(changes?.map(({ undoes }) => undoes));
  const history = changes?.toReversed() ?? [];
  const reachFacts = reach.map(([table, end]) => ({
    label: t.names.tables[table],
    value: MONTHLY_TABLES.includes(table) ? t.billOf(end) : t.upkeep.newestRevision(t.month(monthOf(end))),
  }));
  const blocks: Block[] = [{ type: "facts", title: t.upkeep.reach, facts: reachFacts }];
  const notes =
    estimatedMonths.length > 0 ? [t.aside(t.upkeep.estimates(estimatedMonths.length), t.months(estimatedMonths))] : [];
  if (history.length > 0) {
    const facts = history.slice(0, CHANGES_LISTED).map((change) => changeFact(t, change, undone.has(change.number)));
    blocks.push({ type: "facts", title: t.upkeep.changes, facts });
  }
  if (history.length > CHANGES_LISTED) notes.unshift(t.upkeep.earlierChanges(history.length - CHANGES_LISTED));
  if (changes?.length === 0) notes.unshift(t.upkeep.noChanges);
  return {
    result: {
      ok: true,
      kind: "status",
      version: versionOf(book),
      reach: Object.fromEntries(reach),
      estimatedMonths,
      changes: history.map(({ number, at, who, what }) => ({ number, at, who, what, undone: undone.has(number) })),
    },
    view: plainView(t, {
      figure: t.upkeep.statusFigure(newest),
      subject: `${t.names.figures.version} ${versionOf(book)}`,
      cautions: newest < thisMonth ? [t.upkeep.behind(thisMonth)] : [],
      blocks,
      notes,
    }),
    words: "status",
  };
}
