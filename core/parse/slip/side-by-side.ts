import { hasDay } from "../read/dates/date-word.js";
import type { LabelKind } from "./labels.js";
import { isLabel, type Piece } from "./pieces.js";

// A table with a column for each month, for electricity bought and sold, or for each time band.

type Row = Piece[];

const OF_THIS_BILL: readonly LabelKind[] = ["thisMonth", "bought"];
const OF_ANOTHER: readonly LabelKind[] = ["otherMonth", "sold", "gas"];

function isOwn(head: Piece): boolean {
  return isLabel(head) && (OF_THIS_BILL.includes(head.kind) || /^(?:電気|でんき)$/.test(head.text));
}

function isOneOf(kinds: readonly LabelKind[]): (head: Piece) => boolean {
  return (head) => isLabel(head) && kinds.includes(head.kind);
}

function isMonth(head: Piece): boolean {
  return head.type === "dates" && !head.last && !hasDay(head.first);
}

/** The heads of the columns, without that of the column of labels. */
function headsOf(row: Row): Row {
  const heads = row.filter(({ bracket }) => bracket === 0);
  const isHead = (head: Piece): boolean =>
    isOwn(head) || isMonth(head) || (isOneOf([...OF_ANOTHER, "band"])(head) && head.text !== "時間帯");
  const first = heads.findIndex(isHead);
  return first === 0 || first === 1 ? heads.slice(first) : [];
}

interface Line {
  labels: Row;
  values: (Piece | undefined)[];
}

/** A cell may be empty or hold a dash, and then only tabs tell which column a value is in. */
function underHeads(values: Row, heads: Row): Line["values"] | undefined {
  if (values.length === heads.length) return values;
  const shift = heads[0]?.cell === 0 ? 1 : 0;
  const placed = heads.map((head) => values.find(({ cell }) => cell === head.cell + shift));
  return values.length > 1 && new Set(placed.filter(Boolean)).size === values.length ? placed : undefined;
}

function linesUnder(rows: Row[], at: number, heads: Row): Line[] {
  const lines: Line[] = [];
  for (let row = rows[at + 1]; row; row = rows[at + 1 + lines.length]) {
    const first = row.findIndex((piece) => !isLabel(piece));
    const values = row.slice(first).filter(({ bracket }) => bracket === 0);
    const placed = first < 1 || values.some(isLabel) ? undefined : underHeads(values, heads);
    if (!placed) break;
    lines.push({ labels: row.slice(0, first), values: placed });
  }
  return lines;
}

function rewritten(heads: Row, lines: Line[]): Row[] | undefined {
  const cell = ({ values }: Line, column: number): Row =>
    values.slice(column, column + 1).flatMap((value) => value ?? []);
  const own = heads.findIndex(isOwn);
  if (own >= 0 && heads.every(isLabel) && heads.some(isOneOf(OF_ANOTHER)))
    return lines.map((line) => [...line.labels, ...cell(line, own)]);
  if (heads.every(isMonth)) return heads.map((head, column) => [head, ...lines.flatMap((line) => cell(line, column))]);
  const isBand = isOneOf(["band"]);
  if (heads.filter(isBand).length < 2 || !heads.every(isOneOf(["band", "sum", "subtotal"]))) return undefined;
  return lines.flatMap((line) =>
    heads.map((head, column) => [...(isBand(head) ? [head] : []), ...line.labels, ...cell(line, column)]),
  );
}

/** The table that starts at `at` as rows of one label and one value, and how many rows it had. */
export function sideBySide(rows: Row[], at: number): { rows: Row[]; height: number } | undefined {
  const heads = headsOf(rows[at] ?? []);
  const lines = heads.length > 1 ? linesUnder(rows, at, heads) : [];
  const table = lines.length > 0 ? rewritten(heads, lines) : undefined;
  return table && { rows: table, height: lines.length + 1 };
}
