import { daysIn, daysInMonth, monthOf, toDay, type Period } from "../domain/calendar/day.js";
import { addMonths, eachMonth, monthOfYear, type Month } from "../domain/calendar/month.js";
import { WHOLE, type Share } from "../domain/money/share.js";
import type { PlanVersion } from "../domain/plan.js";

/** A season's stretch of a period, as the shares of the period that have passed by its start and its end. */
export interface SeasonStretch {
  season: string;
  start?: Share;
  end: Share;
}

type Seasons = NonNullable<PlanVersion["seasons"]>;

const HALF: Share = { days: 1, of: 2 };

function seasonOf(seasons: Seasons, month: Month): string {
  return Object.keys(seasons).find((season) => seasons[season]?.includes(monthOfYear(month))) ?? "";
}

function stretchesOf(seasons: Seasons, period: Period): SeasonStretch[] {
  const stretches: SeasonStretch[] = [];
  for (const month of eachMonth(monthOf(period.first), monthOf(period.last))) {
    const season = seasonOf(seasons, month);
    const last = month === monthOf(period.last) ? period.last : toDay(month, daysInMonth(month));
    const end = { days: daysIn({ first: period.first, last }), of: daysIn(period) };
    const before = stretches.at(-1);
    if (before?.season === season) before.end = end;
    else stretches.push({ season, start: before?.end, end });
  }
  return stretches;
}

/** A bill covers use in its own month and the one before. Without dates, two seasons are taken as half each. */
function stretchesWithoutDates(seasons: Seasons, month: Month, allIn?: "earlier" | "later"): SeasonStretch[] {
  const [earlier, later] = [seasonOf(seasons, addMonths(month, -1)), seasonOf(seasons, month)];
  if (earlier === later || allIn) return [{ season: allIn === "earlier" ? earlier : later, end: WHOLE }];
  return [
    { season: earlier, end: HALF },
    { season: later, start: HALF, end: WHOLE },
  ];
}

/** In the plan's own order of seasons, as a slip prints them. */
export function seasonsIn(
  { seasons }: PlanVersion,
  month: Month,
  period: Period | undefined,
  allIn?: "earlier" | "later",
): SeasonStretch[] {
  if (!seasons) return [];
  const order = Object.keys(seasons);
  const stretches = period ? stretchesOf(seasons, period) : stretchesWithoutDates(seasons, month, allIn);
  return stretches.sort((a, b) => order.indexOf(a.season) - order.indexOf(b.season));
}
