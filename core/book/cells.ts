import { AREAS } from "../domain/areas.js";
import { daysInMonth, isDay, monthOf } from "../domain/calendar/day.js";
import { TARIFF_PLANS } from "../domain/contract.js";
import { FLAT_ITEMS, METERED_SUPPLIES } from "../domain/supply.js";

const MONTH = "(19|20)\\d\\d-(0[1-9]|1[0-2])";
const DAY = `${MONTH}-(0[1-9]|[12]\\d|3[01])`;
const WINDOW_END = "M-\\d/(0[1-9]|1\\d|2[0-8]|last)";
const RATE = "\\d{1,3}(\\.\\d\\d?)?";

type Form<Value extends string> = (text: string) => text is Value;

function matching(pattern: string, holds?: (text: string) => boolean): Form<string> {
  const whole = new RegExp(`^(${pattern})$`);
  return (text): text is string => whole.test(text) && (holds?.(text) ?? true);
}

function oneOf<const Word extends string>(words: readonly Word[]): Form<Word> {
  return (text): text is Word => words.includes(text as Word);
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
const FORMS = {
  month: matching(MONTH),
  months: matching(`${MONTH}( ${MONTH})*`),
  start: matching(`${MONTH}|${DAY}`, existsInCalendar),
  day: matching(DAY, existsInCalendar),
  window: matching(`${WINDOW_END}\\.\\.${WINDOW_END}`, runsForwards),
  hours: matching("(1?\\d|2[0-3])-(1?\\d|2[0-4])", hasTwoEnds),
  area: oneOf(AREAS),
  areaOrAll: oneOf(["all", ...AREAS]),
  areas: matching(`(${AREAS.join("|")})( (${AREAS.join("|")}))*`),
  fuelPrice: matching("[1-9]\\d{3,5}|1000000"),
  total: matching("[1-9]\\d{0,10}"),
  whole: matching("\\d{1,4}"),
  yen: matching("\\d{1,5}(\\.\\d\\d?)?"),
  rate: matching(RATE),
  price: matching(`-?${RATE}`),
  factor: matching("\\d{1,2}(\\.\\d{1,6})?"),
  tiers: matching(`(\\d{1,5}:${RATE};){0,9}:${RATE}`, hasRisingLimits),
  yesNo: oneOf(["yes", "no"]),
  evidence: oneOf(["published", "estimated"]),
  plan: oneOf(TARIFF_PLANS),
  planId: matching("[a-z][a-z0-9._-]{0,49}"),
  supply: oneOf(METERED_SUPPLIES),
  market: oneOf(["none", "spot", "unknown"]),
  doubted: oneOf(["fuel-prices", "schemes", "high-voltage", "tariffs", "plans"]),
  basicPer: oneOf(["10A", "kVA", "kW"]),
  surcharge: oneOf(["renewable", "solar"]),
  item: oneOf(FLAT_ITEMS),
  per: oneOf(["month", "day"]),
  fields: matching("[a-z_0-9]+( [a-z_0-9]+)*"),
  text: matching("[^\\x00-\\x1f\\x7f-\\x9f]{1,500}"),
};

export type CellKind = keyof typeof FORMS;
export type CellValue<Kind extends CellKind> = (typeof FORMS)[Kind] extends Form<infer Value> ? Value : never;

export function isCell<Kind extends CellKind>(kind: Kind, value: unknown): value is CellValue<Kind> {
  return typeof value === "string" && FORMS[kind](value);
}
