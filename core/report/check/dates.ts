import { spansSeasons } from "../../bill/bill-rates.js";
import { cached } from "../../domain/cached.js";
import { daysIn, daysInMonth, toDay, type Day, type Period } from "../../domain/calendar/day.js";
import { addMonths, type Month } from "../../domain/calendar/month.js";
import { firstIndex, type Explanation } from "./changes.js";
import type { PricedSetup, SizedUsage } from "./priced-setup.js";

// Rounding makes totals wander a little as the dates move, so this many periods either side are tried too.
const NEIGHBOURS = 6;

interface Candidate {
  period: Period;
  /** Its days beyond a calendar month's. */
  drift: number;
  /** The share of it that comes before the change. */
  share: number;
}

/** Periods that a month's bill could cover, by how much of each comes before `change`. */
function readingPeriods(month: Month, change: Day): Candidate[] {
  const before = addMonths(month, -1);
  const length = daysInMonth(before);
  const daysToChange = daysIn({ first: toDay(before, 1), last: change });
  const candidates: Candidate[] = [];
  for (const drift of [0, -1, 1, -2, 2, -3, 3]) {
    for (let day = 1; day <= length; day++) {
      // The meter is read on the day after the last, which must be in the billing month.
      const reading = day + drift;
      if (reading < 1 || reading > daysInMonth(month)) continue;
      const last = reading > 1 ? toDay(month, reading - 1) : toDay(before, length);
      candidates.push({
        period: { first: toDay(before, day), last },
        drift,
        share: (daysToChange - day) / (length + drift),
      });
    }
  }
  return candidates.sort((a, b) => a.share - b.share);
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
