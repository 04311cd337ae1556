import { TAKE_TEXT } from "./labels.js";
import { isKnownLabel, isLabel, type Label, type Piece } from "./pieces.js";
import { sideBySide } from "./side-by-side.js";
import { takes } from "./takes.js";

// Tables and other layouts, rewritten as rows in which each label comes before its value.

type Row = Piece[];

const MOST_ROWS_IN_A_COLUMN = 40;

function hasFigure(row: Row | undefined): boolean {
  return row?.some((piece) => !isLabel(piece)) ?? false;
}

function isValueRow(row: Row | undefined): row is Row {
  return (
    row !== undefined &&
    row.every((piece) => !isLabel(piece) || piece.bracket > 0 || ["text", "name", "band"].includes(piece.kind))
  );
}

function lastLabelOf(row: Row | undefined): Label | undefined {
  return hasFigure(row) ? undefined : (row as Label[] | undefined)?.findLast(({ bracket }) => bracket === 0);
}

function byCells(header: Row, values: Row): Row[] {
  const cells = [...new Set([...header, ...values].map(({ cell }) => cell))];
  const inCell = (row: Row, cell: number): Row => row.filter((piece) => piece.cell === cell);
  return cells.map((cell) => [...inCell(header, cell), ...inCell(values, cell)]);
}

/** With only spaces between the columns, each label gets the next value of its kind. */
function inOrder(header: Label[], values: Row): Row[] {
  const rows: Row[] = [];
  let next = 0;
  for (const label of header) {
    if (label.bracket > 0) {
      rows.at(-1)?.splice(1, 0, label);
      continue;
    }
    const found = values.findIndex((value, index) => index >= next && takes(label, value));
    if (found < 0) {
      rows.push([label]);
      continue;
    }
    if (found > next) rows.push(values.slice(next, found));
    rows.push([label, ...values.slice(found, (next = found + 1))]);
  }
  return [...rows, values.slice(next)];
}

/** A row of labels with their values in the row below. Several rows of months below it are a history, and stay. */
function fromHeaderRow(rows: Row[], at: number): Row[] | undefined {
  const [header = [], values, next] = rows.slice(at, at + 3);
  if (hasFigure(header) || header.filter(isKnownLabel).length < 2 || !isValueRow(values) || values.length < 2)
    return undefined;
  if (
    !hasFigure(values) ||
    (values[0]?.type === "dates" && next?.[0]?.type === "dates" && isValueRow(next) && next.length > 1)
  )
    return undefined;
  // Under 項目 金額, each row has a label of its own.
  if (isLabel(values[0]) && !TAKE_TEXT.includes((header[0] as Label).kind)) return undefined;
  const columns = header.at(-1)?.cell ?? 0;
  return columns > 0 && (values.at(-1)?.cell ?? 0) > 0 ? byCells(header, values) : inOrder(header as Label[], values);
}

function fits(labels: Row | undefined, values: Row | undefined): boolean {
  const label = lastLabelOf(labels);
  return label !== undefined && isValueRow(values) && values.some((value) => takes(label, value));
}

/** A PDF may give a column of labels and then the column of their values. This is how many rows each has. */
function columnHeight(rows: Row[], at: number): number {
  if (!isKnownLabel(lastLabelOf(rows[at]))) return 0;
  let most = 1;
  while (most < MOST_ROWS_IN_A_COLUMN && lastLabelOf(rows[at + most])) most++;
  for (let height = most; height > 1; height--) {
    if (!fits(rows[at], rows[at + height])) continue;
    const labels = rows.slice(at, at + height);
    const isColumn = labels.every((row, index) => fits(row, rows[at + height + index]));
    if (isColumn && rows.slice(at + height, at + 2 * height).some(hasFigure)) return height;
  }
  return 0;
}

/** Values above their labels: the run starts with a figure that no label is waiting for, and ends with a label. */
function pairsUpsideDown(rows: Row[], at: number): number {
  const isFigure = (row: Row | undefined): boolean => isValueRow(row) && hasFigure(row) && !isLabel(row[0]);
  const waiting = rows[at - 1]?.at(-1);
  if (isLabel(waiting) && isKnownLabel(waiting) && rows[at]?.some((value) => takes(waiting, value))) return 0;
  let pairs = 0;
  while (isFigure(rows[at + 2 * pairs]) && fits(rows[at + 2 * pairs + 1], rows[at + 2 * pairs])) pairs++;
  while (pairs > 0 && !isKnownLabel(lastLabelOf(rows[at + 2 * pairs - 1]))) pairs--;
  return pairs > 0 && !fits(rows[at + 2 * pairs - 1], rows[at + 2 * pairs]) ? pairs : 0;
}

/** `948円 基本料金 2,204円 電力量料金`, on one line. */
function withLabelsFirst(row: Row): Row[] {
  const [first, last, beforeLast] = [row[0], row.at(-1), row.findLast((piece) => !isLabel(piece))];
  const isFigure = first && ["yen", "kwh", "size", "number", "dates"].includes(first.type);
  if (!isFigure || !isLabel(last) || !beforeLast || last.bracket > 0 || last.isProse || !takes(last, beforeLast))
    return [row];
  if (first.type !== "yen" && !isKnownLabel(last)) return [row];
  const groups: Row[] = [];
  row.forEach((piece, index) => {
    if (index === 0 || (!isLabel(piece) && isLabel(row[index - 1]))) groups.push([]);
    groups.at(-1)?.push(piece);
  });
  const turned = groups.map((group) => [...group.filter(isLabel), ...group.filter((piece) => !isLabel(piece))]);
  const isTurned = turned.every(([label, ...rest]) => isLabel(label) && rest.some((value) => takes(label, value)));
  return isTurned ? turned : [row];
}

export function inReadingOrder(rows: Row[]): Row[] {
  const ordered: Row[] = [];
  for (let at = 0; at < rows.length;) {
    const columns = sideBySide(rows, at);
    if (columns) {
      ordered.push(...columns.rows);
      at += columns.height;
      continue;
    }
    const table = fromHeaderRow(rows, at);
    const height = table ? 0 : columnHeight(rows, at);
    const pairs = table || height ? 0 : pairsUpsideDown(rows, at);
    const row = (offset: number): Row => rows[at + offset] ?? [];
    for (let index = 0; index < height; index++) ordered.push([...row(index), ...row(height + index)]);
    for (let index = 0; index < pairs; index++) ordered.push([...row(2 * index + 1), ...row(2 * index)]);
    if (height + pairs === 0) ordered.push(...(table ?? withLabelsFirst(row(0))));
    at += table ? 2 : 2 * (height + pairs) || 1;
  }
  return ordered.filter((row) => row.length > 0);
}
