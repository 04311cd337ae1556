import * as z from "zod/mini";
import { AREAS } from "../domain/areas.js";
import { daysInMonth, isDay, monthOf } from "../domain/calendar/day.js";
import { TARIFF_PLANS } from "../domain/contract.js";
import { FLAT_ITEMS, METERED_SUPPLIES } from "../domain/supply.js";

const MONTH = "(19|20)\\d\\d-(0[1-9]|1[0-2])";
const DAY = `${MONTH}-(0[1-9]|[12]\\d|3[01])`;
const WINDOW_END = "M-\\d/(0[1-9]|1\\d|2[0-8]|last)";
const RATE = "\\d{1,3}(\\.\\d\\d?)?";

function matching(pattern: string): z.ZodMiniString<string> {
  return z.string().check(z.regex(new RegExp(`^(${pattern})$`)));
}

function existsInCalendar(start: string): boolean {
  return !isDay(start) || Number(start.slice(8)) <= daysInMonth(monthOf(start));
}

/** `M-3/21..M-2/20`: the digit counts months back, and `last` sorts after every day. */
function runsForwards(window: string): boolean {
  const [first = "", last = ""] = window.split("..");
  return first[2] === last[2] ? first <= last : first > last;
}

function hasTwoEnds(hours: string): boolean {
  return new Set(hours.split("-")).size === 2;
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
  months: matching(`${MONTH}( ${MONTH})*`),
  start: matching(`${MONTH}|${DAY}`).check(z.refine(existsInCalendar)),
  day: matching(DAY).check(z.refine(existsInCalendar)),
  window: matching(`${WINDOW_END}\\.\\.${WINDOW_END}`).check(z.refine(runsForwards)),
  hours: matching("(1?\\d|2[0-3])-(1?\\d|2[0-4])").check(z.refine(hasTwoEnds)),
  area: z.enum(AREAS),
  areaOrAll: z.enum(["all", ...AREAS]),
  areas: matching(`(${AREAS.join("|")})( (${AREAS.join("|")}))*`),
  fuelPrice: matching("[1-9]\\d{3,5}|1000000"),
  whole: matching("\\d{1,4}"),
  yen: matching("\\d{1,5}(\\.\\d\\d?)?"),
  rate: matching(RATE),
  price: matching(`-?${RATE}`),
  factor: matching("\\d{1,2}(\\.\\d{1,6})?"),
  tiers: matching(`(\\d{1,5}:${RATE};){0,9}:${RATE}`).check(z.refine(hasRisingLimits)),
  yesNo: z.enum(["yes", "no"]),
  evidence: z.enum(["published", "estimated"]),
  plan: z.enum(TARIFF_PLANS),
  planId: matching("[a-z][a-z0-9._-]{0,49}"),
  supply: z.enum(METERED_SUPPLIES),
  market: z.enum(["none", "spot", "unknown"]),
  doubted: z.enum(["fuel-prices", "schemes", "high-voltage", "tariffs", "plans"]),
  basicPer: z.enum(["10A", "kVA", "kW"]),
  surcharge: z.enum(["renewable", "solar"]),
  item: z.enum(FLAT_ITEMS),
  per: z.enum(["month", "day"]),
  fields: matching("[a-z_0-9]+( [a-z_0-9]+)*"),
  text: matching("[^\\x00-\\x1f\\x7f-\\x9f]{1,500}"),
};

export type CellKind = keyof typeof CELLS;
export type CellValue<Kind extends CellKind> = z.infer<(typeof CELLS)[Kind]>;
