import { planKeyOf, type RateBook, withPlans } from "../../book/book.js";
import type { Path } from "../../book/plan-file/faults.js";
import { isSameValue } from "../../book/same-value.js";
import type { PlanVersion } from "../../domain/plan.js";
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
  path: Path;
  before: string;
  after: string;
}

/** Something about a version that looks like a slip of the hand. `path` leads to the value in `plan`. */
export type PlanWarning = { key: string; plan: PlanVersion; path: Path } & (
  | { code: "far"; before: string; after: string }
  | { code: "tinyPercent"; name: string; percent: string; likely: string }
);

function keyAt(path: Path): string {
  return path
    .map((step) => (typeof step === "number" ? `[${step + 1}]` : `.${step}`))
    .join("")
    .slice(1);
}

function valuesIn(value: unknown, path: Path = []): [key: string, { path: Path; text: string }][] {
  if (typeof value !== "object" || value === null)
    return value === undefined ? [] : [[keyAt(path), { path, text: JSON.stringify(value).replace(/^"|"$/g, "") }]];
  return Object.entries(value).flatMap(([step, inner]) =>
    valuesIn(inner, [...path, Array.isArray(value) ? Number(step) : step]),
  );
}

function differencesOf(one: PlanVersion, other: PlanVersion): Difference[] {
  const [before, after] = [new Map(valuesIn(one)), new Map(valuesIn(other))];
  return [...new Map([...before, ...after])]
    .map(([key, { path }]) => ({ key, path, before: before.get(key)?.text ?? "", after: after.get(key)?.text ?? "" }))
    .filter(
      (values) =>
        !isSameValue(values.before, values.after, /name|alias|retailer|source/.test(values.key) ? "text" : ""),
    );
}

/** Against the version that it replaces, or else the one before it. */
function farPrices(amended: RateBook, { key, plan, before }: PlanChange): PlanWarning[] {
  const other =
    before ?? amended.plans.findLast(({ id, area, from }) => id === plan.id && area === plan.area && from < plan.from);
  return (other ? differencesOf(other, plan) : []).flatMap((difference) => {
    const [low = 0, high = 0] = [Number(difference.before), Number(difference.after)].sort((a, b) => a - b);
    const isFar = !/^seasons|up_to$/.test(difference.key) && low > 0 && high > low * FAR_TIMES;
    return isFar ? [{ ...difference, code: "far", key, plan }] : [];
  });
}

/** `percent: 0.05` is what a spreadsheet holds for 5%. */
function tinyPercents({ key, plan }: PlanChange): PlanWarning[] {
  return (["discounts", "fees"] as const).flatMap((list) =>
    (plan[list] ?? []).flatMap((extra, index) => {
      const percent = "percent" in extra && extra.percent;
      if (!percent || Number(percent) >= LEAST_USUAL_PERCENT) return [];
      const path = [list, index, "percent"];
      return [{ code: "tinyPercent", key, plan, path, name: extra.name, percent, likely: scaled(percent, 2) }];
    }),
  );
}

/** A warning in the words of a plan file. */
export function planFileWarning(warning: PlanWarning): Phrase {
  return planPhrase((p) =>
    warning.code === "far"
      ? p.farPrice(warning.key, keyAt(warning.path), warning.before, warning.after)
      : p.tinyPercent(warning.key, warning.name, warning.percent, warning.likely),
  );
}

/** The versions that would add to the book or replace one in it. */
export function planChanges(
  book: RateBook,
  plans: readonly PlanVersion[],
): { changes: PlanChange[]; warnings: PlanWarning[] } {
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
