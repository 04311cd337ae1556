import { distance } from "fastest-levenshtein";
import type { PlanVersion } from "../../domain/plan.js";
import { isLetter } from "./lexicon.js";
import { foldName, planLexicon, PUNCTUATION, type PlanWord } from "./plan-lexicon.js";
import { NUMBER, plainNumber, quantityRead } from "./quantities.js";
import { endOf, matchAt, readAs, type Read } from "./token.js";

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

const NUMBER_GOES_ON = /\d|[-/.,]\d|[年月日円]|キロ|アンペア| ?(?:kwh?|kva|a|yen)(?![a-z])(?!プラン)/iy;
const BAND_USE = new RegExp(
  `[)\\]〕]? ?[=:はが]? ?(${NUMBER})(?: ?(?:kwh|キロワットアワー|キロワット時|キロ(?![ワボ]))|(?![a-z%]|${NUMBER_GOES_ON.source}))`,
  "iy",
);

function bandAt(name: string, text: string, start: number, nameEnd: number): Read | undefined {
  const [use, digits = ""] = matchAt(BAND_USE, text, nameEnd) ?? [];
  if (use === undefined) return undefined;
  const end = nameEnd + use.length;
  const read = quantityRead("kwh", plainNumber(digits), text.slice(start, end), end);
  return read.kind === "meaning" ? readAs(["bands", [{ name, kwh: read.meaning[1] as number }]], end) : read;
}

const CLOSING = /[)\]〕!]?(?:プラン(?!比較|一覧)|コース)?/y;

function readOf(word: PlanWord, text: string, start: number, nameEnd: number): Read | undefined {
  if (word.kind === "band") return bandAt(word.name, text, start, nameEnd);
  const end = endOf(CLOSING, text, nameEnd) ?? nameEnd;
  if (word.kind !== "plans") return readAs(["discounts", [word.name]], end);
  const isUnknownVariant = word.isFamily && /[\da-z(〔[]/i.test(text.charAt(nameEnd));
  return isUnknownVariant ? undefined : readAs(["namedPlans", word.plans], end);
}

/** Reads the name, alias or id of a plan, a band with its kWh, or a discount. */
export function planWordAt(text: string, start: number, plans: readonly PlanVersion[]): Read | undefined {
  const first = text.charAt(start) === "@" ? start + 1 : start;
  for (const [name, word] of planLexicon(plans).get(text.charAt(first).toLowerCase()) ?? []) {
    const end = endOfName(name, text, first);
    const read = end === undefined ? undefined : readOf(word, text, start, end);
    if (read) return read;
  }
  return undefined;
}

const NEAREST_NAMES = 3;

/** The names that a word misses by a few letters or is a part of, nearest first, and no plan twice. */
export function nearestPlanNames(word: string, plans: readonly PlanVersion[], isSurelyAPlan = false): string[] {
  const typed = foldName(word);
  if (typed.length < 3) return [];
  const reach = Math.floor(typed.length / (isSurelyAPlan ? 2 : 4));
  const mayBeAPart = isSurelyAPlan || !/^[a-z]+$/.test(typed);
  const near: { gap: number; name: string; ids: string }[] = [];
  for (const words of planLexicon(plans).values()) {
    for (const [key, entry] of words) {
      if (entry.kind !== "plans" || entry.isFamily) continue;
      const isPart = mayBeAPart && key.includes(typed);
      const gap = isPart || Math.abs(key.length - typed.length) <= reach ? distance(typed, key) : Infinity;
      if (isPart || gap <= reach) near.push({ gap, name: entry.name, ids: entry.plans.map(({ id }) => id).join() });
    }
  }
  return near
    .sort((a, b) => a.gap - b.gap)
    .filter(({ ids }, index) => near.findIndex((other) => other.ids === ids) === index)
    .slice(0, NEAREST_NAMES)
    .map(({ name }) => name);
}
