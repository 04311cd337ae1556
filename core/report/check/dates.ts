import { addDays, billingMonthOf, daysInMonth, toDay, type Period } from "../../domain/calendar/day.js";
import { addMonths, type Month } from "../../domain/calendar/month.js";
import type { Explanation } from "./changes.js";
import type { Trial, Use } from "./trial.js";

/** Periods that a month's bill could cover, those of exactly a calendar month first. */
function* readingPeriods(month: Month): Generator<Period> {
  const before = addMonths(month, -1);
  const length = daysInMonth(before);
  for (const drift of [0, -1, 1, -2, 2, -3, 3]) {
    for (let day = 1; day <= length; day++) {
      const first = toDay(before, day);
      const period = { first, last: addDays(first, length + drift - 1) };
      if (billingMonthOf(period) === month) yield period;
    }
  }
}

/** Dates that give the total exactly, for a bill in which prices or seasons change. */
export function fittingDates(undated: Trial, use: Use, quoted: number): Explanation[] {
  const { setup, prepared } = undated;
  const dependsOnDates = prepared
    .alternatives(false)
    .some(({ moved }) => moved.some(({ ends }) => ends.some((end) => end.oldPrices ?? end.season)));
  if (setup.period || setup.days || !dependsOnDates) return [];
  for (const period of readingPeriods(setup.month)) {
    const trial = undated.with({ period });
    if (trial?.totalOf(use) === quoted) return [{ changes: ["dates"], trial, use, fit: "exact" }];
  }
  return [];
}
