import { PUNCTUATION } from "../slots/names.js";
import { isLetter, type Lexicon } from "./lexicon.js";
import { endOf } from "./token.js";

/** What may follow a digit that is the start of a number, and not the end of a name. */
export const NUMBER_GOES_ON = /\d|[-/.,]\d|[年月日円]|キロ|アンペア| ?(?:kwh?|kva|a|yen)(?![a-z])(?!プラン)/iy;

/** Where a folded name ends in the text, whatever punctuation was typed inside it. */
function endOfName(name: string, text: string, start: number): number | undefined {
  let position = start;
  for (let index = 0; index < name.length; index++, position++) {
    while (PUNCTUATION.test(text.charAt(position))) position++;
    if (text.charAt(position).toLowerCase() !== name.charAt(index)) return undefined;
  }
  const [last, next] = [name.slice(-1), text.charAt(position).toLowerCase()];
  // The 2 of ファミリータイム 2kWh is no part of a name.
  if ((isLetter(last) && isLetter(next)) || (/\d/.test(last) && endOf(NUMBER_GOES_ON, text, position)))
    return undefined;
  return position;
}

/** Each entry of a lexicon of folded names that stands at `start`, with its end, longest first. */
export function namesAt<T>(lexicon: Lexicon<T>, text: string, start: number): [T, number][] {
  const first = text.charAt(start) === "@" ? start + 1 : start;
  return (lexicon.get(text.charAt(first).toLowerCase()) ?? []).flatMap(([name, entry]): [T, number][] => {
    const end = endOfName(name, text, first);
    return end === undefined ? [] : [[entry, end]];
  });
}

const CLOSING = /[)\]〕!]?(?:プラン(?!比較|一覧)|コース)?/y;

/** A name takes in its closing bracket, and a プラン that people add to it. */
export function endOfClosing(text: string, nameEnd: number): number {
  return endOf(CLOSING, text, nameEnd) ?? nameEnd;
}
