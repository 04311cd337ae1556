import { planKeyOf, type RateBook, withPlans } from "../../book/book.js";
import { isSameValue } from "../../book/same-value.js";
import { extrasOf, type PlanVersion } from "../../domain/plan.js";
import { scaled } from "../../files/units.js";
import type { Phrase } from "../../text/catalogue.js";
import { badInput } from "../../text/refusal.js";
import { planPhrase } from "./text.js";

// Real revisions have come close to doubling a charge.
const FAR_TIMES = 2;
// Discounts of half a percent are real.
const LEAST_USUAL_PERCENT = 0.5;

export interface PlanChange {
  key: string;
  plan: PlanVersion;
  /** Absent for a new version. */
  before?: PlanVersion;
  /** A value that one of the two lacks is empty. */
  differences: Difference[];
}

interface Difference {
  /** Such as `bands[2].rate`. */
  key: string;
  before: string;
  after: string;
}

function valuesIn(value: unknown, key = ""): [key: string, value: string][] {
  if (typeof value !== "object" || value === null)
    return value === undefined ? [] : [[key, JSON.stringify(value).replace(/^"|"$/g, "")]];
  return Object.entries(value).flatMap(([step, inner]) =>
    valuesIn(inner, Array.isArray(value) ? `${key}[${Number(step) + 1}]` : key ? `${key}.${step}` : step),
  );
}

function differencesOf(one: PlanVersion, other: PlanVersion): Difference[] {
  const [before, after] = [new Map(valuesIn(one)), new Map(valuesIn(other))];
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((key) => ({ key, before: before.get(key) ?? "", after: after.get(key) ?? "" }))
    .filter(
      (values) =>
        !isSameValue(values.before, values.after, /name|alias|retailer|source/.test(values.key) ? "text" : ""),
    );
}

/** Against the version that it replaces, or else the one before it. */
function farPrices(amended: RateBook, { key, plan, before }: PlanChange): Phrase[] {
  const other =
    before ?? amended.plans.findLast(({ id, area, from }) => id === plan.id && area === plan.area && from < plan.from);
  return (other ? differencesOf(other, plan) : []).flatMap((difference) => {
    const [low = 0, high = 0] = [Number(difference.before), Number(difference.after)].sort((a, b) => a - b);
    const isFar = !/^seasons|up_to$/.test(difference.key) && low > 0 && high > low * FAR_TIMES;
    return isFar ? [planPhrase((p) => p.farPrice(key, difference.key, difference.before, difference.after))] : [];
  });
}

/** `percent: 0.05` is what a spreadsheet holds for 5%. */
function tinyPercents({ key, plan }: PlanChange): Phrase[] {
  return extrasOf(plan).flatMap((extra) => {
    const percent = "percent" in extra && extra.percent;
    if (!percent || Number(percent) >= LEAST_USUAL_PERCENT) return [];
    return [planPhrase((p) => p.tinyPercent(key, extra.name, percent, scaled(percent, 2)))];
  });
}

/** The versions that would add to the book or replace one in it. */
export function planChanges(
  book: RateBook,
  plans: readonly PlanVersion[],
): { changes: PlanChange[]; warnings: Phrase[] } {
  const recorded = new Map(book.plans.map((plan) => [planKeyOf(plan), plan]));
  const keys = new Set<string>();
  const changes = plans.flatMap((plan): PlanChange[] => {
    const key = planKeyOf(plan);
    if (keys.size === keys.add(key).size) throw badInput(planPhrase((p) => p.repeatedVersion(key)));
    const before = recorded.get(key);
    const differences = before ? differencesOf(before, plan) : [];
    return before && differences.length === 0 ? [] : [{ key, plan, before, differences }];
  });
  const amended = withPlans(book, plans);
  return { changes, warnings: changes.flatMap((change) => [...farPrices(amended, change), ...tinyPercents(change)]) };
}
