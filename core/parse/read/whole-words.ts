import { endOfWord, hasRole, type Read, slotOf, type Token } from "./token.js";

// Japanese has no spaces, so the ends of a word that we do not know have to be found.

export type ReadAt = (position: number) => Read | undefined;

const LATIN = /^[!-~]+$/;
const COMPOUND = /^[ァ-ー一-鿿々]+$/;
const HIRAGANA = /^[ぁ-ゖ]+$/;

/** A name in these ends a compound, as in 東京電力プレミアム. */
const WHOLE_NAME = /(?:電力|東電|関電|九電|エリア|[都道府県市区])$/;

let segmenter: Intl.Segmenter | undefined;

/** The segmenter takes a while to load, so only an unknown word makes one. A host without it goes by the scripts alone. */
function startsAWord(text: string, position: number): boolean {
  if (typeof Intl.Segmenter !== "function") return true;
  segmenter ??= new Intl.Segmenter("ja", { granularity: "word" });
  return segmenter.segment(text).containing(position)?.index === position;
}

function mayEndBefore(text: string, position: number, next: Read, readAt: ReadAt): boolean {
  const pair = text.slice(position - 1, position + 1);
  if (COMPOUND.test(pair) && (next.kind !== "small" || next.role)) return false;
  // The end of おトクなナイト10 is no use by night, and the X of スタンダードX 30A is no count.
  if (slotOf(next) === "bands" && /^[ァ-ー]+\d\d?$/.test(text.slice(position, next.end))) return false;
  if (/^[ァ-ー]x /i.test(text.slice(position - 1, position + 2))) return false;
  if (next.end === position + 1) {
    // What looks like a particle may be a syllable of the unknown word, as in なかの.
    const isLast = next.end === endOfWord(text, position);
    if (isLast ? HIRAGANA.test(pair) : !readAt(next.end)) return false;
    if (HIRAGANA.test(text.slice(position - 1, position + 2))) return false;
  }
  return LATIN.test(pair.charAt(0)) || LATIN.test(pair.charAt(1)) || startsAWord(text, position);
}

/** An unknown word ends where a known one starts, unless that is only a part of it, as 電灯 is of 季時別電灯. */
export function endOfUnknown(text: string, start: number, readAt: ReadAt): number {
  const limit = Math.max(start + 1, endOfWord(text, start));
  for (let position = start + 1; position < limit; position++) {
    if (LATIN.test(text.slice(position - 1, position + 1)) || /^\d+$/.test(text.slice(start, position))) continue;
    const next = readAt(position);
    if (!next || next.kind === "number" || (next.kind === "unread" && !next.negates) || hasRole(next, "plan")) continue;
    if (mayEndBefore(text, position, next, readAt)) return position;
  }
  return limit;
}

function isStartOf(text: string, token: Token, word: string, earlier: readonly Token[]): boolean {
  const first = word.charAt(0);
  if (LATIN.test(first)) return LATIN.test(token.typed);
  if (COMPOUND.test(first) && COMPOUND.test(token.typed)) return !WHOLE_NAME.test(token.typed) || word.length < 3;
  if (token.kind !== "small" || !HIRAGANA.test(token.typed.slice(-1))) return false;
  // A particle with nothing before it is a syllable, as in はこだて.
  const opening = earlier.findLastIndex(({ typed }) => typed.length > 1 || !HIRAGANA.test(typed));
  const run = earlier.slice(opening + 1);
  if (run.length > 0 && earlier[opening]?.end !== run[0]?.start) return true;
  if (token.typed.length === 1 && earlier.at(-2)?.end !== token.start) return true;
  const isEnding = /^(?:[ぁ-ゖ]$|[っんゃゅょる])/.test(word);
  const mayBeSyllables = token.typed.length === 2 && HIRAGANA.test(token.typed);
  return HIRAGANA.test(first) && (isEnding || mayBeSyllables || !startsAWord(text, token.end));
}

/** The known words that are only the start of an unknown one, as in 東京ガス, 使ってる or `250kWh/day`. */
export function startOfUnknown(text: string, position: number, end: number, before: readonly Token[]): Token[] {
  const earlier = [...before];
  let start = position;
  for (let token = earlier.at(-1); token?.end === start; token = earlier.at(-1)) {
    if (!isStartOf(text, token, text.slice(start, end), earlier)) break;
    start = token.start;
    earlier.pop();
  }
  return before.slice(earlier.length);
}
