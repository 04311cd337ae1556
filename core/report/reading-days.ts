import type { Range } from "../domain/certainty/certainty.js";
import type { Bill } from "../bill/bill.js";
import { periodReadOn } from "../bill/reading-day.js";
import type { BillRequest } from "../bill/request.js";
import type { RateBook } from "../book/book.js";
import type { Day } from "../domain/calendar/day.js";
import { type Certainty, endsOf, rangeOf } from "../domain/certainty/certainty.js";
import { unlessRefused } from "../domain/refusal.js";
import { compareBills, type Comparison } from "./compare.js";

/** A comparison as it would be if the meter were read on this day of each month. */
export interface Reading {
  day: number;
  comparison: Comparison;
}

/** What is left open where a bill without dates is split by a revision or by two seasons. */
export interface OpenDates {
  /** The day of the revision. Absent where only seasons split a bill. */
  revision?: Day;
  /** Empty where the bills cannot be given dates, as a part month in days cannot. */
  readings: Reading[];
}

export interface DatedComparison extends Comparison {
  /** Absent where the reading day would change neither the difference nor its largest cause. */
  open?: OpenDates;
}

const EVERY_DAY = Array.from({ length: 31 }, (_, index) => index + 1);
// A cause moves steadily with the reading day, so these tell which is the largest. Only a range needs every day.
const SOME_DAYS = [1, 5, 10, 15, 20, 25, 31];
// Each of the two totals drops its sen, which alone can move a difference this far.
const ROUNDING_YEN = 2;

function needsDates({ doubts }: Certainty): boolean {
  return doubts.some(({ code }) => code === "split-without-dates" || code === "seasons-without-dates");
}

function readingsOf(book: RateBook, sides: readonly [Bill, Bill], days: readonly number[]): Reading[] {
  if (sides.some((side) => needsDates(side) && side.request.days)) return [];
  const readOn = (day: number, { request }: Bill): BillRequest =>
    request.period || request.days ? request : { ...request, period: periodReadOn(day, request.month) };
  return days.flatMap((day) => {
    // The prices before a revision may lack this contract or these bands.
    const comparison = unlessRefused(() => compareBills(book, readOn(day, sides[0]), readOn(day, sides[1])));
    return comparison ? [{ day, comparison }] : [];
  });
}

/**
 * Two bills of one month have the same days, so one cannot be at the old prices while the other is at the new. Their
 * difference keeps to what the reading days give, widened by what is still uncertain in a month that is not split.
 */
function rangeOnSameDays(differences: readonly number[], { difference, range }: Comparison): Range {
  const { low, high } = endsOf({ total: difference, range });
  const ends = [Math.min(...differences) + low - difference, Math.max(...differences) + high - difference];
  // A period of another length may still round a yen apart.
  return rangeOf(ends) ?? { low: difference - 1, high: difference + 1 };
}

/** Compares two bills, and works out how much hangs on the reading day where a split month has no dates. */
export function compareOnAnyReadingDay(
  book: RateBook,
  request: BillRequest,
  otherRequest: BillRequest,
): DatedComparison {
  const comparison = compareBills(book, request, otherRequest);
  if (!needsDates(comparison)) return comparison;
  const revision = comparison.doubts.find((doubt) => doubt.code === "split-without-dates")?.day;
  const hasSameDays = request.month === otherRequest.month && !request.period && !otherRequest.period;
  const readings = readingsOf(book, [comparison.bill, comparison.other], hasSameDays ? EVERY_DAY : SOME_DAYS);
  const [first] = readings;
  if (!first || readings.length < EVERY_DAY.length || !hasSameDays)
    return { ...comparison, open: { revision, readings } };

  const outcomes = [comparison, ...readings.map((reading) => reading.comparison)];
  const differences = outcomes.map(({ difference }) => difference);
  const isSettled =
    Math.max(...differences) - Math.min(...differences) <= ROUNDING_YEN &&
    new Set(outcomes.map(({ causes }) => causes[0]?.id)).size === 1;
  const range = rangeOnSameDays(differences, first.comparison);
  return { ...comparison, range, open: isSettled ? undefined : { revision, readings } };
}
