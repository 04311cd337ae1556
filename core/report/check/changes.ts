import { plansIn } from "../../book/plans.js";
import { LIMITS } from "../../domain/limits.js";
import type { Fit, SetupChange, Trial, Use } from "./trial.js";

export type ExplanationId = SetupChange | "contract" | "kwh" | "dates" | "plan";

/** A bill, one or two changes away from the one asked about, that fits the quoted total. */
export interface Explanation {
  changes: [ExplanationId, ...ExplanationId[]];
  /** The optional discount that a change adds or takes away. */
  discount?: string;
  trial: Trial;
  use: Use;
  fit: Fit;
}

export const KWH_SLIP = 10;

const LIKELIEST_FIRST: ExplanationId[] = ["debit", "discount", "month", "contract", "cap", "kwh"];

function rankOf({ changes }: Explanation): number {
  return changes.reduce((sum, id) => sum + 2 ** LIKELIEST_FIRST.indexOf(id), 0);
}

export function likeliestFirst(explanations: Explanation[]): Explanation[] {
  return explanations.sort((a, b) => rankOf(a) - rankOf(b));
}

/** The first index below `count` from which a condition holds, or `count`. */
export function firstIndex(count: number, holdsAt: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holdsAt(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The best fit among `count` uses whose totals rise. Only the two around the quoted total can be it. */
function bestAmong(
  id: ExplanationId,
  trial: Trial,
  quoted: number,
  count: number,
  useAt: (index: number) => Use,
): Explanation[] {
  const low = firstIndex(count, (index) => !(trial.totalOf(useAt(index)) < quoted));
  for (const index of [low, low - 1]) {
    const use = index >= 0 && index < count && useAt(index);
    const fit = use && trial.fitOf(use, quoted);
    if (fit) return [{ changes: [id], trial, use, fit }];
  }
  return [];
}

export function fittingContract(trial: Trial, use: Use, quoted: number): Explanation[] {
  const { sizes } = trial;
  return bestAmong("contract", trial, quoted, sizes.length, (index) => ({ ...use, size: sizes[index] as number }));
}

function fittingKwh(trial: Trial, use: Use, quoted: number): Explanation[] {
  // Which band a slip of the meter would be in is anyone's guess.
  if (trial.plan.bands.length > 1) return [];
  const [least, most] = [Math.max(0, use.kwh - KWH_SLIP), Math.min(LIMITS.kwh, use.kwh + KWH_SLIP)];
  return bestAmong("kwh", trial, quoted, most - least + 1, (index) => ({ ...use, kwh: least + index }));
}

export function singleChanges(trial: Trial, use: Use, quoted: number): Explanation[] {
  const found = fittingContract(trial, use, quoted).concat(fittingKwh(trial, use, quoted));
  for (const { id, discount, trial: other } of trial.variants) {
    const fit = other.fitOf(use, quoted);
    if (fit) found.push({ changes: [id], discount, trial: other, use, fit });
  }
  return likeliestFirst(found);
}

/** The area's other plans that give the total exactly. There are too many of them for a range to mean much. */
export function fittingPlans(trial: Trial, use: Use, quoted: number): Explanation[] {
  return plansIn(trial.book, trial.setup.area).flatMap(({ id }): Explanation[] => {
    const other = id === trial.setup.plan ? undefined : trial.with({ plan: id, discounts: undefined });
    return other?.totalOf(use) === quoted ? [{ changes: ["plan"], trial: other, use, fit: "exact" }] : [];
  });
}

export function after(
  { id, discount }: Pick<Explanation, "discount"> & { id: ExplanationId },
  explanations: Explanation[],
): Explanation[] {
  return explanations.map((found) => ({
    ...found,
    changes: [id, ...found.changes],
    discount: discount ?? found.discount,
  }));
}

/** For where no single change fits. Each pair is found once, from the likelier of its changes. */
export function pairsOfChanges(trial: Trial, use: Use, quoted: number): Explanation[] {
  const follows = (first: ExplanationId, [second]: Explanation["changes"]): boolean =>
    second === "contract" || LIKELIEST_FIRST.indexOf(second) > LIKELIEST_FIRST.indexOf(first);
  return likeliestFirst([
    ...trial.variants.flatMap((variant) =>
      after(
        variant,
        singleChanges(variant.trial, use, quoted).filter(({ changes }) => follows(variant.id, changes)),
      ),
    ),
    ...trial.sizes.flatMap((size) => after({ id: "contract" }, fittingKwh(trial, { ...use, size }, quoted))),
  ]);
}
