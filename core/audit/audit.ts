import type { Chunks } from "../files/chunks.js";
import { isEmptyRow } from "../files/grid.js";
import { EXCEL_LIMITS } from "../files/limits.js";
import { calendarOf, type Defaults } from "../parse/fields/arguments.js";
import { catalogues } from "../text/catalogue.js";
import type { Language } from "../text/language.js";
import { CellReader } from "./cells.js";
import { RowChecker } from "./checked-rows.js";
import { headerRules } from "./columns.js";
import { CSV_WRITER } from "./csv-output.js";
import { Givens } from "./givens.js";
import { blankAreaCautions, columnNotes, givenNotes, leadingZerosNote, unreadColumnCautions } from "./how-read.js";
import { ADDED_COLUMNS, columnsIn, hasMonths, type Layout, unreadPositions, useColumns } from "./layout.js";
import { NO_WRITER, type OutputFormat, type Piece, type Writer } from "./output.js";
import { rowPricer } from "./priced-rows.js";
import type { Advice } from "./reading-text.js";
import { badAudit } from "./refusal.js";
import { openSource, type Source } from "./source.js";
import { type AuditSummary, summaryOf } from "./summary.js";
import { Surroundings } from "./surroundings.js";
import { auditText } from "./text.js";

export interface AuditOptions extends Defaults {
  language: Language;
  /** The file's own headers, as `total=請求額,kwh=qty`. */
  columns?: string;
  /** What holds for rows that do not say, as `30A tokyo no-debit`. */
  words?: string;
  /** How the user gives those two. The default is the terminal's way. */
  advice?: Advice;
  /** Is told the file's headings before anything is refused, so that the user can choose among them. */
  onHeadings?: (headings: string[]) => void;
  /** The same file from its start, where it can be read twice. */
  reread?: () => Chunks;
  /** Takes the checked file piece by piece. What it has taken is worthless if the audit is refused. */
  output?: { format: OutputFormat; write: (piece: Piece) => unknown };
}

async function writerFor(format: OutputFormat | undefined, layout: Layout): Promise<Writer> {
  if (format !== "xlsx") return format ? CSV_WRITER : NO_WRITER;
  const figures = [layout.total, ...useColumns(layout)].map(({ position }) => position);
  const { length } = layout.header;
  return (await import("./xlsx-output.js")).xlsxWriter([...figures, length, length + 1]);
}

async function checkRows(
  source: Source,
  layout: Layout,
  checker: RowChecker,
  writer: Writer,
  { output }: AuditOptions,
): Promise<void> {
  const write = async (pieces: Piece[]): Promise<void> => {
    for (const piece of pieces) if (piece.length > 0) await output?.write(piece);
  };
  await write(writer.write(writer.formatRow(layout.header, ADDED_COLUMNS, 0)));
  for await (const batch of source.batches) await write(writer.write(checker.check(batch)));
  await write(writer.write(checker.release()));
  if (!Object.values(checker.tally.counts).some(Boolean)) throw badAudit((text) => text.noRows);
  await write(writer.end());
}

/** The writer would find that the rows do not fit on one of Excel's sheets too, but only after a million were priced. */
async function requireRoomInXlsx({ batches }: Source): Promise<void> {
  const most = EXCEL_LIMITS.rows - 1;
  let count = 0;
  for await (const { rows } of batches) {
    for (const cells of rows) if (!isEmptyRow(cells)) count++;
    if (count > most) throw badAudit((text) => text.tooManyForXlsx(most));
  }
}

/** Prices every row of a CSV or xlsx file of bills. A bad row fails alone; a file that cannot be read is refused. */
export async function auditBills(chunks: Chunks, options: AuditOptions): Promise<AuditSummary> {
  const { book, language, output, reread, advice = "flags" } = options;
  const [t, text, calendar] = [catalogues[language], auditText[language], calendarOf(options)];
  const givens = new Givens(options, options.words);
  const rules = headerRules(book, options.columns);
  const source = await openSource(chunks, rules, options);
  const layout = rules.layoutOf(source, advice);
  const surroundings = new Surroundings(text, calendar, layout, givens, source);
  if (!hasMonths(layout) && !givens.month && !givens.has("period"))
    throw badAudit((words) => words.noMonth(source.headings.filter(Boolean)) + words.advice[advice].month);

  const isText = source.sheet === undefined;
  if (output?.format === "xlsx" && isText && reread)
    await requireRoomInXlsx(await openSource(reread(), rules, options));

  const read = new CellReader(text, source.hasDecimalCommas, calendar);
  const price = rowPricer({ ...options, area: givens.area }, t, layout, read, givens);
  const writer = await writerFor(output?.format, layout);
  const checker = new RowChecker(t, layout, source, surroundings, price, writer.formatRow);
  await checkRows(source, layout, checker, writer, options);

  const { tally } = checker;
  const rival = rules.rivalOf(source, layout.total);
  const unread = unreadPositions(layout).filter((position) => !surroundings.remarkPositions.includes(position));
  const cautions = [
    ...source.skippedSheets.map(text.skippedSheet),
    ...(rival ? [text.rivalTotal(layout.total.heading, rival) + text.advice[advice].column("total")] : []),
    ...unreadColumnCautions(text, advice, calendar, layout, unread, source.firstRows),
    ...blankAreaCautions(t, calendar, layout, givens.area, source),
    ...surroundings.cautions,
    ...(read.kilowattsTaken ? [text.kilowattsTaken(read.kilowattsTaken)] : []),
  ];
  const lacksContracts = !layout.contract && !givens.has("size") && tally.counts.unpriced > 0;
  const notes = [
    ...(lacksContracts ? [text.noContracts + text.advice[advice].contract] : []),
    ...columnNotes(t, layout),
    ...givenNotes(t, givens, surroundings.applied),
    ...(output?.format === "csv" ? leadingZerosNote(text, layout, source.firstRows) : []),
  ];
  return summaryOf(t, tally, columnsIn(layout), cautions, notes);
}
