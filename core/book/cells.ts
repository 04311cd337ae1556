import * as z from "zod/mini";
import { AREAS } from "../domain/areas.js";
import { daysInMonth, isDay, monthOf } from "../domain/calendar/day.js";
import { TARIFF_PLANS } from "../domain/contract.js";
import { FLAT_ITEMS } from "../domain/supply.js";

const MONTH = "(19|20)\\d\\d-(0[1-9]|1[0-2])";
const RATE = "\\d{1,3}(\\.\\d\\d?)?";

function matching(pattern: string): z.ZodMiniString<string> {
  return z.string().check(z.regex(new RegExp(`^(${pattern})$`)));
}

function existsInCalendar(start: string): boolean {
  return !isDay(start) || Number(start.slice(8)) <= daysInMonth(monthOf(start));
}

function hasRisingLimits(tiers: string): boolean {
  const limits = tiers
    .split(";")
    .slice(0, -1)
    .map((tier) => parseInt(tier));
  return limits.every((limit, index) => limit > (limits[index - 1] ?? 0));
}

/** What a cell of the rate book may hold. Figures stay decimal text, as their sources printed them. */
export const CELLS = {
  month: matching(MONTH),
  start: matching(`${MONTH}(-(0[1-9]|[12]\\d|3[01]))?`).check(z.refine(existsInCalendar)),
  area: z.enum(AREAS),
  areaOrAll: z.enum(["all", ...AREAS]),
  areas: matching(`(${AREAS.join("|")})( (${AREAS.join("|")}))*`),
  fuelPrice: matching("[1-9]\\d{3,5}|1000000"),
  whole: matching("\\d{1,4}"),
  yen: matching("\\d{1,5}(\\.\\d\\d?)?"),
  rate: matching(RATE),
  factor: matching("\\d{1,2}(\\.\\d{1,6})?"),
  tiers: matching(`(\\d{1,5}:${RATE};){0,9}:${RATE}`).check(z.refine(hasRisingLimits)),
  yesNo: z.enum(["yes", "no"]),
  evidence: z.enum(["published", "estimated"]),
  plan: z.enum(TARIFF_PLANS),
  basicPer: z.enum(["10A", "kVA", "kW"]),
  surcharge: z.enum(["renewable", "solar"]),
  item: z.enum(FLAT_ITEMS),
  per: z.enum(["month", "day"]),
  fields: matching("[a-z_0-9]+( [a-z_0-9]+)*"),
  text: matching("[^\\x00-\\x1f\\x7f-\\x9f]{1,500}"),
};

export type CellKind = keyof typeof CELLS;
export type CellValue<Kind extends CellKind> = z.infer<(typeof CELLS)[Kind]>;
