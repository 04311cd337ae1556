import { isJapanese } from "../read/normalize.js";
import type { Calendar } from "../read/read-against.js";
import { showableLabel } from "./amounts.js";
import { type SlipLine, slipLinesOf } from "./clean.js";
import { entriesOf, type Entry, isRateSized, labelText, valuesOf } from "./entries.js";
import { NAMES_A_CHARGE } from "./label-runs.js";
import { inReadingOrder } from "./layouts.js";
import { withOwnValues } from "./own-values.js";
import { withoutPersonalWords } from "./personal.js";
import { piecesOf } from "./pieces.js";

/** A text cut into a slip's entries, which shows how likely it is to be one. */
export interface Paste {
  entries: Entry[];
  lineCount: number;
  /** How many different things that slips print it has: labels, a title, a name, a company. */
  signs: number;
  /** It has a sum of money that is too large for a unit price. */
  hasAmount: boolean;
  isJapanese: boolean;
  /** Its first or last line asks something else, such as what another contract would cost. */
  asksMore: boolean;
}

const ASKS_MORE =
  /(?<![a-z])vs(?![a-z])|what if|(?:[たっ]ら|すると|した場合|どっち|どちら|プラン).*(?:\?|いくら|教えて)/i;
const NO_SIGN: readonly Entry["kind"][] = [
  "none",
  "text",
  "band",
  "bounds",
  "thisMonth",
  "otherMonth",
  "aside",
  "subtotal",
];

export function isCharged(entry: Entry): boolean {
  return (
    entry.kind === "text" &&
    valuesOf(entry, "yen").length > 0 &&
    ((entry.labels.length === 1 && NAMES_A_CHARGE.test(labelText(entry))) || showableLabel(entry) !== undefined)
  );
}

function signsIn(entry: Entry): string[] {
  const names = entry.values.filter(
    ({ type, text }) => type === "company" || type === "plan" || (type === "place" && text.length > 4) || text === "",
  );
  const isSign =
    isCharged(entry) ||
    (!NO_SIGN.includes(entry.kind) && (entry.values.length > 0 || entry.kind === "title" || entry.kind === "heading"));
  return [...names.map(({ type }) => `a ${type}`), ...(isSign ? [entry.kind] : [])];
}

export function pasteOf(text: string, calendar: Calendar): Paste {
  const lines = slipLinesOf(text);
  const isAtAnEnd = ({ index }: SlipLine): boolean => index === 0 || index === lines.length - 1;
  const rows = lines.map((line) => withoutPersonalWords(piecesOf(line, calendar, isAtAnEnd(line))));
  const entries = withOwnValues(entriesOf(inReadingOrder(rows)));
  return {
    entries,
    lineCount: lines.length,
    signs: new Set(entries.flatMap(signsIn)).size,
    hasAmount: entries.some((entry) => valuesOf(entry, "yen").some((value) => !isRateSized(value))),
    isJapanese: lines.some((line) => isJapanese(line.text)),
    asksMore: lines.filter(isAtAnEnd).some((line) => ASKS_MORE.test(line.text)),
  };
}
