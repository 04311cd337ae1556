import type { Refusal } from "../domain/refusal.js";
import type { Phrase } from "../text/catalogue.js";
import { badInput } from "../text/refusal.js";
import type { Grid } from "./grid.js";
import { refuseMarkup } from "./kind.js";
import { fileText } from "./text.js";

export const HEADER_ROWS_SEARCHED = 50;

/** Whether a row is the header of the table that a reader wants. */
export type IsHeader = (cells: readonly string[]) => boolean;

/** The index of the header, below any title; -1 without one. */
export function findHeaderRow(rows: readonly string[][], isHeader: IsHeader): number {
  return rows.slice(0, HEADER_ROWS_SEARCHED).findIndex((cells) => isHeader(cells));
}

/** The likeliest header of a table that was not understood: the first row with the most words. */
export function headersSeen(rows: readonly string[][]): string[] {
  const wordsIn = (cells: string[]): number => cells.filter((cell) => /^[^\d]*\p{L}/u.test(cell)).length;
  return rows
    .slice(0, HEADER_ROWS_SEARCHED)
    .map((cells) => cells.map((cell) => cell.trim()).filter(Boolean))
    .reduce((fullest, cells) => (wordsIn(cells) > wordsIn(fullest) ? cells : fullest), []);
}

/** Lists the headers that were seen, then says what is needed. */
export function noHeader(grids: readonly Pick<Grid, "rows">[], needed: Phrase): Refusal {
  refuseMarkup(grids[0]?.rows[0]?.[0] ?? "");
  const seen = grids.flatMap(({ rows }) => headersSeen(rows));
  return badInput((t) => fileText[t.language].noHeader(seen, needed(t)));
}
