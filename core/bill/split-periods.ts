import type { RateBook } from "../book/book.js";
import type { Day } from "../domain/calendar/day.js";
import { unlessRefused } from "../domain/refusal.js";
import type { Adjustments } from "./adjustments.js";
import { type BillRates, ratesFor } from "./bill-rates.js";
import type { BillSetup } from "./request.js";
import { ordinaryPeriods } from "./schedule.js";

/**
 * For a bill without dates, the rates of every ordinary period that a revision would split. Their totals need not lie
 * between the old prices and the new: each part rounds its own kWh and tiers, and the discount is the last part's.
 */
export function ratesOfSplitPeriods(book: RateBook, setup: BillSetup, { revisions }: BillRates): BillRates[] {
  if (setup.period || setup.days || revisions.length === 0) return [];
  const revisionsBy = (day: Day): number => revisions.filter((revision) => revision <= day).length;
  const known = new Map<number, Adjustments>();
  return ordinaryPeriods(setup.month).flatMap(({ first, last }) => {
    if (revisionsBy(first) === revisionsBy(last)) return [];
    // The prices before a revision are not always on record.
    const rates = unlessRefused(() =>
      ratesFor(book, { ...setup, period: { first, last } }, {}, (day) => known.get(revisionsBy(day))),
    );
    for (const { period, adjustments } of rates?.parts ?? [])
      known.set(revisionsBy(period?.first ?? first), adjustments);
    return rates ?? [];
  });
}
