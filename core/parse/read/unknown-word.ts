import { closest, distance } from "fastest-levenshtein";
import type { PlanVersion } from "../../domain/plan.js";
import { nearestPlanNames } from "./plan-names.js";
import { endOfWord, hasRole, unread, type Read, type Token } from "./token.js";
import { VOCABULARY } from "./vocabulary.js";

function isLatin(character: string): boolean {
  return character <= "~";
}

/** Japanese has no spaces, so there an unknown word ends where a known one starts. */
function endOfUnknown(text: string, start: number, readAt: (position: number) => Read | undefined): number {
  const limit = Math.max(start + 1, endOfWord(text, start));
  for (let position = start + 1; position < limit; position++) {
    const before = text.charAt(position - 1);
    if (isLatin(before) && (isLatin(text.charAt(position)) || /^\d+$/.test(text.slice(start, position)))) continue;
    const next = readAt(position);
    if (!next || next.kind === "number" || (next.kind === "unread" && !next.negates) || hasRole(next, "plan")) continue;
    // What looks like a particle may be a syllable of the unknown word.
    if (next.end > position + 1 || next.end === limit || readAt(next.end)) return position;
  }
  return limit;
}

/** Known words may be the start of the unknown one, as in 東京ガス or `250kWh/day`. */
function startOfUnknown(text: string, position: number, before: readonly Token[]): number {
  const sameScript = isLatin(text.charAt(position)) ? /^[!-~]+$/ : /^[ァ-ー一-鿿]+$/;
  let start = position;
  for (const token of [...before].reverse()) {
    if (token.end !== start || !sameScript.test(token.typed)) break;
    start = token.start;
  }
  return start;
}

/** The word or unit of ours that an English word misses by a letter or two. */
function respelled(word: string): string[] {
  const [, number = "", letters = ""] = /^([\d,.]*)([a-z-]+)$/.exec(word.toLowerCase()) ?? [];
  if (number) return distance(letters, "kwh") <= 1 || letters === "khw" ? [`${number}kWh`] : [];
  if (letters.length < 5) return [];
  const nearest = closest(letters, [...VOCABULARY.keys()]);
  return distance(letters, nearest) <= (letters.length < 6 ? 1 : 2) ? [nearest] : [];
}

export function unknownPlan(word: string, end: number, plans: readonly PlanVersion[] = []): Read {
  const names = nearestPlanNames(word, plans, true);
  return unread({ code: "unknown-plan", word, nearest: names }, end, names);
}

function refusalOf(word: string, end: number, plans: readonly PlanVersion[]): Read {
  if (/^\d+[-/.月]\d/.test(word) && !/[a-z]/i.test(word)) return unread({ code: "month", word }, end);
  const names = nearestPlanNames(word, plans);
  if (names.length > 0) return unread({ code: "unknown-plan", word, nearest: names }, end, names);
  return unread({ code: "unknown", word }, end, respelled(word));
}

/** The word at `position`, which nothing could read, with what it may have meant. It may take in tokens `before` it. */
export function unknownAt(
  text: string,
  position: number,
  before: readonly Token[],
  plans: readonly PlanVersion[] = [],
  readAt: (position: number) => Read | undefined,
): Token {
  const [start, end] = [startOfUnknown(text, position, before), endOfUnknown(text, position, readAt)];
  const typed = text.slice(start, end);
  return { ...refusalOf(typed, end, plans), start, typed };
}
