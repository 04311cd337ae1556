import type { Area } from "../domain/areas.js";
import { unlessRefused } from "../domain/refusal.js";
import { readAreaField } from "../parse/fields/fields.js";
import type { Calendar } from "../parse/read/read-against.js";
import type { Slot } from "../parse/slots/meanings.js";
import type { Catalogue } from "../text/catalogue.js";
import type { ColumnName } from "./aliases.js";
import { Givens } from "./givens.js";
import { at, columnsIn, type Layout, unreadPositions } from "./layout.js";
import type { Advice } from "./reading-text.js";
import { saidIn } from "./said.js";
import type { Source } from "./source.js";
import { auditText, type AuditText } from "./text.js";

// How a file was read, so that a column or a word which was not understood does not go unnoticed.

const MOST_LISTED = 20;
const SAMPLED_CELLS = 5;
const EXCEL_WOULD_CHANGE = /^(0\d+|\d{16,})$/;

const COLUMN_FOR: Partial<Record<Slot, ColumnName>> = {
  area: "area",
  plan: "plan",
  namedPlans: "plan",
  debit: "debit",
  size: "contract",
};

function listed(t: Catalogue, texts: readonly string[]): string {
  return t.list(texts.slice(0, MOST_LISTED).map(t.quoted)) + (texts.length > MOST_LISTED ? " …" : "");
}

export function columnNotes(t: Catalogue, layout: Layout): string[] {
  const text = auditText[t.language];
  const read = columnsIn(layout).map(({ name, heading }) =>
    name === heading ? name : t.bracketed(t.quoted(heading), name),
  );
  const unread = unreadPositions(layout).flatMap((position) => layout.header[position]?.trim() || []);
  return [text.readColumns(t.list(read)), ...(unread.length > 0 ? [text.passedColumns(listed(t, unread))] : [])];
}

export function givenNotes(t: Catalogue, givens: Givens, units: readonly string[]): string[] {
  const text = auditText[t.language];
  return [
    ...(givens.typed.length > 0 ? [text.given(listed(t, givens.typed))] : []),
    ...(units.length > 0 ? [text.titleUnits(listed(t, units))] : []),
    ...(givens.has("namedPlans") && !givens.has("area") ? [] : [text.defaultArea(t.names.areas[givens.area])]),
  ];
}

/** A column that was not read, though its first cells are all areas, plans, contracts or ways of paying. */
export function unreadColumnCautions(
  text: AuditText,
  advice: Advice,
  calendar: Calendar,
  layout: Layout,
  positions: readonly number[],
  rows: readonly string[][],
): string[] {
  const columnOf = (cell: string): ColumnName | undefined => {
    const [said] = saidIn(cell, calendar);
    return said && said.typed.length * 2 > cell.length ? COLUMN_FOR[said.slot] : undefined;
  };
  return positions.slice(0, 5 * MOST_LISTED).flatMap((position) => {
    const sample = rows.flatMap((cells) => cells[position]?.trim() || []).slice(0, SAMPLED_CELLS);
    const [name, ...others] = new Set(sample.map(columnOf));
    if (!name || others.length > 0 || layout[name]) return [];
    return text.unreadColumn(layout.header[position] ?? "", sample[0] ?? "") + text.advice[advice].column(name);
  });
}

/** The first column that Excel would change when it opens the checked CSV file. */
export function leadingZerosNote(text: AuditText, layout: Layout, rows: readonly string[][]): string[] {
  const position = unreadPositions(layout).find((at) => rows.some((cells) => EXCEL_WOULD_CHANGE.test(cells[at] ?? "")));
  return position === undefined ? [] : [text.leadingZeros(layout.header[position] ?? "")];
}

/** A blank under another area often means the same as above, as merged cells do once they are saved as CSV. */
export function blankAreaCautions(
  t: Catalogue,
  calendar: Calendar,
  { area }: Layout,
  usual: Area,
  source: Source,
): string[] {
  const { firstRows, firstRow, merges } = source;
  if (!area || merges.some(({ left }) => left === area.position)) return [];
  const isElsewhere = (cell: string): boolean =>
    (unlessRefused(() => readAreaField(cell, calendar)) ?? usual) !== usual;
  const index = firstRows.findIndex(
    (cells, row) =>
      at(cells, area).trim() === "" &&
      cells.filter(Boolean).length > 2 &&
      isElsewhere(at(firstRows[row - 1] ?? [], area)),
  );
  return index < 0 ? [] : [auditText[t.language].blankArea(area.heading, firstRow + index + 1, t.names.areas[usual])];
}
