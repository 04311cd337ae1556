import type { Calendar } from "../read/read-against.js";
import { endOf } from "../read/token.js";
import { tokenize } from "../read/tokenize.js";
import type { SlipLine } from "./clean.js";
import { englishCompanyAt, englishPlanAt } from "./english-names.js";
import { type LabelKind, labelOfParts, wholeLabelOf } from "./labels.js";
import { companyIn, companyWithHonorific, hasHonorific, ownWordIn, placeIn, planAt } from "./names.js";
import { endOfBounds, figureAt, type Found, hoursAt, type SlipValue } from "./values.js";

interface Placed {
  text: string;
  line: number;
  /** Its column, where tabs divide the line. */
  cell: number;
  /** Which round brackets of its line it stands in, from 1. It is 0 outside them. */
  bracket: number;
  /** Nothing stands between it and the piece before it. */
  isJoined: boolean;
  /** It is part of a sentence, which may speak of other bills than this one. */
  isProse: boolean;
}

export type Label = Placed & { type: "label"; kind: LabelKind };
export type Value = Placed & SlipValue;
export type Piece = Label | Value;

type Reading = SlipValue | { type: "label"; kind: LabelKind };

export function isLabel(piece: Piece | undefined): piece is Label {
  return piece?.type === "label";
}

export function isKnownLabel(piece: Piece | undefined): boolean {
  return isLabel(piece) && piece.kind !== "text";
}

const GAP = /[\s,、。・;:=/()[\]【】〔〕~!?→]|[-+.▲△ー](?! ?¥?\d)/y;
// A digit ends a word, unless it numbers a tier or belongs to a Latin name.
const WORD =
  /(?:[1-4]段|(?<=電力量料金|従量料金|tier ?)[1-4](?![\d,.円k])|(?<=co)2|[^\s\d,、。・;:=/()[\]【】〔〕~!?→×¥▲△+-](?<!最(?=初の\d)|令(?=和[\d元]))|-(?=[a-z]))+/iy;
const E_MAIL_OR_LINK = /[\w.+-]{1,64}@[a-z][\w.-]*|https?:[!-~]*/iy;
const WITH_EQUALS = /[^\s\d=]{1,12}=/y;
const PROSE = /(?<!ずっと)。|ます|ました|ません|ください|下さい|です|\b(?:please|thank you)\b/i;

const ENGLISH_ADDRESS = /\b(?:address|prefecture|japan)\b|[a-z]-(?:ku|shi|ken|cho)\b/i;

const MOST_WORDS_IN_A_LABEL = 4;

/** The longest known label that starts here. OCR and narrow columns put spaces inside one. */
function wholeLabelAt(text: string, start: number): Found<Reading> | undefined {
  let found: Found<Reading> | undefined;
  for (let count = 0, at = start; count < MOST_WORDS_IN_A_LABEL; count++) {
    const end = endOf(WORD, text, at);
    if (!end) break;
    const kind = wholeLabelOf(text.slice(start, end).replaceAll(" ", "").toLowerCase());
    if (kind) found = { type: "label", kind, end };
    if (text.charAt(end) !== " ") break;
    at = end + 1;
  }
  return found;
}

/** `fuel=1.03` or `night=300`, added by the user. */
function settingAt(text: string, start: number, calendar: Calendar): Found<Reading> | undefined {
  if (!endOf(WITH_EQUALS, text, start)) return undefined;
  const [token] = tokenize(text.slice(start, start + 60).split(/\s/)[0] ?? "", calendar);
  return token?.kind === "meaning" && token.typed.includes("=")
    ? { type: "word", meaning: token.meaning, end: start + token.end }
    : undefined;
}

function wordAt(text: string, start: number, calendar: Calendar, isAtAnEnd: boolean): Found<Reading> {
  const end = endOf(WORD, text, start) ?? start + 1;
  const word = text.slice(start, end);
  if (hasHonorific(word)) return { ...(companyWithHonorific(word, calendar) ?? { type: "label", kind: "name" }), end };
  const label = wholeLabelAt(text, start);
  if (label) return label;
  const own = ownWordIn(word, isAtAnEnd);
  const company = companyIn(word, calendar);
  const kind = labelOfParts(word.toLowerCase());
  const isKnown = company?.type !== "company" || company.retailer !== undefined;
  const name = isKnown || kind === "text" || kind === "band" ? company : undefined;
  const value =
    name ??
    own ??
    (kind === "text" || kind === "band"
      ? placeIn(word, word === text || word.includes("の") || ENGLISH_ADDRESS.test(text))
      : undefined);
  if (value) return { ...value, end };
  // ENEOS and others put the area before the plan's name.
  const area = ownWordIn(word.slice(0, 2), false);
  if (area && planAt(text, start + 2, calendar)) return { ...area, end: start + 2 };
  return { type: "label", kind, end };
}

function readAt(text: string, start: number, calendar: Calendar, isAtAnEnd: boolean): Found<Reading> {
  const [link, bounds] = [endOf(E_MAIL_OR_LINK, text, start), endOfBounds(text, start)];
  if (link) return { type: "code", end: link };
  const hours = hoursAt(text, start);
  if (hours) return { type: "label", kind: "band", end: hours.end };
  if (bounds) return { type: "label", kind: "bounds", end: bounds };
  return (
    settingAt(text, start, calendar) ??
    englishPlanAt(text, start, calendar) ??
    planAt(text, start, calendar) ??
    englishCompanyAt(text, start, calendar) ??
    (endOf(/[1-4]段/y, text, start) ? undefined : figureAt(text, start, calendar)) ??
    wordAt(text, start, calendar, isAtAnEnd)
  );
}

/** A sentence ends at its full stop. In a slip that is run together, it is only the stretch between two spaces. */
function proseFinder(text: string): (position: number) => boolean {
  if (!PROSE.test(text)) return () => false;
  const isRunTogether = (sentence: string): boolean =>
    sentence.split(/\s/).filter((stretch) => /\d/.test(stretch)).length > 3;
  const marks = text
    .split(/(?<=(?<!ずっと)。|\t)/)
    .flatMap((sentence) => (isRunTogether(sentence) ? sentence.split(/(?<=\s)/) : [sentence]))
    .flatMap((stretch) => Array<boolean>(stretch.length).fill(PROSE.test(stretch)));
  return (position) => marks[position] ?? false;
}

/** Cuts a line into labels and values. `isAtAnEnd` is for the first and the last line of a paste. */
export function piecesOf({ text, index: line }: SlipLine, calendar: Calendar, isAtAnEnd: boolean): Piece[] {
  const pieces: Piece[] = [];
  const isProseAt = proseFinder(text);
  let [cell, bracket, brackets, lastEnd] = [0, 0, 0, -1];
  for (let start = 0; start < text.length;) {
    const character = text.charAt(start);
    if (endOf(GAP, text, start) && !(character === "~" && endOfBounds(text, start))) {
      if (character === "\t") cell++;
      else if (character === "(") bracket = ++brackets;
      else if (character === ")") bracket = 0;
      start++;
      continue;
    }
    const reading = readAt(text, start, calendar, isAtAnEnd);
    const { end } = reading;
    const placed = {
      text: text.slice(start, end),
      line,
      cell,
      bracket,
      isJoined: start === lastEnd,
      isProse: isProseAt(start),
    };
    pieces.push(Object.assign(placed, reading));
    start = lastEnd = end;
  }
  return pieces;
}
