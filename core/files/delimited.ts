import { badInput, WordedRefusal } from "../text/refusal.js";
import type { Chunks } from "./chunks.js";
import { CsvRows } from "./csv-rows.js";
import { chunkDecoder } from "./decode.js";
import { badCell, badFile, type Batch, type Grid, type Sheet } from "./grid.js";
import { findHeaderRow, HEADER_ROWS_SEARCHED, headersSeen, type IsHeader } from "./header-row.js";
import { READER_LIMITS } from "./limits.js";
import { fileText } from "./text.js";

const DELIMITERS = [",", "\t", ";"];
const BATCH_CHARACTERS = 1 << 16;

// Control-Z ends files from older Windows programs; Node's Shift_JIS decoder makes it U+001C.
const END_MARKS = ["\x1a", "\x1c"];

interface Piece {
  text: string;
  isLast: boolean;
}

interface Start {
  reader: CsvRows;
  hasHeader: boolean;
  hasDecimalCommas: boolean;
}

function withoutEndMark(text: string): string {
  const last = text.trimEnd().length - 1;
  return END_MARKS.includes(text.charAt(last)) ? text.slice(0, last) : text;
}

/** The delimiter is the one that makes a header, since a title or a tariff's tiers would mislead a count. */
function readStart(start: string, isHeader: IsHeader): Start {
  const newline = /\r[^\r\n]/.test(start) && !/\r\n|\n.*\n./.test(start) ? "\r" : "\n";
  const readings = DELIMITERS.map((delimiter) => {
    const lines = start
      .replace(/\r+\n?/g, "\n")
      .split("\n", 4 * HEADER_ROWS_SEARCHED)
      .join("\n");
    const { rows } = new CsvRows(delimiter, "\n").read(lines.slice(0, READER_LIMITS.lineCharacters), true);
    return { delimiter, rows, hasHeader: findHeaderRow(rows, isHeader) >= 0 };
  });
  const { delimiter, hasHeader } =
    readings.find((reading) => reading.hasHeader) ??
    readings.reduce((best, other) => (headersSeen(other.rows).length > headersSeen(best.rows).length ? other : best));
  return { reader: new CsvRows(delimiter, newline), hasHeader, hasDecimalCommas: delimiter === ";" };
}

async function* textPieces(chunks: Chunks): AsyncGenerator<Piece, void> {
  const decode = chunkDecoder();
  let text = "";
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += BATCH_CHARACTERS) {
      if (text.length >= BATCH_CHARACTERS) {
        yield { text, isLast: false };
        text = "";
      }
      text += decode(chunk.subarray(start, start + BATCH_CHARACTERS));
    }
  }
  yield { text: withoutEndMark(text + decode()), isLast: true };
}

/** A text file of any length, as its bytes arrive. */
export async function openDelimited(chunks: Chunks, isHeader: IsHeader): Promise<Sheet> {
  const pieces = textPieces(chunks);
  const first = (await pieces.next()).value ?? { text: "", isLast: true };
  const { reader, hasDecimalCommas } = readStart(first.text, isHeader);
  const located = (error: unknown): never => {
    if (!(error instanceof WordedRefusal)) throw error;
    throw badInput((t) => fileText[t.language].pastRow(reader.count, error.phrase(t)));
  };
  async function* batches(): AsyncGenerator<Batch> {
    for (let piece: Piece | void = first; piece; piece = (await pieces.next().catch(located)).value)
      yield reader.read(piece.text, piece.isLast);
  }
  return { hasDecimalCommas, batches: batches() };
}

/** The delimiter was chosen without the header, so one that turns up after all is refused and not half read. */
function startOnly(rows: string[][], isHeader: IsHeader): Grid {
  const index = findHeaderRow(rows, isHeader);
  if (index >= 0) throw badCell({}, index, undefined, (t) => fileText[t.language].headerTooFar);
  return { rows: rows.slice(0, HEADER_ROWS_SEARCHED) };
}

/** A whole text at once. Without a header only its start is read, so that a refusal can list what stands there. */
export function readDelimited(whole: string, isHeader: IsHeader, mostRows: number, mostCells = Infinity): Grid {
  const text = withoutEndMark(whole).replace(/\r+\n?/g, "\n");
  const { reader, hasHeader, hasDecimalCommas } = readStart(text.slice(0, 2 * BATCH_CHARACTERS), isHeader);
  const rows: string[][] = [];
  let cellCount = 0;
  for (let start = 0; start < text.length; start += BATCH_CHARACTERS) {
    const end = start + BATCH_CHARACTERS;
    const batch = reader.read(text.slice(start, end), end >= text.length);
    for (const cells of batch.rows) {
      if (hasHeader && batch.broken?.has(cells))
        throw badCell({}, rows.length, undefined, (t) => fileText[t.language].openQuote);
      rows.push(cells);
      // Excel saves empty cells too, up to its last column.
      cellCount += cells.findLastIndex(Boolean) + 1;
    }
    if (!hasHeader && rows.length >= HEADER_ROWS_SEARCHED) return startOnly(rows, isHeader);
    if (rows.length > mostRows) throw badFile((f) => f.tooManyRows(mostRows));
    if (cellCount > mostCells) throw badFile((f) => f.tooManyCells(mostCells));
  }
  return hasHeader ? { rows, hasDecimalCommas, endsMidLine: !text.endsWith("\n") } : startOnly(rows, isHeader);
}
