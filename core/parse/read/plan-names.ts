import { distance } from "fastest-levenshtein";
import type { PlanVersion } from "../../domain/plan.js";
import { foldName } from "../slots/names.js";
import { endOfClosing, namesAt } from "./name-matching.js";
import { normalize } from "./normalize.js";
import { planLexicon, plansNamed } from "./plan-lexicon.js";
import { type Read, readAs } from "./token.js";

/** Reads the name, alias or id of a plan. */
export function planWordAt(text: string, start: number, plans: readonly PlanVersion[]): Read | undefined {
  for (const [word, end] of namesAt(planLexicon(plans), text, start)) {
    const isUnknownVariant = word.isFamily && /[\da-z(〔[]/i.test(text.charAt(end));
    if (!isUnknownVariant) return readAs(["namedPlans", word.plans], endOfClosing(text, end));
  }
  return undefined;
}

/** An id that is typed exactly is that plan, even where it is also one of our words or another plan's name. */
export function planIdAt(text: string, start: number, plans: readonly PlanVersion[]): Read | undefined {
  const isAt = (id: string): boolean => `${text} `.startsWith(`${normalize(id).trimEnd()} `, start);
  const [longest] = plans.filter(({ id }) => isAt(id)).sort((a, b) => b.id.length - a.id.length);
  if (!longest) return undefined;
  const named = plansNamed(plans.filter(({ id }) => id === longest.id));
  return readAs(["namedPlans", named], start + normalize(longest.id).trimEnd().length);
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
      if (entry.isFamily) continue;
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
