import type { BillSetup, SeasonKwh, Usage } from "../bill/request.js";
import type { RateBook } from "../book/book.js";
import { planStartedBy } from "../book/plans.js";
import type { Day, Period } from "../domain/calendar/day.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import type { Plan } from "../domain/plan.js";
import { hasUnknownHolidays, useByBand, type UseByBand } from "./bands.js";
import { UNITS_PER_KWH } from "./cells.js";
import type { Readings } from "./readings.js";

/** As a slip would print it: each band's kWh in each season is rounded, and the rest are sums of those. */
function roundedUse(sums: UseByBand, round: (kwh: number) => number): Usage {
  const hasBands = sums.size > 1;
  const bands: Record<string, number> = {};
  const seasons: SeasonKwh[] = [];
  for (const [band, bySeason] of sums) {
    for (const [season, use] of bySeason) {
      const kwh = round(use / UNITS_PER_KWH);
      bands[band] = (bands[band] ?? 0) + kwh;
      if (season && bySeason.size > 1) seasons.push({ ...(hasBands && { band }), season, kwh });
    }
  }
  const kwh = Object.values(bands).reduce((total, used) => total + used, 0);
  return { kwh, ...(hasBands && { bands }), ...(seasons.length > 0 && { seasons }) };
}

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
  const sums = useByBand(readings, period, versionOn);
  const rounded = (round: (kwh: number) => number): Usage => roundedUse(sums, round);
  const doubts: Doubt[] = [{ code: "meter-rounding" }];
  if ([...versions].some(hasUnknownHolidays)) doubts.push({ code: "unknown-holidays" });
  return { ...rounded(Math.round), metered: { doubts, least: rounded(Math.floor), most: rounded(Math.ceil) } };
}
