import Papa from "papaparse";
import { BYTE_ORDER_MARK, escapeFormula } from "../import/file/formulas.js";

/** The file's own cells are text, and ours may be numbers. */
export type OutputRow = (string | number)[];

/** Turns rows, the header first, into the pieces of a file. */
export interface Writer {
  write: (rows: OutputRow[]) => (string | Uint8Array<ArrayBuffer>)[];
  end: () => Uint8Array<ArrayBuffer>[];
}

export type OutputFormat = "csv" | "xlsx";

const HARMLESS = /^('|[-+]?[\d,.]*$)/;

/** Most cells start with a digit or a letter, and need no closer look. A dash or a signed number is left as it is. */
function mayStartFormula(cell: string): boolean {
  const code = cell.charCodeAt(0);
  return !(code >= 0x30 && code <= 0x39) && !(code >= 0x41 && code <= 0x7a) && cell !== "" && !HARMLESS.test(cell);
}

function csvWriter(): Writer {
  let start = BYTE_ORDER_MARK;
  return {
    write(rows) {
      if (rows.length === 0) return [];
      for (const cells of rows) {
        for (let index = 0; index < cells.length; index++) {
          const cell = cells[index];
          if (typeof cell === "string" && mayStartFormula(cell)) cells[index] = escapeFormula(cell);
        }
      }
      const text = `${start}${Papa.unparse(rows)}\r\n`;
      start = "";
      return [text];
    },
    end: () => [],
  };
}

export async function writerFor(format: OutputFormat, numberColumns: readonly number[]): Promise<Writer> {
  return format === "csv" ? csvWriter() : (await import("./xlsx-output.js")).xlsxWriter(numberColumns);
}
