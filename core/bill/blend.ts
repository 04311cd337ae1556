import { type Millis, SEN } from "../domain/money/millis.js";
import { WHOLE } from "../domain/money/share.js";
import { type BillRates, lastPart } from "./bill-rates.js";
import type { Part } from "./part.js";
import { chargeBeforeDiscount } from "./total.js";

// A split bill is its two whole months, mixed by their shares of the days, give or take what each part rounds.
// On a plan that only has tiers, that rounding has a bound, so most reading periods cannot widen a range.

/** The two sets of prices that all of a month's split periods share. */
export interface Blend {
  /** The most unevenly split come first. */
  periods: BillRates[];
  /** Each period's share of days before the revision. */
  sharesBefore: number[];
  /** A whole month at the prices before the revision, and one at those after it. */
  months: [BillRates, BillRates];
  /** The most by which rounding moves a period's charge from the mix of those two. */
  slack: Millis;
  /** The largest price of one more kWh. */
  dearestKwh: Millis;
}

/** More than all the amounts that a bill's parts round to the sen. */
const SEN_ROUNDINGS = 20 * SEN;

function hasOnlyTiers({ tariff, extras, seasons }: Part): boolean {
  return tariff.bands.length === 1 && !tariff.amounts && extras.length === 0 && seasons.length === 0;
}

/** What one more kWh costs in each tier, with the adjustments. */
function kwhPrices({ tariff, adjustments }: Part): Millis[] {
  const adjustment = adjustments.terms.reduce((sum, { perKwh }) => sum + perKwh, 0);
  return tariff.bands.flatMap(({ tiers }) => tiers.map(({ rate }) => rate + adjustment));
}

function shareBefore({ parts }: BillRates): number {
  const { days, of } = (parts[0] as Part).share;
  return days / of;
}

function spreadOf(prices: readonly Millis[]): Millis {
  return Math.max(...prices) - Math.min(...prices);
}

/** Undefined where the periods differ in more than their days, or the plan has charges that the bound does not cover. */
export function blendOf(periods: readonly BillRates[]): Blend | undefined {
  const [first] = periods;
  if (first?.parts.length !== 2 || !first.parts.every(hasOnlyTiers)) return undefined;
  const isAlike = ({ parts, share }: BillRates): boolean =>
    share === WHOLE &&
    parts.length === 2 &&
    parts.every(
      ({ tariff, adjustments }, index) =>
        tariff === first.parts[index]?.tariff && adjustments === first.parts[index].adjustments,
    );
  if (!periods.every(isAlike)) return undefined;

  const prices = first.parts.flatMap(kwhPrices);
  const dearestKwh = Math.max(...prices.map(Math.abs));
  // Each rounding moves at most half a kWh: between the parts, between two tiers, or in or out of a minimum charge.
  let moved = spreadOf(prices);
  for (const part of first.parts) {
    const own = kwhPrices(part);
    moved += (own.length - 1) * spreadOf(own) + (part.tariff.blockKwh > 0 ? dearestKwh : 0);
  }
  const wholeMonth = (part: Part): BillRates => ({
    ...first,
    parts: [{ ...part, share: WHOLE, start: undefined, end: WHOLE }],
  });
  const uneven = [...periods].sort(
    (one, other) => Math.abs(shareBefore(other) - 0.5) - Math.abs(shareBefore(one) - 0.5),
  );
  return {
    periods: uneven,
    sharesBefore: uneven.map(shareBefore),
    months: first.parts.map(wholeMonth) as Blend["months"],
    slack: moved / 2 + SEN_ROUNDINGS,
    dearestKwh,
  };
}

/**
 * The periods with the lowest and the highest charge. A period is passed over where its mix, with the slack on either
 * side, lies between two charges that were already found.
 */
export function extremePeriods(blend: Blend, size: number, kwh: number): BillRates[] {
  const { periods, sharesBefore, months, slack, dearestKwh } = blend;
  const [before = NaN, after = NaN] = months.map((month) => chargeBeforeDiscount(month, size, kwh));
  const pastBlock = kwh - Math.max(...months.map((month) => lastPart(month).tariff.blockKwh));
  const pastMinimum = Math.min(before, after) - Math.max(...months.map((month) => lastPart(month).monthlyMinimum));
  // The bound fails for a part so short that rounding could take it into its minimum charge or monthly minimum.
  const leastShare = pastBlock > 0 && pastMinimum > 0 ? Math.max(1 / pastBlock, (slack + dearestKwh) / pastMinimum) : 1;
  let [low, high] = [Infinity, -Infinity];
  const extremes: BillRates[] = [];
  for (let index = 0; index < periods.length; index++) {
    const share = sharesBefore[index] as number;
    const mix = share * before + (1 - share) * after;
    if (Math.min(share, 1 - share) > leastShare && mix - slack >= low && mix + slack <= high) continue;
    const period = periods[index] as BillRates;
    const charge = chargeBeforeDiscount(period, size, kwh);
    if (charge < low) [low, extremes[0]] = [charge, period];
    if (charge > high) [high, extremes[1]] = [charge, period];
  }
  return extremes;
}
