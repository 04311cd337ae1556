import { spansSeasons } from "../../bill/bill-rates.js";
import { ordinaryPeriods } from "../../bill/schedule.js";
import { cached } from "../../domain/cached.js";
import { type Day, daysIn, daysInMonth, type Period, toDay } from "../../domain/calendar/day.js";
import { addMonths, type Month } from "../../domain/calendar/month.js";
import { type Explanation, firstIndex } from "./changes.js";
import type { PricedSetup, SizedUsage } from "./priced-setup.js";

// Rounding makes totals wander a little as the dates move, so this many periods either side are tried too.
const NEIGHBOURS = 6;

// A longer or shorter period than this is too rare to offer as an example.
const LIKELY_DRIFT_DAYS = 3;

interface Candidate {
  period: Period;
  /** How many days longer than the calendar month it is. Negative for a shorter period. */
  drift: number;
  /** The share of it that comes before the change. */
  share: number;
}

/** Periods that a month's bill could cover, by how much of each comes before `change`. */
function readingPeriods(month: Month, change: Day): Candidate[] {
  const before = addMonths(month, -1);
  const length = daysInMonth(before);
  const daysToChange = daysIn({ first: toDay(before, 1), last: change });
  return ordinaryPeriods(month)
    .filter(({ drift }) => Math.abs(drift) <= LIKELY_DRIFT_DAYS)
    .map(({ drift, ...period }) => ({
      period,
      drift,
      share: (daysToChange - Number(period.first.slice(8))) / (length + drift),
    }))
    .sort((a, b) => a.share - b.share || Math.abs(a.drift) - Math.abs(b.drift) || a.drift - b.drift);
}

/** Dates that give the total exactly, for a bill in which prices or seasons change. */
export function fittingDates(undated: PricedSetup, use: SizedUsage, quoted: number): Explanation[] {
  const { setup, prepared } = undated;
  const [revision] = prepared.rates.revisions;
  if (setup.period || setup.days || !(revision ?? spansSeasons(prepared.rates))) return [];
  const candidates = readingPeriods(setup.month, revision ?? toDay(setup.month, 1));
  const pricedPeriods = new Map<Candidate, PricedSetup | undefined>();
  const totalOf = (candidate: Candidate | undefined): number =>
    (candidate && cached(pricedPeriods, candidate, ({ period }) => undated.with({ period }))?.totalOf(use)) ?? NaN;
  const direction = Math.sign(totalOf(candidates.at(-1)) - totalOf(candidates[0]));
  const crossing = firstIndex(candidates.length, (index) => !(direction * (totalOf(candidates[index]) - quoted) < 0));
  const found = candidates
    .slice(Math.max(0, crossing - NEIGHBOURS), crossing + NEIGHBOURS + 1)
    .sort((a, b) => Math.abs(a.drift) - Math.abs(b.drift))
    .find((candidate) => totalOf(candidate) === quoted);
  const pricedSetup = found && pricedPeriods.get(found);
  return pricedSetup ? [{ changes: ["dates"], pricedSetup, use, fit: "exact" }] : [];
}
