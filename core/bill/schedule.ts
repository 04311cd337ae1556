import type { RateBook } from "../book/book.js";
import { highVoltageFor, revisionDays, seriesOf } from "../book/lookup.js";
import { planRevisionDays, versionsOf } from "../book/plans.js";
import type { Area } from "../domain/areas.js";
import { cachedByArguments } from "../domain/cached.js";
import {
  addDays,
  billingMonthOf,
  type Day,
  daysIn,
  daysInMonth,
  monthOf,
  type Period,
  toDay,
} from "../domain/calendar/day.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import { GIVEN_PLAN } from "../domain/given-prices.js";
import { LIMITS } from "../domain/limits.js";
import { type Share, WHOLE } from "../domain/money/share.js";
import { misuse } from "./problems.js";
import type { BillSetup } from "./request.js";

// Reading days drift with weekends and holidays, so dates this far from a month's length are still a whole bill.
export const READING_DRIFT_DAYS = 5;

type Timing = Pick<BillSetup, "period" | "days" | "move">;

/** How much of a month's fixed charges is due (日割計算). */
export function monthShare({ month, period, days, move }: Timing & Pick<BillSetup, "month">): Share {
  if (!period && !days) return WHOLE;
  const calendarDays = daysInMonth(period ? monthOf(period.first) : addMonths(month, -1));
  const dated = period && daysIn(period);
  const { supplied = dated ?? calendarDays, of = calendarDays } = days ?? {};
  if (dated && dated !== supplied) throw misuse({ code: "days-disagree", supplied, dated });
  // Dates, or a bare days=33, are a whole month within the drift. A move, or days=33/31, is always scaled.
  const mayDrift = !move && (!days || (days.of === undefined && supplied > of));
  if (supplied > LIMITS.periodDays || supplied > 2 * of) throw misuse({ code: "days-past-period", supplied, of });
  return Math.abs(supplied - of) <= (mayDrift ? READING_DRIFT_DAYS : 0) ? WHOLE : { days: supplied, of };
}

/** A move-out takes the prices of the next regular reading: leaving after January's reading is February's bill. */
export function billingMonthFor(period: Period, move: Timing["move"]): Month {
  return move === "out" ? addMonths(monthOf(period.first), 1) : billingMonthOf(period);
}

/** A short period that starts and ends in its billing month may be a move-in, or a move-out at next month's prices. */
export function mayBeNextMonth({ period, move, month }: BillSetup, share: Share): boolean {
  return period !== undefined && !move && share.days < share.of && monthOf(period.first) === month;
}

/** Every period that is billed as this whole month: from a reading in the month before to the eve of one in this. */
export function ordinaryPeriods(month: Month): (Period & { drift: number })[] {
  const before = addMonths(month, -1);
  const [length, lastReading] = [daysInMonth(before), daysInMonth(month)];
  const periods = [];
  for (let day = 1; day <= length; day++) {
    const latest = Math.min(lastReading, day + READING_DRIFT_DAYS);
    for (let reading = Math.max(1, day - READING_DRIFT_DAYS); reading <= latest; reading++) {
      const last = reading > 1 ? toDay(month, reading - 1) : toDay(before, length);
      periods.push({ first: toDay(before, day), last, drift: reading - day });
    }
  }
  return periods;
}

/** High voltage shares the low-voltage formula until the area gives it one of its own. */
function formulaRevisions(book: RateBook, area: Area, isHigh: boolean): Day[] {
  const shared = revisionDays(seriesOf(book, "schemes", area));
  if (!isHigh) return shared;
  const stillShared = shared.filter((day) => !highVoltageFor(book, area, { month: monthOf(day), day }));
  return [...stillShared, ...revisionDays(seriesOf(book, "high-voltage", area))];
}

/** Every day on which the plan's prices changed, or a formula of the area that the plan uses. */
const revisionsOf = cachedByArguments(
  (book: RateBook, area: Area, id: string, withFormulas: boolean, isHigh: boolean): Day[] => {
    const versions = versionsOf(book, area, id);
    const follows = withFormulas && (id === GIVEN_PLAN || versions.some(({ fuel }) => fuel === "area"));
    const hasIsland = withFormulas && versions.some(({ fuel }) => typeof fuel === "object" && fuel.island !== false);
    const days = [
      ...planRevisionDays(versions),
      ...(follows ? formulaRevisions(book, area, isHigh) : []),
      ...(follows || hasIsland ? revisionDays(seriesOf(book, "island", area)) : []),
    ];
    return [...new Set(days)].sort();
  },
);

/** The days on which prices changed inside the period or, without dates, inside any period the bill may cover. */
export function revisionsWithin(book: RateBook, { area, month, plan, period, slipPrice, supply }: BillSetup): Day[] {
  const days = revisionsOf(book, area, plan, slipPrice === undefined, supply !== undefined);
  const after = period?.first ?? toDay(addMonths(month, -1), 1);
  return days.filter((day) => day > after && (period ? day <= period.last : monthOf(day) <= month));
}

export function splitAt(period: Period, revisions: readonly Day[]): Period[] {
  return [period.first, ...revisions].map((first, index) => {
    const next = revisions[index];
    return { first, last: next ? addDays(next, -1) : period.last };
  });
}
