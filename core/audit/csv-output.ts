import { BYTE_ORDER_MARK, escapeFormula } from "../files/formulas.js";
import type { Writer } from "./output.js";

// papaparse's own writer takes longer than pricing the row.

// A dash, a signed number and what is already marked as text are left as they are.
const HARMLESS = /^('|[-+]?[\d,.]*$)/;
const [QUOTE, COMMA, DIGIT_0, DIGIT_9, LETTER_A, LETTER_Z] = [0x22, 0x2c, 0x30, 0x39, 0x41, 0x7a];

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

export const CSV_WRITER: Writer = {
  formatRow(own, added, rowIndex, plainLine = own.map(csvCell).join()) {
    let line = rowIndex === 0 ? BYTE_ORDER_MARK + plainLine : plainLine;
    for (const cell of added) line += `,${csvCell(cell)}`;
    return `${line}\r\n`;
  },
  write: (spelledRows) => [spelledRows],
  end: () => [],
};
