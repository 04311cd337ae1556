import { daysIn, daysInMonth, monthOf, toDay, type Period } from "../domain/calendar/day.js";
import { addMonths, eachMonth, monthOfYear, type Month } from "../domain/calendar/month.js";
import { WHOLE, type Share } from "../domain/money/share.js";
import type { PlanVersion } from "../domain/plan.js";

/** The days of a part that lie in one season. */
export interface SeasonStretch {
  season: string;
  /** The shares of the part that have passed by the stretch's start and by its end. */
  start?: Share;
  end: Share;
  /** Its length, which is used to divide a season's kWh between the parts of a split month. */
  days: number;
}

type Seasons = NonNullable<PlanVersion["seasons"]>;

const HALF: Share = { days: 1, of: 2 };

/** The plan's name for the season of a month of use. */
export function seasonOf(seasons: Seasons, month: Month): string {
  return Object.keys(seasons).find((season) => seasons[season]?.includes(monthOfYear(month))) ?? "";
}

function stretchesOf(seasons: Seasons, period: Period): SeasonStretch[] {
  const stretches: SeasonStretch[] = [];
  const of = daysIn(period);
  for (const month of eachMonth(monthOf(period.first), monthOf(period.last))) {
    const season = seasonOf(seasons, month);
    const last = month === monthOf(period.last) ? period.last : toDay(month, daysInMonth(month));
    const end = { days: daysIn({ first: period.first, last }), of };
    const start = stretches.at(-1)?.season === season ? stretches.pop()?.start : stretches.at(-1)?.end;
    stretches.push({ season, start, end, days: end.days - (start?.days ?? 0) });
  }
  return stretches;
}

/** A bill covers use in its own month and the one before. Without dates, two seasons are taken as half each. */
function stretchesWithoutDates(seasons: Seasons, month: Month): SeasonStretch[] {
  const [earlier, later] = [seasonOf(seasons, addMonths(month, -1)), seasonOf(seasons, month)];
  if (earlier === later) return [{ season: later, end: WHOLE, days: 1 }];
  return [
    { season: earlier, end: HALF, days: 1 },
    { season: later, start: HALF, end: WHOLE, days: 1 },
  ];
}

/** In the plan's own order of seasons, as a slip prints them. */
export function seasonsIn({ seasons }: PlanVersion, month: Month, period: Period | undefined): SeasonStretch[] {
  if (!seasons) return [];
  const order = Object.keys(seasons);
  const stretches = period ? stretchesOf(seasons, period) : stretchesWithoutDates(seasons, month);
  return stretches.sort((a, b) => order.indexOf(a.season) - order.indexOf(b.season));
}
