import { oncePerBook, type RateBook } from "../book/book.js";
import { cached } from "../domain/cached.js";
import type { Day } from "../domain/calendar/day.js";
import type { Range } from "../domain/certainty/certainty.js";
import { merged } from "../domain/merged.js";
import { unlessRefused } from "../domain/refusal.js";
import type { Adjustments } from "./adjustments.js";
import { type BillRates, ratesFor } from "./bill-rates.js";
import { type Blend, blendOf, extremePeriods } from "./blend.js";
import type { BillSetup, Usage } from "./request.js";
import { ordinaryPeriods } from "./schedule.js";
import { totalOrNaN } from "./total.js";

function ratesOfEachPeriod(book: RateBook, setup: BillSetup, revisions: readonly Day[]): BillRates[] {
  const revisionsBy = (day: Day): number => revisions.filter((revision) => revision <= day).length;
  const known = new Map<number, Adjustments>();

  return ordinaryPeriods(setup.month).flatMap(({ first, last }) => {
    if (revisionsBy(first) === revisionsBy(last)) return [];
    // The prices before a revision are not always on record.
    const rates = unlessRefused(() =>
      ratesFor(book, merged(setup, { period: { first, last } }), {}, (day) => known.get(revisionsBy(day))),
    );
    for (const { period, adjustments } of rates?.parts ?? [])
      known.set(revisionsBy(period?.first ?? first), adjustments);
    return rates ?? [];
  });
}

// A setup has some 300 periods to look up, and the rows of a sheet repeat a few setups.
const MOST_SETUPS_REMEMBERED = 50;
const recentSetups = oncePerBook(() => new Map<string, BillRates[]>());
const NO_USE: Record<keyof Usage, undefined> = {
  kwh: undefined,
  bands: undefined,
  seasons: undefined,
  metered: undefined,
};

/**
 * For a bill without dates, the rates of every ordinary period that a revision would split. Their totals need not lie
 * between the old prices and the new: each part rounds its own kWh and tiers, and the discount is the last part's.
 */
export function ratesOfSplitPeriods(book: RateBook, given: BillSetup, { revisions }: BillRates): BillRates[] {
  if (given.period || given.days || revisions.length === 0) return [];
  const setup = merged(given, { contract: { unit: given.contract.unit }, ...NO_USE });
  const recent = recentSetups(book);
  const rates = cached(recent, JSON.stringify(setup), () => ratesOfEachPeriod(book, setup, revisions));
  const [oldest = ""] = recent.keys();
  if (recent.size > MOST_SETUPS_REMEMBERED) recent.delete(oldest);
  return rates;
}

const blends = new WeakMap<readonly BillRates[], Blend | null>();

/** A total rises with its charge, so where a blend tells the two extreme charges, only their periods are needed. */
function periodsThatCount(periods: readonly BillRates[], size: number, { kwh, seasons }: Usage): readonly BillRates[] {
  const blend = periods.length > 0 && !seasons && cached(blends, periods, () => blendOf(periods) ?? null);
  return (blend && unlessRefused(() => extremePeriods(blend, size, kwh))) || periods;
}

/** The lowest and the highest total over those periods. Undefined where none of them can be priced. */
export function rangeOverPeriods(periods: readonly BillRates[], size: number, use: Usage): Range | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const rates of periodsThatCount(periods, size, use)) {
    const total = totalOrNaN(rates, size, use.kwh, use);
    if (total < low) low = total;
    if (total > high) high = total;
  }
  return low <= high ? { low, high } : undefined;
}
