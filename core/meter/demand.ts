import { addDays, type Day, monthOf } from "../domain/calendar/day.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import { divideHalfAway } from "../domain/money/rounding.js";
import { UNITS_PER_KWH } from "./cells.js";
import { DAY_MINUTES, type Moment, startOf } from "./clock.js";
import { type BillingPeriod, sameDayIn } from "./periods.js";
import type { Readings } from "./readings.js";

/** A contract that follows demand (実量制) looks at its own month and the 11 before. */
export const MONTHS_IN_RULE = 12;

export const DEMAND_MINUTES = 30;

/** A bill's highest half hour. */
export interface Peak {
  month: Month;
  /** Its kWh × 2, rounded half up to a whole kW. */
  kw: number;
  start: Moment;
}

export interface MonthDemand {
  month: Month;
  /** Absent where the file has no reading in the month. */
  peak?: Peak;
  /** Every half hour of the month has its one reading. */
  isWhole: boolean;
}

/** What the twelve-month rule gives for one bill. */
export interface RuleContract {
  kw: number;
  setBy: Peak;
  /** The last bill that this peak counts for. */
  lastMonth: Month;
  /** The highest demand since, which takes over when the peak lapses. */
  next?: Peak;
  /** How many of the twelve months the file holds in full. */
  wholeMonths: number;
}

function demandIn({ use, counts, period: file }: Readings, { month, period }: BillingPeriod): MonthDemand {
  let highest: { use: number; start: Moment } | undefined;
  let isWhole = true;
  const [origin, end] = [startOf(file.first), startOf(period.last) + DAY_MINUTES];
  for (let start = startOf(period.first); start < end; start += DEMAND_MINUTES) {
    const slot = (start - origin) / DEMAND_MINUTES;
    const used = use[slot] ?? 0;
    if (counts[slot] !== 1) isWhole = false;
    else if (!highest || used > highest.use) highest = { use: used, start };
  }
  const peak = highest && { month, kw: divideHalfAway(2 * highest.use, UNITS_PER_KWH), start: highest.start };
  return { month, peak, isWhole };
}

/** The bills before this one that the rule looks at and the file reaches, read on the same day of the month. */
function billsBefore({ month, period }: BillingPeriod, fileStart: Day): BillingPeriod[] {
  const bills: BillingPeriod[] = [];
  for (let back = 1, after = period.first; back < MONTHS_IN_RULE && after > fileStart; back++) {
    const first = sameDayIn(addMonths(monthOf(period.first), -back), period.first);
    bills.unshift({ month: addMonths(month, -back), period: { first, last: addDays(after, -1) } });
    after = first;
  }
  return bills;
}

/** The demand of these bills and of those that they look back to, oldest first. The file must have half hours. */
export function monthlyDemand(readings: Readings, bills: readonly BillingPeriod[], isNewSupply = false): MonthDemand[] {
  const earlier = bills[0] && !isNewSupply ? billsBefore(bills[0], readings.period.first) : [];
  return [...earlier, ...bills].map((bill) => demandIn(readings, bill));
}

/** Of equal peaks the latest counts, since it holds the contract longest. */
function highestOf(months: readonly MonthDemand[]): Peak | undefined {
  return months.reduce<Peak | undefined>(
    (best, { peak }) => (peak && peak.kw >= (best?.kw ?? 0) ? peak : best),
    undefined,
  );
}

/** Undefined where none of the twelve months has a reading. `smallest` is the smallest contract that there is. */
export function contractByRule(
  months: readonly MonthDemand[],
  month: Month,
  smallest: number,
): RuleContract | undefined {
  const counted = months.filter((one) => one.month <= month && one.month > addMonths(month, -MONTHS_IN_RULE));
  const setBy = highestOf(counted);
  return (
    setBy && {
      kw: Math.max(smallest, setBy.kw),
      setBy,
      lastMonth: addMonths(setBy.month, MONTHS_IN_RULE - 1),
      next: highestOf(counted.filter((one) => one.month > setBy.month)),
      wholeMonths: counted.filter(({ isWhole }) => isWhole).length,
    }
  );
}
