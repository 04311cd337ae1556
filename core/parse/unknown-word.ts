import type { PlanVersion } from "../domain/plan.js";
import { nearestPlanNames } from "./plan-names.js";
import { endOfWord, SEPARATORS, unread, type Read } from "./token.js";

const HIRAGANA = /[ぁ-ゖ]/;

function isLatin(character: string): boolean {
  return character <= "~";
}

/** Japanese has no spaces, so there an unknown word ends where a known one starts. */
function endOfUnknown(text: string, start: number, readAt: (position: number) => Read | undefined): number {
  const limit = Math.max(start + 1, endOfWord(text, start));
  for (let position = start + 1; position < limit; position++) {
    if (isLatin(text.charAt(position - 1)) && isLatin(text.charAt(position))) continue;
    const next = readAt(position);
    if (!next || next.kind === "number" || next.kind === "unread") continue;
    const isInsideAWord = next.end === position + 1 && HIRAGANA.test(text.charAt(next.end));
    if (!isInsideAWord) return position;
  }
  return limit;
}

/** A known word may be the start of the unknown one, as in 東京ガス or `250kWh/day`. */
function startOfUnknown(text: string, position: number): number {
  const isJoined = (character: string): boolean =>
    isLatin(text.charAt(position)) ? isLatin(character) : !isLatin(character) && !HIRAGANA.test(character);
  let start = position;
  while (start > 0 && !SEPARATORS.includes(text.charAt(start - 1)) && isJoined(text.charAt(start - 1))) start--;
  return start;
}

/** Names the word at `position`, which nothing could read, with the plans that it may have meant. */
export function unknownAt(
  text: string,
  position: number,
  plans: readonly PlanVersion[] = [],
  readAt: (position: number) => Read | undefined,
): Read {
  const end = endOfUnknown(text, position, readAt);
  const word = text.slice(startOfUnknown(text, position), end);
  if (/^\d+[-/.月]\d/.test(word) && !/[a-z]/i.test(word)) return unread((t) => t.errors.month(word), end);
  const names = nearestPlanNames(word, plans);
  return unread(
    (t) => (names.length > 0 ? t.errors.unknownPlan(word, names, t.commands.fuel) : t.errors.unknown(word)),
    end,
    names,
  );
}
