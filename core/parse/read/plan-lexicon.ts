import type { Area } from "../../domain/areas.js";
import { cached } from "../../domain/cached.js";
import type { PlanVersion } from "../../domain/plan.js";
import { lexiconOf, type Lexicon } from "./lexicon.js";

/** What a name from the book's plans stands for. */
export type PlanWord =
  /** A family, such as 夜トク, is the name of several plans less the mark that tells them apart. */
  | { kind: "plans"; name: string; plans: { id: string; name: string; area: Area }[]; isFamily: boolean }
  | { kind: "band" | "discount"; name: string };

/** People leave these out of a name, or put them in. */
export const PUNCTUATION = /[- _*・。、!@()[\]〔〕「」『』【】"'“”‘’]/;
const ALL_PUNCTUATION = new RegExp(PUNCTUATION, "g");

export function foldName(name: string): string {
  return name.normalize("NFKC").toLowerCase().replace(ALL_PUNCTUATION, "");
}

const KIND_OF_PLAN = /(?<=.{4})(?:プラン|コース)$/;
const VARIANT = /(?:\d+|(?<![a-z])[a-z]| ?[(〔[].*)$/i;

function familyOf(name: string): string {
  return name.normalize("NFKC").replace(VARIANT, "");
}

function planEntries(plans: readonly PlanVersion[]): [string, PlanWord][] {
  const words = new Map<string, Extract<PlanWord, { kind: "plans" }>>();
  const add = (name: string, { id, area, name: own }: PlanVersion, isFamily: boolean): void => {
    const word = cached(words, foldName(name), () => ({ kind: "plans" as const, name, plans: [], isFamily }));
    if (word.isFamily === isFamily && !word.plans.some((plan) => plan.id === id && plan.area === area))
      word.plans.push({ id, name: own, area });
  };
  const namesOf = ({ name, aliases = [] }: PlanVersion): string[] => [name, ...aliases];
  for (const plan of plans) {
    const names = namesOf(plan).flatMap((name) => [name, name.replace(KIND_OF_PLAN, "")]);
    const withRetailer = plan.retailer ? [`${plan.retailer} ${plan.name}`] : [];
    for (const name of [plan.id, ...names, ...withRetailer]) add(name, plan, false);
  }
  for (const plan of plans) for (const name of namesOf(plan)) add(familyOf(name), plan, true);
  // A family of one is no name: おトクなナイト10 is not おトクなナイト8.
  return [...words].filter(
    ([key, word]) => !word.isFamily || (key.length > 2 && new Set(word.plans.map(({ id }) => id)).size > 1),
  );
}

function partEntries(plans: readonly PlanVersion[]): [string, PlanWord][] {
  const parts = new Map<string, [string, PlanWord]>();
  const add = (kind: "band" | "discount", name: string): unknown =>
    cached(parts, `${kind} ${foldName(name)}`, (): [string, PlanWord] => [foldName(name), { kind, name }]);
  for (const { bands, discounts = [], fees = [] } of plans) {
    if (bands.length > 1) for (const { id, name = id } of bands) for (const word of [id, name]) add("band", word);
    for (const { name } of [...discounts, ...fees]) add("discount", name);
  }
  return [...parts.values()];
}

const lexicons = new WeakMap<readonly PlanVersion[], Lexicon<PlanWord>>();

/** Folded names, built once for each book's plans. A band comes before a family of its name, if its kWh follows. */
export function planLexicon(plans: readonly PlanVersion[]): Lexicon<PlanWord> {
  return cached(lexicons, plans, () =>
    lexiconOf([...partEntries(plans), ...planEntries(plans)].filter(([key]) => key)),
  );
}
