import { type Chunks, resumed } from "../files/chunks.js";
import type { Batch, Grid, Sheet } from "../files/grid.js";
import { findHeaderRow, HEADER_ROWS_SEARCHED, type IsHeader, noHeader } from "../files/header-row.js";
import { openSheets } from "../files/sheets.js";
import { AUDIT_LIMITS } from "./limits.js";
import { auditText } from "./text.js";

/** A file of bills, from its header on. */
export interface Source {
  sheet?: string;
  skippedSheets: string[];
  header: string[];
  headerIndex: number;
  hasDecimalCommas: boolean;
  /** The rows below the header. */
  batches: AsyncIterable<Batch>;
}

/** Reads the rows among which a header is looked for, and the one after, which may hold its units. */
async function firstBatches({ batches }: Sheet): Promise<Batch[]> {
  const first: Batch[] = [];
  for (let count = 0; count <= HEADER_ROWS_SEARCHED;) {
    const next = await batches.next();
    if (next.done) break;
    first.push(next.value);
    count += next.value.rows.length;
  }
  return first;
}

function withoutFirstRows(batches: Batch[], count: number): Batch[] {
  let left = count;
  for (const { rows, plainLines } of batches) {
    plainLines?.splice(0, Math.min(left, rows.length));
    left -= rows.splice(0, left).length;
  }
  return batches;
}

/** The first sheet that has the header. */
export async function openSource(chunks: Chunks, isHeader: IsHeader): Promise<Source> {
  const tops: Pick<Grid, "rows">[] = [];
  let source: Source | undefined;
  for (const opened of await openSheets(chunks, isHeader, AUDIT_LIMITS.xlsx)) {
    const { sheet, batches, hasDecimalCommas = false } = opened;
    const first = await firstBatches(opened);
    const rows = first.flatMap((batch) => batch.rows);
    const headerIndex = findHeaderRow(rows, isHeader);
    const header = rows[headerIndex];
    if (header && !source) {
      const below = resumed(withoutFirstRows(first, headerIndex + 1), batches);
      source = { sheet, skippedSheets: [], header, headerIndex, hasDecimalCommas, batches: below };
      continue;
    }
    if (header) source?.skippedSheets.push(sheet ?? "");
    tops.push({ rows: rows.slice(0, HEADER_ROWS_SEARCHED) });
    await batches.return(undefined);
  }
  if (!source) throw noHeader(tops, (t) => auditText[t.language].header);
  return source;
}
