import { cached } from "../../domain/cached.js";
import { isEmptyRow } from "../../files/grid.js";
import type { Note } from "../../files/notes.js";
import { type BodyRow, textOfRow } from "../../files/table.js";
import { isFigure } from "../cells.js";
import { describesFigures } from "../evidence/words.js";
import { METER_LIMITS } from "../limits.js";
import { badMeterFile, badMeterRow } from "../refusal.js";

/** Rows that hold the same kind of figure, with the labels that say which. */
export interface RowGroup<Row> {
  labels: string[];
  rows: Row[];
}

function textOf({ cells }: BodyRow): string {
  return textOfRow(cells);
}

/** Such a column says in every row what that row holds, as 区分 does with 買電 and 売電. */
function isKindColumn(rows: readonly BodyRow[], position: number): boolean {
  if (!rows[0]?.cells[position]?.trim()) return false;
  const texts = new Set(rows.map(({ cells }) => cells[position]?.trim() ?? ""));
  return !texts.has("") && texts.size <= METER_LIMITS.kinds && [...texts].some(describesFigures);
}

function remarksIn(rows: readonly BodyRow[], positions: readonly number[]): Note[] {
  const firstRows = new Map<string, number>();
  for (const { cells, rowIndex } of rows)
    for (const position of positions) {
      const text = cells[position]?.trim();
      if (text && !firstRows.has(text) && /[^ -@]/.test(text) && !isFigure(text)) firstRows.set(text, rowIndex);
    }
  return [...firstRows].map(([text, rowIndex]) => ({ text, place: "remark", rowIndex }));
}

/**
 * Divides a table's rows by what they hold. `lines` are the rows with no figures: one that describes figures is a
 * caption for the rows below it, and one below the last row is a footnote. Any other words in a row are remarks.
 */
export function groupRows<Row extends BodyRow>(
  rows: readonly Row[],
  lines: readonly BodyRow[],
  wordColumns: readonly number[],
): { groups: RowGroup<Row>[]; notes: Note[] } {
  if (lines.length > METER_LIMITS.notes) throw badMeterFile((m) => m.tooManyNotes(METER_LIMITS.notes));
  const lastRow = rows.at(-1)?.rowIndex ?? 0;
  const isCaption = (line: BodyRow): boolean => line.rowIndex < lastRow && describesFigures(textOf(line));
  const captions = lines.filter(isCaption);
  const kindColumns = wordColumns.filter((position) => isKindColumn(rows, position));
  const groups = new Map<string, RowGroup<Row>>();
  let passed = 0;
  for (const row of rows) {
    while ((captions[passed]?.rowIndex ?? Infinity) < row.rowIndex) passed++;
    const labels = [
      ...captions.slice(Math.max(passed - 1, 0), passed).map(textOf),
      ...kindColumns.map((at) => row.cells[at] ?? ""),
    ];
    cached(groups, labels.join("\n"), () => ({ labels, rows: [] as Row[] })).rows.push(row);
    if (groups.size > METER_LIMITS.kinds) throw badMeterRow(row.rowIndex, (m) => m.tooManyKinds(METER_LIMITS.kinds));
  }
  const footnotes = lines
    .filter((line) => !isCaption(line))
    .map((line): Note => ({ text: textOf(line), place: "footnote" }));
  const remarkColumns = wordColumns.filter((position) => !kindColumns.includes(position));
  return { groups: [...groups.values()], notes: [...footnotes, ...remarksIn(rows, remarkColumns)] };
}

/** A cell past the header's last column is most often the other half of a number with a comma. */
export function requireNoStrayCells(rows: readonly BodyRow[], width: number): void {
  const stray = rows.find(({ cells }) => cells.length > width && !isEmptyRow(cells.slice(width)));
  if (stray) throw badMeterRow(stray.rowIndex, (m) => m.strayCells);
}
