import { oncePerBook, type RateBook } from "../book/book.js";
import { revisionDays, seriesOf } from "../book/lookup.js";
import type { Area } from "../domain/areas.js";
import { cached } from "../domain/cached.js";
import { addDays, daysIn, daysInMonth, monthOf, toDay, type Day, type Period } from "../domain/calendar/day.js";
import { addMonths, monthOfYear, yearOf } from "../domain/calendar/month.js";
import type { TariffPlan } from "../domain/contract.js";
import { misuse } from "./problems.js";
import type { BillSetup } from "./request.js";
import { requirePlan } from "./tariff.js";

/** A whole number of days out of another. */
export interface Share {
  days: number;
  of: number;
}

export const WHOLE: Share = { days: 1, of: 1 };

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

const knownRevisions = oncePerBook(() => new Map<string, Day[]>());

/** Every day on which a plan's tariff changed and, where they price the bill, its area's formulas. */
function revisionsOf(book: RateBook, area: Area, plan: TariffPlan, withFormulas: boolean): Day[] {
  return cached(knownRevisions(book), `${area} ${plan} ${withFormulas}`, () => {
    const formulas = withFormulas ? [...seriesOf(book, "schemes", area), ...seriesOf(book, "island", area)] : [];
    return [...new Set(revisionDays([...seriesOf(book, "tariffs", `${area} ${plan}`), ...formulas]))].sort();
  });
}

/** The days on which prices changed inside the period or, without dates, inside any period the bill may cover. */
export function revisionsWithin(book: RateBook, { area, month, contract, period, slipPrice }: BillSetup): Day[] {
  const days = revisionsOf(book, area, requirePlan(area, contract.unit), slipPrice === undefined);
  const after = period?.first ?? toDay(addMonths(month, -1), 1);
  return days.filter((day) => day > after && (period ? day <= period.last : monthOf(day) <= month));
}

export function splitAt(period: Period, revisions: readonly Day[]): Period[] {
  return [period.first, ...revisions].map((first, index) => {
    const next = revisions[index];
    return { first, last: next ? addDays(next, -1) : period.last };
  });
}

/** The days at the summer rate (1 July to 30 September), and whether they come first. */
export interface Summer extends Share {
  first: boolean;
}

const ALL_SUMMER: Summer = { days: 1, of: 1, first: true };
const NO_SUMMER: Summer = { days: 0, of: 1, first: true };

export function summerIn(period: Period): Summer {
  const year = yearOf(period.first);
  const first = [period.first, `${year}-07-01`].sort()[1] as Day;
  const last = [period.last, `${year}-09-30`].sort()[0] as Day;
  return { days: Math.max(0, daysIn({ first, last })), of: daysIn(period), first: first === period.first };
}

/** The July and October bills span both seasons. */
export function spansSeasons({ month, period, contract }: BillSetup): boolean {
  return contract.unit === "kW" && !period && [7, 10].includes(monthOfYear(month));
}

/** Without dates, a bill that spans both seasons is taken as half and half unless `assumed` says otherwise. */
export function summerWithoutDates(setup: BillSetup, assumed?: "summer" | "other"): Summer {
  const month = monthOfYear(setup.month);
  if (spansSeasons(setup) && !assumed) return { days: 1, of: 2, first: month === 10 };
  const isSummer = assumed ? assumed === "summer" : month === 8 || month === 9;
  return isSummer ? ALL_SUMMER : NO_SUMMER;
}
