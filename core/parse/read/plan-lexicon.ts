import { namesOfRetailer } from "../../book/retailers.js";
import { cached } from "../../domain/cached.js";
import type { PlanVersion } from "../../domain/plan.js";
import type { Meanings } from "../slots/meanings.js";
import { foldName } from "../slots/names.js";
import { type Lexicon, lexiconOf } from "./lexicon.js";
import { valueNamed } from "./vocabulary.js";

/** What a name from the book's plans stands for. */
export interface PlanWord {
  name: string;
  plans: Meanings["namedPlans"];
  /** A family, such as 夜トク, is the name of several plans less the mark that tells them apart. */
  isFamily: boolean;
}

const KIND_OF_PLAN = /(?<=.{4})(?:プラン|コース)$/;
const VARIANT = /(?:\d+|(?<![a-z])[a-z]| ?[(〔[].*)$/i;

const LOANWORDS: Record<string, string> = {
  スタンダード: "standard",
  スマート: "smart",
  ライフ: "life",
  ファミリー: "family",
  ナイト: "night",
  セレクト: "select",
  シンプル: "simple",
  ホリデー: "holiday",
  タイム: "time",
  プラン: "plan",
  コース: "course",
};
const A_LOANWORD = new RegExp(Object.keys(LOANWORDS).join("|"), "g");

/** English speakers call スタンダードS "Standard S". Nothing for a name that has other words in it, or only one. */
function inEnglish(name: string): string[] {
  const english = name.replace(A_LOANWORD, (word) => `${LOANWORDS[word]} `).trim();
  return english !== name && /^[ -~]+$/.test(english) && /^[a-z]{4,} ./.test(english) && !english.startsWith("plan")
    ? [english]
    : [];
}

function familyOf(name: string): string {
  return name.normalize("NFKC").replace(VARIANT, "");
}

function namesOf({ name, aliases = [] }: PlanVersion): string[] {
  return [name, ...aliases];
}

/** A family of one is no name: おトクなナイト10 is not おトクなナイト8. */
function familiesIn(plans: readonly PlanVersion[]): [string, PlanVersion[]][] {
  const families = new Map<string, [string, PlanVersion[]]>();
  for (const plan of plans) {
    for (const family of namesOf(plan).map(familyOf))
      cached(families, foldName(family), (): [string, PlanVersion[]] => [family, []])[1].push(plan);
  }
  return [...families.values()].filter(
    ([family, members]) => foldName(family).length > 2 && new Set(members.map(({ name }) => name)).size > 1,
  );
}

/** Each plan once, however many versions it has. */
export function plansNamed(versions: readonly PlanVersion[]): Meanings["namedPlans"] {
  const plans = new Map<string, Meanings["namedPlans"][number]>();
  for (const { id, name, area, retailer, supply } of versions)
    cached(plans, `${area} ${id}`, () => ({ id, name, area, retailer, supply }));
  return [...plans.values()];
}

function planEntries(plans: readonly PlanVersion[]): [string, PlanWord][] {
  const words = new Map<string, { name: string; versions: PlanVersion[]; isFamily: boolean }>();
  const add = (name: string, plan: PlanVersion, isFamily: boolean): void => {
    const word = cached(words, foldName(name), () => ({ name, versions: [], isFamily }));
    if (word.isFamily === isFamily) word.versions.push(plan);
  };

  for (const plan of plans) {
    const listedNames = namesOfRetailer(plan.retailer ?? "").slice(1);
    const shortened = namesOf(plan).map((name) => name.replace(KIND_OF_PLAN, ""));
    const names = [...namesOf(plan), ...shortened.filter((name) => !listedNames.includes(name))];
    const withRetailer = plan.retailer ? [`${plan.retailer} ${plan.name}`] : [];
    for (const name of [plan.id, ...names, ...names.flatMap(inEnglish), ...withRetailer]) add(name, plan, false);
  }
  for (const [family, members] of familiesIn(plans)) for (const plan of members) add(family, plan, true);
  // Some retailers call a plan 従量電灯B. Without the retailer's name, that is always the regulated plan.
  return [...words]
    .filter(([key]) => key && !valueNamed(key, "plan"))
    .map(([key, { name, versions, isFamily }]) => [key, { name, plans: plansNamed(versions), isFamily }]);
}

const lexicons = new WeakMap<readonly PlanVersion[], Lexicon<PlanWord>>();

/** Folded names, built once for each book's plans. */
export function planLexicon(plans: readonly PlanVersion[]): Lexicon<PlanWord> {
  return cached(lexicons, plans, () => lexiconOf(planEntries(plans)));
}
