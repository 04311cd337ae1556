import { isEmptyRow, type Grid } from "./grid.js";
import { withMergesFilled } from "./merges.js";
import { isFootnote, isOnlyQualifiers, isRemarkHeading, type Note } from "./notes.js";

export interface BodyRow {
  rowIndex: number;
  cells: string[];
}

/** A table with all that stands around it. */
export interface Table {
  /** One for each column: the header's rows joined by a space, then any units row in brackets, as `使用量(Wh)`. */
  headings: string[];
  /** The index of the row after the header and its units row. */
  firstRow: number;
  /** Without empty rows and footnotes. */
  body: BodyRow[];
  notes: Note[];
}

const HAS_WORDS = /\p{L}{2}/u;

export function textOfRow(cells: readonly string[]): string {
  return cells
    .map((cell) => cell.trim())
    .filter(Boolean)
    .join(" ");
}

/** Under a header, a row with units and no figures. It may have other words too, such as 単位 or `yyyy/mm`. */
export function isUnitsRow(cells: readonly string[]): boolean {
  const others = cells.filter((cell) => cell.trim() && !isOnlyQualifiers(cell));
  return !isFootnote(cells) && cells.some(isOnlyQualifiers) && !others.some((cell) => /[\d０-９]/.test(cell));
}

function headingsOf(headerRows: readonly string[][], units: readonly string[]): string[] {
  const width = Math.max(...headerRows.map((cells) => cells.findLastIndex((cell) => cell.trim()) + 1));
  return Array.from({ length: width }, (_, position) => {
    const parts = [...new Set(headerRows.map((cells) => cells[position]?.trim() ?? ""))];
    const unit = units[position]?.trim().replace(/^[(（[](.*)[)）\]]$/, "$1") ?? "";
    const isOwnUnit = unit !== "" && !parts.includes(unit) && !/^(単位|units?|-+)$/i.test(unit);
    return textOfRow(parts) + (isOwnUnit ? `(${unit})` : "");
  });
}

/** A row whose one cell is a sentence, and not a date or a figure. */
export function isLoneText(cells: readonly string[]): boolean {
  const [text = "", other] = cells.filter((cell) => cell.trim());
  return other === undefined && HAS_WORDS.test(text) && !/^\s*([\d０-９]|(令和|平成|[rh])\d)/i.test(text);
}

/** The table whose header is the rows from `top` to `bottom`. */
export function tableAt(grid: Grid, top: number, bottom = top): Table {
  const { rows, sheet, comments = [] } = grid;
  const firstRow = bottom + (isUnitsRow(rows[bottom + 1] ?? []) ? 2 : 1);
  const head = withMergesFilled({ ...grid, rows: rows.slice(0, firstRow) }).rows;
  const headings = headingsOf(head.slice(top, bottom + 1), head[bottom + 1] ?? []);
  const remarkPositions = [...headings.keys()].filter((position) => isRemarkHeading(headings[position] ?? ""));
  const lastRow = rows.findLastIndex((cells) => !isEmptyRow(cells) && !isLoneText(cells));
  const body: BodyRow[] = [];
  const notes: Note[] = [];
  for (const [rowIndex, cells] of rows.entries()) {
    if ((rowIndex >= top && rowIndex < firstRow) || isEmptyRow(cells)) continue;
    if (rowIndex < top) notes.push({ text: textOfRow(cells), place: "title", rowIndex });
    else if (rowIndex > lastRow || isFootnote(cells))
      notes.push({ text: textOfRow(cells), place: "footnote", rowIndex });
    else {
      body.push({ rowIndex, cells });
      const text = textOfRow(remarkPositions.map((position) => cells[position] ?? ""));
      if (text) notes.push({ text, place: "remark", rowIndex });
    }
  }
  for (const text of comments) notes.push({ text, place: "comment" });
  if (sheet) notes.push({ text: sheet, place: "sheet" });
  return { headings, firstRow, body, notes };
}
