import { type Chunks, resumed } from "../files/chunks.js";
import type { Batch, Grid, Merge, Sheet } from "../files/grid.js";
import { findHeaderRow, HEADER_ROWS_SEARCHED, headersSeen, type IsHeader, noHeader } from "../files/header-row.js";
import type { Note } from "../files/notes.js";
import { openSheets } from "../files/sheets.js";
import { tableAt } from "../files/table.js";
import { AUDIT_LIMITS } from "./limits.js";
import type { Advice } from "./reading-text.js";
import { auditText } from "./text.js";

/** A file of bills, from its header on. */
export interface Source {
  sheet?: string;
  skippedSheets: string[];
  headerIndex: number;
  writtenHeader: string[];
  /** With any units row in them. */
  headings: string[];
  /** The headings, as wide as the file's header is. */
  header: string[];
  /** The titles, the comments and the sheet's name. Footnotes come among the rows. */
  notes: Note[];
  merges: Merge[];
  hasDecimalCommas: boolean;
  /** The index of the first row of `batches`. */
  firstRow: number;
  /** A copy of some of the first, to judge the columns by. */
  firstRows: string[][];
  batches: AsyncIterable<Batch>;
}

export interface HeaderTests {
  /** A row that names the total, the use and the month. */
  isHeader: IsHeader;
  /** One that may leave the month to a title or to the user. */
  mayBeHeader: IsHeader;
}

/** A sheet whose first rows have been read. */
interface Opened extends Sheet {
  first: Batch[];
  rows: string[][];
}

const SAMPLED_ROWS = 100;

async function withFirstRows(sheet: Sheet): Promise<Opened> {
  const first: Batch[] = [];
  for (let count = 0; count <= HEADER_ROWS_SEARCHED + SAMPLED_ROWS;) {
    const next = await sheet.batches.next();
    if (next.done) break;
    first.push(next.value);
    count += next.value.rows.length;
  }
  return { ...sheet, first, rows: first.flatMap(({ rows }) => rows).slice(0, HEADER_ROWS_SEARCHED + SAMPLED_ROWS) };
}

function withoutFirstRows(batches: Batch[], count: number): Batch[] {
  let left = count;
  for (const { rows, plainLines } of batches) {
    plainLines?.splice(0, Math.min(left, rows.length));
    left -= rows.splice(0, left).length;
  }
  return batches;
}

function sourceOf(opened: Opened, headerIndex: number, skippedSheets: string[]): Source {
  const { sheet, rows, merges = [], hasDecimalCommas = false } = opened;
  const table = tableAt({ ...opened, rows: rows.slice(0, headerIndex + 2) }, headerIndex);
  const { firstRow } = table;
  const writtenHeader = rows[headerIndex] ?? [];
  // A heading that is merged across two columns names only the first.
  const headings = table.headings.map((heading, position) =>
    writtenHeader[position]?.trim() || heading !== table.headings[position - 1] ? heading : "",
  );
  const hasUnitsRow = firstRow > headerIndex + 1;
  return {
    sheet,
    skippedSheets,
    headerIndex,
    writtenHeader,
    headings,
    header: hasUnitsRow ? writtenHeader.map((cell, position) => headings[position] ?? cell) : writtenHeader,
    notes: table.notes.filter(({ place }) => place !== "footnote" && place !== "remark"),
    merges,
    hasDecimalCommas,
    firstRow,
    firstRows: rows.slice(firstRow).map((cells) => [...cells]),
    batches: resumed(withoutFirstRows(opened.first, firstRow), opened.batches),
  };
}

/** The first sheet that has the header, and is not hidden if another has. `onHeadings` is told them even if none has. */
export async function openSource(
  chunks: Chunks,
  { isHeader, mayBeHeader }: HeaderTests,
  { advice = "flags", onHeadings }: { advice?: Advice; onHeadings?: (headings: string[]) => void },
): Promise<Source> {
  const sheets = await openSheets(chunks, mayBeHeader, AUDIT_LIMITS);
  const tops: Pick<Grid, "rows">[] = [];
  const withBills: string[] = [];
  let best: { opened: Opened; headerIndex: number; rank: number } | undefined;
  for (const sheet of sheets) {
    const opened = await withFirstRows(sheet);
    const fullIndex = findHeaderRow(opened.rows, isHeader);
    const headerIndex = fullIndex >= 0 ? fullIndex : findHeaderRow(opened.rows, mayBeHeader);
    const rank = (sheet.isHidden ? 2 : 0) + (fullIndex >= 0 ? 0 : 1);
    if (headerIndex >= 0) withBills.push(sheet.sheet ?? "");
    else tops.push({ rows: [headersSeen(opened.rows)] });
    const isBest = headerIndex >= 0 && rank < (best?.rank ?? Infinity);
    await (isBest ? best?.opened : opened)?.batches.return(undefined);
    if (isBest) best = { opened, headerIndex, rank };
  }
  if (!best) {
    onHeadings?.(tops.flatMap(({ rows }) => rows.flat()));
    throw noHeader(tops, (t) => auditText[t.language].header + auditText[t.language].advice[advice].headers);
  }
  const { opened, headerIndex } = best;
  const source = sourceOf(
    opened,
    headerIndex,
    withBills.filter((name) => name !== (opened.sheet ?? "")),
  );
  onHeadings?.(source.headings.filter(Boolean));
  return source;
}
