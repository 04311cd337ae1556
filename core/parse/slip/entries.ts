import { cached } from "../../domain/cached.js";
import { LIMITS } from "../../domain/limits.js";
import { YEN } from "../../domain/money/millis.js";
import { hasDay } from "../read/dates/date-word.js";
import { kindOf, ownLabels } from "./label-runs.js";
import { CHARGES, type LabelKind, TAKE_TEXT } from "./labels.js";
import { isKnownLabel, isLabel, type Label, type Piece, type Value } from "./pieces.js";
import { asValue, takes } from "./takes.js";

/** Whose figures they are: this bill's, perhaps another month's, or those of gas or of electricity sold. */
export type Scope = "own" | "doubtful" | "foreign";

/** One thing that a slip says: a label with its values, or values that have none. */
export interface Entry {
  kind: LabelKind | "none";
  /** With the words that qualify it, as in 前年同月 ご使用量. */
  labels: Label[];
  values: Value[];
  /** Its row in reading order. */
  row: number;
  isProse: boolean;
  scope: Scope;
  /** It was priced or checked. */
  isUsed?: true;
}

function entryOf(labels: Label[], values: Value[], row: number): Entry {
  const isProse = (labels[0] ?? values[0])?.isProse ?? false;
  return { kind: kindOf(labels), labels, values, row, isProse, scope: "own" };
}

function mainLabel({ kind, labels }: Entry): Label | undefined {
  return kind === "none" ? undefined : { ...(labels[0] as Label), kind };
}

/** `(うち消費税 809円)` is an entry of its own, wherever it stands. */
function bracketedEntries(row: Piece[]): Piece[][] {
  const groups = new Map<number, Piece[]>();
  for (const piece of row) if (piece.bracket > 0) cached(groups, piece.bracket, () => []).push(piece);
  return [...groups.values()].filter((group) => isKnownLabel(group[0]) && group.some((piece) => !isLabel(piece)));
}

/** Labels that wait for a name take the words after them. */
function takesAsText(entry: Entry | undefined, piece: Label): boolean {
  const label = entry && mainLabel(entry);
  if (!entry || !label || !TAKE_TEXT.includes(label.kind) || !takes(label, piece) || piece.isProse) return false;
  return (
    entry.values.length === 0 ||
    (entry.values.at(-1)?.line === piece.line &&
      entry.values.every(({ type }) => type === "text" || type === "company"))
  );
}

function entriesOfRow(pieces: Piece[], row: number): Entry[] {
  const entries: Entry[] = [];
  let run: Label[] = [];
  const close = (): void => {
    if (run.length === 0) return;
    const own = ownLabels(run);
    for (const label of run.slice(0, run.length - own.length)) entries.push(entryOf([label], [], row));
    entries.push(entryOf(own, [], row));
    run = [];
  };
  for (const [index, piece] of pieces.entries()) {
    if (isLabel(piece) && run.length > 0 && TAKE_TEXT.includes(run.at(-1)?.kind ?? "text") && piece.bracket === 0)
      close();
    if (isLabel(piece) && (run.length > 0 || !takesAsText(entries.at(-1), piece))) run.push(piece);
    else {
      // In `A (B) 1 (2)`, the brackets hold a second entry, which is never this bill's.
      const next = pieces[index + 1];
      if (run[0]?.bracket === 0 && piece.bracket === 0 && next?.type === piece.type && next.bracket > 0)
        run = run.filter(({ bracket }) => bracket === 0);
      close();
      if (entries.length === 0) entries.push(entryOf([], [], row));
      entries.at(-1)?.values.push(asValue(piece));
    }
  }
  close();
  return entries;
}

/** Whether the entry at the start of a row is the rest of the one that ends the row above. */
function continues(above: Entry, { kind, labels, values }: Entry): boolean {
  const label = mainLabel(above);
  // The 増 of 12kWh増 ends a phrase, and waits for nothing.
  if (!label || above.isProse || (label.kind === "text" && label.isJoined)) return false;
  const isWaiting = !above.values.some((value) => takes(label, value));
  if (kind === "text" || kind === "band")
    return (
      isWaiting &&
      TAKE_TEXT.includes(label.kind) &&
      values.every(({ type }) => type !== "yen" && type !== "kwh") &&
      takes(label, labels[0] as Label) &&
      !labels[0]?.isProse
    );
  if (kind === "thisMonth") return isWaiting && (label.kind === "unitPrice" || label.kind === "aside");
  if (kind !== "none") return false;
  // A charge's kWh, rate and amount may each have a line.
  const isWorking = CHARGES.includes(label.kind) || label.kind === "band";
  const amounts = above.values.filter(({ type }) => type === "yen");
  const lacksAmount =
    amounts.length === 0 ||
    (amounts.length === 1 && above.values.some(({ type }) => type === "kwh") && isRateSized(amounts[0]));
  if (isWorking && lacksAmount)
    return values.every(({ type }) => ["yen", "kwh", "rate", "times", "number"].includes(type));
  return (
    isWaiting &&
    values.some(
      (value) =>
        takes(label, value) ||
        (value.type === "dates" && !hasDay(value.first) && label.kind !== "text" && label.kind !== "title"),
    )
  );
}

export function isRateSized(value: Value | undefined): boolean {
  return value !== undefined && "amount" in value && Math.abs(value.amount) <= LIMITS.slipUnitPrice * YEN;
}

/** Pairs labels with their values, on the same line or the lines below. */
export function entriesOf(rows: Piece[][]): Entry[] {
  const entries: Entry[] = [];
  let above: Entry | undefined;
  rows.forEach((pieces, row) => {
    const groups = bracketedEntries(pieces);
    const apart = new Set(groups.flat());
    const [first, ...rest] = entriesOfRow(
      pieces.filter((piece) => !apart.has(piece)),
      row,
    );
    const isContinued = first && above && continues(above, first);
    if (isContinued)
      above?.values.push(...(first.kind === "thisMonth" ? [] : first.labels.map(asValue)), ...first.values);
    const added = first && !isContinued ? [first, ...rest] : rest;
    above = added.at(-1) ?? above;
    entries.push(
      ...added,
      ...groups.flatMap((group) =>
        entriesOfRow(
          group.map((piece) => ({ ...piece, bracket: 0 })),
          row,
        ),
      ),
    );
  });
  return entries;
}

export function valuesOf<Type extends Value["type"]>(entry: Entry, ...types: Type[]): (Value & { type: Type })[] {
  return entry.values.filter((value): value is Value & { type: Type } => types.includes(value.type as Type));
}

export function labelText({ labels }: Entry): string {
  return labels.map(({ text }) => text).join("");
}
