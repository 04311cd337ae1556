import { cached } from "../../domain/cached.js";
import type { PlanVersion } from "../../domain/plan.js";
import type { Meanings } from "../slots/meanings.js";
import { foldName } from "../slots/names.js";
import { type Lexicon, lexiconOf } from "./lexicon.js";

/** What a name from the book's plans stands for. */
export interface PlanWord {
  name: string;
  plans: Meanings["namedPlans"];
  /** A family, such as 夜トク, is the name of several plans less the mark that tells them apart. */
  isFamily: boolean;
}

const KIND_OF_PLAN = /(?<=.{4})(?:プラン|コース)$/;
const VARIANT = /(?:\d+|(?<![a-z])[a-z]| ?[(〔[].*)$/i;

function familyOf(name: string): string {
  return name.normalize("NFKC").replace(VARIANT, "");
}

/** Each plan once, however many versions it has. */
export function plansNamed(versions: readonly PlanVersion[]): Meanings["namedPlans"] {
  const plans = new Map<string, Meanings["namedPlans"][number]>();
  for (const { id, name, area } of versions) cached(plans, `${area} ${id}`, () => ({ id, name, area }));
  return [...plans.values()];
}

function planEntries(plans: readonly PlanVersion[]): [string, PlanWord][] {
  const words = new Map<string, { name: string; versions: PlanVersion[]; isFamily: boolean }>();
  const add = (name: string, plan: PlanVersion, isFamily: boolean): void => {
    const word = cached(words, foldName(name), () => ({ name, versions: [], isFamily }));
    if (word.isFamily === isFamily) word.versions.push(plan);
  };
  const namesOf = ({ name, aliases = [] }: PlanVersion): string[] => [name, ...aliases];
  for (const plan of plans) {
    const names = namesOf(plan).flatMap((name) => [name, name.replace(KIND_OF_PLAN, "")]);
    const withRetailer = plan.retailer ? [`${plan.retailer} ${plan.name}`] : [];
    for (const name of [plan.id, ...names, ...withRetailer]) add(name, plan, false);
  }
  for (const plan of plans) for (const name of namesOf(plan)) add(familyOf(name), plan, true);
  // A family of one is no name: おトクなナイト10 is not おトクなナイト8.
  return [...words]
    .filter(([key, { isFamily, versions }]) =>
      isFamily ? key.length > 2 && new Set(versions.map(({ id }) => id)).size > 1 : key,
    )
    .map(([key, { name, versions, isFamily }]) => [key, { name, plans: plansNamed(versions), isFamily }]);
}

const lexicons = new WeakMap<readonly PlanVersion[], Lexicon<PlanWord>>();

/** Folded names, built once for each book's plans. */
export function planLexicon(plans: readonly PlanVersion[]): Lexicon<PlanWord> {
  return cached(lexicons, plans, () => lexiconOf(planEntries(plans)));
}
