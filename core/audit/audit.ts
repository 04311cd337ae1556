import type { Chunks } from "../files/chunks.js";
import { calendarOf, type Defaults } from "../parse/fields/arguments.js";
import { type Catalogue, catalogues } from "../text/catalogue.js";
import type { Language } from "../text/language.js";
import { CellReader } from "./cells.js";
import { RowChecker } from "./checked-rows.js";
import { ADDED_COLUMNS, columnsIn, headerRules, type Layout } from "./columns.js";
import { CSV_WRITER } from "./csv-output.js";
import { NO_WRITER, type OutputFormat, type Piece, type Writer } from "./output.js";
import { rowPricer } from "./priced-rows.js";
import { badAudit } from "./refusal.js";
import { openSource } from "./source.js";
import { type AuditSummary, summaryOf } from "./summary.js";
import { auditText } from "./text.js";

export interface AuditOptions extends Defaults {
  language: Language;
  /** The file's own headers, as `total=請求額,kwh=qty`. */
  columns?: string;
  /** Takes the checked file piece by piece. What it has taken is worthless if the audit is refused. */
  output?: { format: OutputFormat; write: (piece: Piece) => unknown };
}

const EXCEL_WOULD_CHANGE = /^(0\d+|\d{16,})$/;

function unreadPositions(layout: Layout): number[] {
  const read = new Set(columnsIn(layout).map(({ position }) => position));
  return [...layout.header.keys()].filter((position) => !read.has(position));
}

/** How the file was read, so that a column which was not understood does not go unnoticed. */
function notesOn(t: Catalogue, layout: Layout, { area }: Defaults): string[] {
  const text = auditText[t.language];
  const read = columnsIn(layout).map(({ name, heading }) =>
    name === heading ? name : t.bracketed(t.quoted(heading), name),
  );
  const unread = unreadPositions(layout).flatMap((position) => layout.header[position]?.trim() || []);
  return [
    text.readColumns(t.list(read)),
    ...(unread.length > 0
      ? [text.passedColumns(t.list(unread.slice(0, 20).map(t.quoted)) + (unread.length > 20 ? " …" : ""))]
      : []),
    text.defaultArea(t.names.areas[area]),
  ];
}

async function writerFor(format: OutputFormat | undefined, { header, total, kwh, bands }: Layout): Promise<Writer> {
  if (format !== "xlsx") return format ? CSV_WRITER : NO_WRITER;
  const figures = [total, kwh, ...bands].flatMap((column) => column?.position ?? []);
  return (await import("./xlsx-output.js")).xlsxWriter([...figures, header.length, header.length + 1]);
}

/** Prices every row of a CSV or xlsx file of bills. A bad row fails alone; a file that cannot be read is refused. */
export async function auditBills(chunks: Chunks, options: AuditOptions): Promise<AuditSummary> {
  const { book, language, columns, output } = options;
  const t = catalogues[language];
  const text = auditText[t.language];
  const { isHeader, layoutOf } = headerRules(book, columns);
  const source = await openSource(chunks, isHeader);
  const layout = layoutOf(source);
  const writer = await writerFor(output?.format, layout);
  const write = async (pieces: Piece[]): Promise<void> => {
    for (const piece of pieces) if (piece.length > 0) await output?.write(piece);
  };
  const read = new CellReader(text, source.hasDecimalCommas, calendarOf(options));
  const price = rowPricer(options, t, layout, read);
  const checker = new RowChecker(t, layout, price, writer.formatRow, source.headerIndex + 1);

  let zeroed: number | undefined;
  let unseen = output?.format === "csv" ? unreadPositions(layout) : [];
  await write(writer.write(writer.formatRow(layout.header, ADDED_COLUMNS, 0)));
  for await (const batch of source.batches) {
    zeroed ??= unseen.find((position) => batch.rows.some((cells) => EXCEL_WOULD_CHANGE.test(cells[position] ?? "")));
    unseen = [];
    await write(writer.write(checker.check(batch)));
  }
  await write(writer.write(checker.release()));
  if (!Object.values(checker.tally.counts).some(Boolean)) throw badAudit((words) => words.noRows);
  await write(writer.end());

  const notes = notesOn(t, layout, options);
  if (zeroed !== undefined) notes.push(text.leadingZeros(layout.header[zeroed] ?? ""));
  const cautions = source.skippedSheets.map(text.skippedSheet);
  if (read.kilowattsTaken) cautions.push(text.kilowattsTaken(read.kilowattsTaken));
  return summaryOf(t, checker.tally, cautions, notes);
}
