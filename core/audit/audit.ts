import type { Defaults } from "../parse/arguments.js";
import { catalogues, type Catalogue, type Language } from "../text/catalogue.js";
import { RowChecker } from "./checked-rows.js";
import { ADDED_COLUMNS, columnsIn, headerRules, type Layout } from "./columns.js";
import { writerFor, type OutputFormat } from "./output.js";
import { rowPricer } from "./priced-rows.js";
import { openSource, type Chunks } from "./source.js";
import { summaryOf, type AuditSummary } from "./summary.js";
import { auditText, badAudit } from "./wording.js";

export interface AuditOptions extends Defaults {
  language: Language;
  /** The file's own headers, as `total=請求額,kwh=qty`. */
  columns?: string;
  /** Takes the checked file piece by piece. What it has taken is worthless if the audit is refused. */
  output?: { format: OutputFormat; write: (piece: string | Uint8Array<ArrayBuffer>) => unknown };
}

const EXCEL_WOULD_CHANGE = /^(0\d+|\d{16,})$/;

function unreadPositions(layout: Layout): number[] {
  const read = new Set(columnsIn(layout).map(({ position }) => position));
  return [...layout.header.keys()].filter((position) => !read.has(position));
}

/** How the file was read, so that a column which was not understood does not go unnoticed. */
function notesOn(t: Catalogue, layout: Layout, { area }: Defaults): string[] {
  const text = auditText(t);
  const read = columnsIn(layout).map(({ name, heading }) =>
    name === heading ? name : t.aside(t.quoted(heading), name),
  );
  const unread = unreadPositions(layout).flatMap((position) => layout.header[position]?.trim() || []);
  return [
    text.readColumns(t.list(read)),
    ...(unread.length > 0
      ? [text.passedColumns(t.list(unread.slice(0, 20).map(t.quoted)) + (unread.length > 20 ? " …" : ""))]
      : []),
    ...(layout.area ? [] : [text.defaultArea(t.names.areas[area])]),
  ];
}

/** Prices every row of a CSV or xlsx file of bills. A bad row fails alone; a file that cannot be read is refused. */
export async function auditBills(chunks: Chunks, options: AuditOptions): Promise<AuditSummary> {
  const { book, language, columns, output } = options;
  const t = catalogues[language];
  const text = auditText(t);
  const { isHeader, layoutOf } = headerRules(book, columns);
  const source = await openSource(chunks, isHeader);
  const layout = layoutOf(source);
  const checker = new RowChecker(
    t,
    layout,
    rowPricer(options, t, layout, source.hasDecimalCommas),
    source.headerIndex + 1,
  );
  const numberColumns = [layout.total, layout.kwh, ...layout.bands].flatMap((column) => column?.position ?? []);
  const writer = output && (await writerFor(output.format, numberColumns));
  const write = async (pieces: (string | Uint8Array<ArrayBuffer>)[] = []): Promise<void> => {
    for (const piece of pieces) await output?.write(piece);
  };

  await write(writer?.write([[...layout.header, ...ADDED_COLUMNS]]));
  let zeroed: number | undefined;
  let rowCount = 0;
  for await (const batch of source.batches) {
    if (rowCount === 0 && output?.format === "csv")
      zeroed = unreadPositions(layout).find((position) =>
        batch.rows.some((cells) => EXCEL_WOULD_CHANGE.test(cells[position] ?? "")),
      );
    const rows = checker.check(batch);
    rowCount += rows.length;
    await write(writer?.write(rows));
  }
  if (rowCount === 0) throw badAudit((words) => words.noRows);
  await write(writer?.end());

  const notes = notesOn(t, layout, options);
  if (zeroed !== undefined) notes.push(text.leadingZeros(layout.header[zeroed] ?? ""));
  return summaryOf(t, checker.tally, source.skippedSheets.map(text.skippedSheet), notes);
}
