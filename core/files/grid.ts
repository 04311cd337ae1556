import type { Refusal } from "../domain/refusal.js";
import type { Phrase } from "../text/catalogue.js";
import { badInput } from "../text/refusal.js";
import { fileText, type FileText } from "./text.js";

/** The cells of a CSV file or of one worksheet, as text. */
export interface Grid {
  /** Absent for a CSV file. */
  sheet?: string;
  rows: string[][];
  /** Semicolon-separated files come from locales that write 3,49. */
  hasDecimalCommas?: boolean;
  /** Text whose last line has no line end, as a download that broke off would be. */
  endsMidLine?: boolean;
}

/** Past any of these a file is refused at once. */
export interface FileLimits {
  /** With the empty ones that Excel saves below a table. */
  rows: number;
  /** Of a workbook: its XML, and the cells from A1 to the farthest value of each sheet. */
  unpackedBytes: number;
  cells: number;
}

export function badFile(problem: (f: FileText) => string): Refusal {
  return badInput((t) => problem(fileText[t.language]));
}

/** Names the row as Excel numbers it. */
export function badCell(
  { sheet }: Pick<Grid, "sheet">,
  rowIndex: number,
  column: string | undefined,
  problem: Phrase,
): Refusal {
  return badInput((t) => fileText[t.language].at(sheet, rowIndex + 1, column, problem(t)));
}

export function isEmptyRow(cells: readonly string[]): boolean {
  return cells.every((cell) => cell.trim() === "");
}

/** As Excel names a cell: `D2`. */
export function addressOf(rowIndex: number, position: number): string {
  let letters = "";
  for (let rest = position + 1; rest > 0; rest = Math.floor((rest - 1) / 26))
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  return `${letters}${rowIndex + 1}`;
}
