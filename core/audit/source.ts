import { chunkDecoder } from "../files/decode.js";
import { readStart } from "../files/delimited.js";
import { badCell, badFile } from "../files/grid.js";
import { findHeaderRow, noHeader, type IsHeader } from "../files/header-row.js";
import { isWorkbook, readGrids } from "../files/read-grids.js";
import { badInput, WordedRefusal } from "../text/refusal.js";
import { CsvRows, type Batch } from "./csv-rows.js";
import { AUDIT_LIMITS } from "./limits.js";
import { auditText } from "./text.js";

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** A file of bills, from its header on. */
export interface Source {
  sheet?: string;
  skippedSheets: string[];
  header: string[];
  headerIndex: number;
  hasDecimalCommas: boolean;
  /** The rows below the header. */
  batches: AsyncIterable<Batch> | Iterable<Batch>;
}

const BATCH_CHARACTERS = 1 << 16;
const BATCH_ROWS = 1000;
const SIGNATURE_BYTES = 4;

async function* resumed<T>(first: readonly T[], rest: AsyncIterable<T> | Iterable<T>): AsyncGenerator<T> {
  yield* first;
  yield* rest;
}

async function joined(chunks: Chunks, mostBytes: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    if ((length += chunk.length) > mostBytes) throw badFile((f) => f.tooLarge(mostBytes));
  }
  return new Uint8Array(await new Blob(parts as Uint8Array<ArrayBuffer>[]).arrayBuffer());
}

async function workbookSource(chunks: Chunks, isHeader: IsHeader): Promise<Source> {
  const grids = await readGrids(await joined(chunks, AUDIT_LIMITS.xlsxBytes), isHeader, AUDIT_LIMITS.xlsx);
  const [grid, ...others] = grids.filter(({ rows }) => findHeaderRow(rows, isHeader) >= 0);
  if (!grid) throw noHeader(grids, (t) => auditText[t.language].header);
  const headerIndex = findHeaderRow(grid.rows, isHeader);
  const batches: Batch[] = [];
  for (let start = headerIndex + 1; start < grid.rows.length; start += BATCH_ROWS)
    batches.push({ rows: grid.rows.slice(start, start + BATCH_ROWS) });
  const skippedSheets = others.map(({ sheet = "" }) => sheet);
  const header = grid.rows[headerIndex] ?? [];
  return { sheet: grid.sheet, skippedSheets, header, headerIndex, hasDecimalCommas: false, batches };
}

async function* textPieces(chunks: Chunks): AsyncGenerator<{ text: string; isLast: boolean }, void> {
  const decode = chunkDecoder();
  let text = "";
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += BATCH_CHARACTERS) {
      text += decode(chunk.subarray(start, start + BATCH_CHARACTERS));
      if (text.length < BATCH_CHARACTERS) continue;
      yield { text, isLast: false };
      text = "";
    }
  }
  text += decode();
  // Control-Z ends files from older Windows programs; Node's Shift_JIS decoder makes it U+001C.
  yield { text: ["\x1a", "\x1c"].includes(text.slice(-1)) ? text.slice(0, -1) : text, isLast: true };
}

async function delimitedSource(chunks: Chunks, isHeader: IsHeader): Promise<Source> {
  const pieces = textPieces(chunks);
  const first = (await pieces.next()).value ?? { text: "", isLast: true };
  const { delimiter, rows: top } = readStart(first.text, isHeader);
  const reader = new CsvRows(delimiter, /\r[^\r\n]/.test(first.text) && !/\r\n|\n.*\n./.test(first.text) ? "\r" : "\n");
  const start = reader.read(first.text, first.isLast);
  const headerIndex = findHeaderRow(start.rows, isHeader);
  if (headerIndex < 0) throw noHeader([{ rows: top }], (t) => auditText[t.language].header);
  const header = start.rows[headerIndex] ?? [];
  let rowCount = start.rows.length;
  for (const list of [start.rows, start.plainLines]) list?.splice(0, headerIndex + 1);
  async function* later(): AsyncGenerator<Batch> {
    const located = (error: unknown): never => {
      if (!(error instanceof WordedRefusal)) throw error;
      throw badInput((t) => auditText[t.language].pastRow(rowCount, error.phrase(t)));
    };
    for (let piece; (piece = (await pieces.next().catch(located)).value);) {
      const { text, isLast } = piece;
      const batch = reader.read(text, isLast);
      rowCount += batch.rows.length;
      const { lineCharacters } = AUDIT_LIMITS;
      if (reader.rest.length > lineCharacters && !/[\r\n]/.test(reader.rest.slice(-lineCharacters)))
        throw badCell({}, rowCount, undefined, (t) => auditText[t.language].lineTooLong(lineCharacters));
      yield batch;
    }
  }
  return {
    skippedSheets: [],
    header,
    headerIndex,
    hasDecimalCommas: delimiter === ";",
    batches: resumed([start], later()),
  };
}

/** The contents decide between a workbook and text, since people rename files. */
export async function openSource(chunks: Chunks, isHeader: IsHeader): Promise<Source> {
  const rest = resumed([], chunks);
  const first: Uint8Array[] = [];
  const signature: number[] = [];
  while (signature.length < SIGNATURE_BYTES) {
    const next = await rest.next();
    if (next.done) break;
    first.push(next.value);
    signature.push(...next.value.subarray(0, SIGNATURE_BYTES));
  }
  const open = isWorkbook(Uint8Array.from(signature)) ? workbookSource : delimitedSource;
  return open(resumed(first, rest), isHeader);
}
