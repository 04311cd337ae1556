import { GIVEN_PLAN } from "../../domain/given-prices.js";
import { limitsAt } from "../../domain/limits.js";
import { homePlans } from "../home-plans.js";
import type { Fit, PricedSetup, SetupChange, SizedUsage } from "./priced-setup.js";

export type ExplanationId = SetupChange | "contract" | "kwh" | "dates" | "plan" | "fee" | "unpriced-lines";

/** A bill, one or two changes away from the one asked about, that fits the quoted total. */
export interface Explanation {
  changes: [ExplanationId, ...ExplanationId[]];
  /** The optional discount that a change adds or takes away. */
  discount?: string;
  pricedSetup: PricedSetup;
  use: SizedUsage;
  fit: Fit;
}

export const KWH_TRIED_EITHER_WAY = 10;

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

function resized({ bands, seasons }: SizedUsage, size: number, kwh: number): SizedUsage {
  return { size, kwh, bands, seasons };
}

/** The best fit among `count` uses whose totals rise. Only the two around the quoted total can be it. */
function bestAmong(
  id: ExplanationId,
  pricedSetup: PricedSetup,
  quoted: number,
  count: number,
  useAt: (index: number) => SizedUsage,
): Explanation[] {
  const low = firstIndex(count, (index) => !(pricedSetup.totalOf(useAt(index)) < quoted));
  for (const index of [low, low - 1]) {
    const use = index >= 0 && index < count && useAt(index);
    const fit = use && pricedSetup.fitOf(use, quoted);
    if (fit) return [{ changes: [id], pricedSetup, use, fit }];
  }
  return [];
}

export function fittingContract(pricedSetup: PricedSetup, use: SizedUsage, quoted: number): Explanation[] {
  const { sizes } = pricedSetup;
  const found = bestAmong("contract", pricedSetup, quoted, sizes.length, (index) =>
    resized(use, sizes[index] as number, use.kwh),
  );
  // High voltage has so many sizes, so close together, that one of them would nearly always fit a range.
  return pricedSetup.setup.supply ? found.filter(({ fit }) => fit === "exact") : found;
}

function fittingKwh(pricedSetup: PricedSetup, use: SizedUsage, quoted: number): Explanation[] {
  // There is no telling which band a misread kWh would belong to.
  if (pricedSetup.plan.bands.length > 1) return [];
  // A given energy charge would not move with the kWh, so any fit would be chance.
  if (pricedSetup.setup.energyCharge !== undefined) return [];
  const [least, most] = [
    Math.max(0, use.kwh - KWH_TRIED_EITHER_WAY),
    Math.min(limitsAt(pricedSetup.setup.supply).kwh, use.kwh + KWH_TRIED_EITHER_WAY),
  ];
  return bestAmong("kwh", pricedSetup, quoted, most - least + 1, (index) => resized(use, use.size, least + index));
}

export function singleChanges(pricedSetup: PricedSetup, use: SizedUsage, quoted: number): Explanation[] {
  const found = fittingContract(pricedSetup, use, quoted).concat(fittingKwh(pricedSetup, use, quoted));
  for (const { id, discount, pricedSetup: other } of pricedSetup.variants) {
    const fit = other.fitOf(use, quoted);
    if (fit) found.push({ changes: [id], discount, pricedSetup: other, use, fit });
  }
  return likeliestFirst(found);
}

/** Other plans that give the total exactly. A range would prove little, since so many plans are tried. */
export function fittingPlans(pricedSetup: PricedSetup, use: SizedUsage, quoted: number): Explanation[] {
  if (pricedSetup.setup.plan === GIVEN_PLAN) return [];
  return homePlans(pricedSetup.book, pricedSetup.setup.area, pricedSetup.setup.plan).flatMap(
    ({ id }): Explanation[] => {
      const other = id === pricedSetup.setup.plan ? undefined : pricedSetup.with({ plan: id, discounts: undefined });
      return other?.totalOf(use) === quoted ? [{ changes: ["plan"], pricedSetup: other, use, fit: "exact" }] : [];
    },
  );
}

/** The same explanations, each with another change made first. */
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

/** Two changes at once, tried where no single one fits. Each pair is listed once, with its likelier change first. */
export function pairsOfChanges(pricedSetup: PricedSetup, use: SizedUsage, quoted: number): Explanation[] {
  const follows = (first: ExplanationId, [second]: Explanation["changes"]): boolean =>
    second === "contract" || LIKELIEST_FIRST.indexOf(second) > LIKELIEST_FIRST.indexOf(first);
  return likeliestFirst([
    ...pricedSetup.variants.flatMap((variant) =>
      after(
        variant,
        singleChanges(variant.pricedSetup, use, quoted).filter(({ changes }) => follows(variant.id, changes)),
      ),
    ),
    ...(pricedSetup.setup.supply ? [] : pricedSetup.sizes).flatMap((size) =>
      after({ id: "contract" }, fittingKwh(pricedSetup, resized(use, size, use.kwh), quoted)),
    ),
  ]);
}
