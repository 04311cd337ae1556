import type { Refusal } from "../domain/refusal.js";
import type { Phrase } from "../text/catalogue.js";
import { badInput } from "../text/refusal.js";
import { fileText, type FileText } from "./text.js";

/** A merged range of cells, by the indexes of its first and last rows and columns. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** The cells of a text file or of one worksheet, as text. */
export interface Grid {
  /** Absent for a text file. */
  sheet?: string;
  /** As they are written: only the first cell of a merged range has its value. */
  rows: string[][];
  merges?: Merge[];
  /** Comments on cells, and text boxes. */
  comments?: string[];
  isHidden?: boolean;
  /** Semicolon-separated files come from locales that write 3,49. */
  hasDecimalCommas?: boolean;
  /** Text whose last line has no line end, as a download that broke off would be. */
  endsMidLine?: boolean;
}

/** Some of a sheet's rows, which follow those of the batch before. */
export interface Batch {
  rows: string[][];
  /** Rows with a quotation mark that is not closed. Their cells are split at every delimiter. */
  broken?: Set<string[]>;
  /** Each row as the file has it, where no cell needs quoting or could start a formula. */
  plainLines?: string[];
}

/** A grid whose rows are read as they are needed, and only once. */
export interface Sheet extends Omit<Grid, "rows" | "endsMidLine"> {
  batches: AsyncGenerator<Batch>;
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
