import { planSeriesOf } from "../../book/book.js";
import { cached } from "../../domain/cached.js";
import { extrasOf, type PlanVersion } from "../../domain/plan.js";
import type { Meanings, Slot } from "../slots/meanings.js";
import { PLAN_SLOTS } from "../slots/subject.js";
import { planWordAt } from "./plan-names.js";
import type { Calendar } from "./read-against.js";
import { hasRole, meaningIn, type Read, slotOf, type Token } from "./token.js";
import { ownPartAt, ownWordAt } from "./word-at.js";

// A plan's own names win over ours once the plan is named.

type NamedPlans = Meanings["namedPlans"];

function plansAmong(tokens: readonly Token[]): NamedPlans {
  return tokens.flatMap((token) => meaningIn(token, "namedPlans") ?? []);
}

const versionsByIds = new WeakMap<readonly PlanVersion[], Map<string, PlanVersion[]>>();

/** The same list for the same plans each time, so that their lexicon is built once. */
function versionsWithParts(named: NamedPlans, plans: readonly PlanVersion[]): PlanVersion[] {
  const keys = named.map(planSeriesOf);
  const hasParts = (plan: PlanVersion): boolean => plan.bands.length > 1 || extrasOf(plan).length > 0;
  return cached(
    cached(versionsByIds, plans, () => new Map<string, PlanVersion[]>()),
    keys.join(),
    () => plans.filter((plan) => keys.includes(planSeriesOf(plan)) && hasParts(plan)).reverse(),
  );
}

function bandIn(read: Read | undefined): string | undefined {
  return meaningIn(read, "bands")?.[0]?.name;
}

/** Reads the parts of the plans that `tokens` name, each on its own side of `vs`. Nothing where they have no parts. */
export function ownPartReader(
  text: string,
  tokens: readonly Token[],
  calendar: Calendar,
): ((start: number, before: readonly Token[]) => Read | undefined) | undefined {
  if (!calendar.namedPlans && plansAmong(tokens).length === 0) return undefined;
  const versus = tokens.find(({ kind }) => kind === "versus")?.start ?? text.length;
  const [main, other] = [tokens.filter(({ start }) => start < versus), tokens.filter(({ start }) => start >= versus)];
  const mainPlans = [...(calendar.namedPlans ?? []), ...plansAmong(main)];
  const otherNamesOne = other.some((token) => PLAN_SLOTS.includes(slotOf(token) as Slot));
  const { plans = [] } = calendar;
  const [first, second] = [mainPlans, otherNamesOne ? plansAmong(other) : mainPlans].map((named) =>
    versionsWithParts(named, plans),
  );
  if (!first?.length && !second?.length) return undefined;
  return (start, before) => {
    const read = ownPartAt(text, start, calendar, (start < versus ? first : second) ?? []);
    // A plan may call a band `pf`. The first `pf=` of a side is then the band, and a second is the power factor.
    const isRepeated =
      bandIn(read) && before.some((token) => token.start < versus === start < versus && bandIn(token) === bandIn(read));
    return isRepeated ? ownWordAt(text, start, calendar) : read;
  };
}

/** A plan may be called Home. Among a command's plain words it is that plan, and in a sentence the answer mentions it. */
export function readPlansNamedLikeSmallWords(text: string, tokens: Token[], calendar: Calendar): Token[] {
  const small = tokens.filter(({ kind }) => kind === "small");
  return tokens.map((token) => {
    const read = token.kind === "small" ? planWordAt(text, token.start, calendar.plans ?? []) : undefined;
    const [plan] = read?.end === token.end ? (meaningIn(read, "namedPlans") ?? []) : [];
    if (!read || !plan || hasRole(token, "plan")) return token;
    if (small.every((other) => other === token || hasRole(other, "plan")))
      return { ...read, start: token.start, typed: token.typed };
    return { ...token, assumption: (t) => t.alsoAPlan(token.typed, plan.id) };
  });
}
