import type { BillSetup, Usage } from "../bill/request.js";
import type { RateBook } from "../book/book.js";
import { planStartedBy } from "../book/plans.js";
import type { Day, Period } from "../domain/calendar/day.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import type { Plan } from "../domain/plan.js";
import { hasUnknownHolidays, useByBand } from "./bands.js";
import { UNITS_PER_KWH } from "./cells.js";
import type { Readings } from "./readings.js";

/** No source settles how a retailer rounds each band, so it is rounded half up, and down and up for the range. */
export function meteredUse(
  book: RateBook,
  readings: Readings,
  plan: Plan,
  { month, period }: Pick<BillSetup, "month"> & { period: Period },
): Usage {
  const versions = new Set<Plan>();
  const versionOn = (day: Day): Plan => {
    const version = planStartedBy(book, plan.area, plan.id, { month, day }) ?? plan;
    versions.add(version);
    return version;
  };
  const sums = Object.entries(useByBand(readings, period, versionOn));
  const rounded = (round: (kwh: number) => number): Usage => {
    const bands = sums.map(([id, sum]): [string, number] => [id, round(sum / UNITS_PER_KWH)]);
    const kwh = bands.reduce((total, [, used]) => total + used, 0);
    return bands.length > 1 ? { kwh, bands: Object.fromEntries(bands) } : { kwh };
  };
  const doubts: Doubt[] = [{ code: "meter-rounding" }];
  if ([...versions].some(hasUnknownHolidays)) doubts.push({ code: "unknown-holidays" });
  return { ...rounded(Math.round), metered: { doubts, least: rounded(Math.floor), most: rounded(Math.ceil) } };
}
