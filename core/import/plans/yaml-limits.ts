import { CST, Lexer } from "yaml";
import type { PlanFileText } from "./text.js";

// Parsing a megabyte of YAML takes seconds. Cutting it into tokens is six times as fast, and enough to count entries.

/** Listed in docs/adding-plans.md. The largest set of keys in a plan is a table of contract sizes. */
export const YAML_LIMITS = { keys: 1000, items: 10_000, values: 500_000 } as const;

interface Collection {
  isList: boolean;
  offset: number;
  entries: number;
  /** How far its entries are indented. Absent where it stands between brackets. */
  column?: number;
}

export interface PassedLimit {
  offset: number;
  words: (p: PlanFileText) => string;
}

const MARKERS: readonly string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];

/** The tokens that the file's own text holds, but for spaces and comments. A scalar has no type. */
function* tokensOf(
  text: string,
): Generator<{ type: CST.TokenType | null; offset: number; column: number; startsLine: boolean }> {
  let [offset, lineStart, startsLine, previous] = [0, 0, true, ""];
  for (const source of new Lexer().lex(text)) {
    const type = previous === CST.SCALAR ? null : CST.tokenType(source);
    previous = source;
    if (MARKERS.includes(source)) continue;
    if (source && type !== "space" && type !== "comment" && type !== "newline") {
      yield { type, offset, column: offset - lineStart, startsLine };
      startsLine = false;
    }
    offset += source.length;
    if (source.endsWith("\n")) [lineStart, startsLine] = [offset, true];
  }
}

/** The indented list or map that an entry belongs to. A list may be indented no further than its map's keys. */
function indented(open: Collection[], isList: boolean, column: number, offset: number): Collection {
  for (let last = open.at(-1); last; last = open.at(-1)) {
    if (last.column === column && last.isList === isList) return last;
    if ((last.column ?? 0) < column || (last.column === column && isList)) break;
    open.pop();
  }
  const opened = { isList, offset, entries: 0, column };
  open.push(opened);
  return opened;
}

/** Gives the collection of each entry in the text, in order. */
function* entriesOf(text: string): Generator<Collection> {
  const open: Collection[] = [];
  const bracketed: Collection[] = [];
  let key = { column: 0, offset: 0 };
  let startsEntry = false;
  for (const token of tokensOf(text)) {
    const { type, offset, column, startsLine } = token;
    const inner = bracketed.at(-1);
    const opens = type === "flow-seq-start" || type === "flow-map-start";
    if (type === "flow-seq-end" || type === "flow-map-end") bracketed.pop();
    else if (inner) {
      if (startsEntry) yield inner;
    } else if (type === "seq-item-ind") yield indented(open, true, column, offset);
    else if (type === "map-value-ind") yield indented(open, false, key.column, key.offset);
    else if (startsLine || startsEntry) key = token;
    if (opens) bracketed.push({ isList: type === "flow-seq-start", offset, entries: 0 });
    startsEntry = opens || type === "comma" || type === "seq-item-ind";
  }
}

/** The first limit that the text passes before its aliases are written out. */
export function passedLimit(text: string): PassedLimit | undefined {
  const { keys, items, values } = YAML_LIMITS;
  let count = 0;
  for (const collection of entriesOf(text)) {
    const { isList, offset } = collection;
    if (++collection.entries > (isList ? items : keys))
      return { offset, words: (p) => (isList ? p.tooManyItems(items) : p.tooManyKeys(keys)) };
    if (++count > values) return { offset, words: (p) => p.tooManyValues(values) };
  }
  return undefined;
}
