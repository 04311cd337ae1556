import type { RateBook } from "../book/book.js";
import { revisionDays, seriesOf } from "../book/lookup.js";
import { planRevisionDays, versionsOf } from "../book/plans.js";
import type { Area } from "../domain/areas.js";
import { cachedByArguments } from "../domain/cached.js";
import { addDays, daysIn, daysInMonth, monthOf, toDay, type Day, type Period } from "../domain/calendar/day.js";
import { addMonths } from "../domain/calendar/month.js";
import { misuse } from "./problems.js";
import type { BillSetup } from "./request.js";
import { WHOLE, type Share } from "./share.js";

// Reading days drift with weekends and holidays, so dates this much short of a month are still a whole bill.
const READING_DRIFT_DAYS = 5;

/** How much of a month's fixed charges is due (日割計算). */
export function monthShare({ month, period, days }: BillSetup): Share {
  if (!period && !days) return WHOLE;
  const calendarDays = daysInMonth(period ? monthOf(period.first) : addMonths(month, -1));
  const dated = period && daysIn(period);
  if (!days) return dated && dated < calendarDays - READING_DRIFT_DAYS ? { days: dated, of: calendarDays } : WHOLE;
  const { supplied, of = calendarDays } = days;
  if (dated && dated !== supplied) throw misuse({ code: "days-disagree", supplied, dated });
  if (supplied > of) throw misuse({ code: "days-past-period", supplied, of });
  return supplied === of ? WHOLE : { days: supplied, of };
}

/** Every day on which a plan's prices changed and, where they price the bill, its area's formulas. */
const revisionsOf = cachedByArguments((book: RateBook, area: Area, id: string, withFormulas: boolean): Day[] => {
  const versions = versionsOf(book, area, id);
  const follows = withFormulas && versions.some(({ fuel }) => fuel === "area");
  const hasIsland = withFormulas && versions.some(({ fuel }) => typeof fuel === "object" && fuel.island !== false);
  const days = [
    ...planRevisionDays(versions),
    ...(follows ? revisionDays(seriesOf(book, "schemes", area)) : []),
    ...(follows || hasIsland ? revisionDays(seriesOf(book, "island", area)) : []),
  ];
  return [...new Set(days)].sort();
});

/** The days on which prices changed inside the period or, without dates, inside any period the bill may cover. */
export function revisionsWithin(book: RateBook, { area, month, plan, period, slipPrice }: BillSetup): Day[] {
  const days = revisionsOf(book, area, plan, slipPrice === undefined);
  const after = period?.first ?? toDay(addMonths(month, -1), 1);
  return days.filter((day) => day > after && (period ? day <= period.last : monthOf(day) <= month));
}

export function splitAt(period: Period, revisions: readonly Day[]): Period[] {
  return [period.first, ...revisions].map((first, index) => {
    const next = revisions[index];
    return { first, last: next ? addDays(next, -1) : period.last };
  });
}
