import { BYTE_ORDER_MARK, escapeFormula } from "../import/file/formulas.js";

export type OutputFormat = "csv" | "xlsx";

export type Piece = string | Uint8Array<ArrayBuffer>;

/** Makes the checked file. Rows may be spelled in any order, and are then written in theirs. */
export interface Writer {
  /** The header's index is 0. */
  spell: (cells: readonly string[], rowIndex: number) => string;
  write: (spelledRows: string) => Piece[];
  end: () => Piece[];
}

// A dash, a signed number and what is already marked as text are left as they are.
const HARMLESS = /^('|[-+]?[\d,.]*$)/;
const [QUOTE, COMMA, DIGIT_0, DIGIT_9, LETTER_A, LETTER_Z] = [0x22, 0x2c, 0x30, 0x39, 0x41, 0x7a];

/** papaparse's own writer takes longer than pricing the row. */
function csvCell(cell: string): string {
  if (cell === "") return cell;
  const first = cell.charCodeAt(0);
  const startsPlainly = (first >= DIGIT_0 && first <= DIGIT_9) || (first >= LETTER_A && first <= LETTER_Z);
  const text = startsPlainly || HARMLESS.test(cell) ? cell : escapeFormula(cell);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === COMMA || code === QUOTE || code < 0x20) return `"${text.replaceAll('"', '""')}"`;
  }
  return text;
}

function csvRow(cells: readonly string[], rowIndex: number): string {
  let row = (rowIndex === 0 ? BYTE_ORDER_MARK : "") + csvCell(cells[0] ?? "");
  for (let index = 1; index < cells.length; index++) row += `,${csvCell(cells[index] as string)}`;
  return `${row}\r\n`;
}

const CSV_WRITER: Writer = {
  spell: csvRow,
  write: (spelledRows) => [spelledRows],
  end: () => [],
};

export const NO_WRITER: Writer = { spell: () => "", write: () => [], end: () => [] };

/** In a workbook, the figures in `numberColumns` are numbers, and every other cell is text. */
export async function writerFor(format: OutputFormat, numberColumns: readonly number[]): Promise<Writer> {
  return format === "csv" ? CSV_WRITER : (await import("./xlsx-output.js")).xlsxWriter(numberColumns);
}
