import * as v from "valibot";
import { type PlanVersion, POWER_FACTOR_RULES, WEEKDAYS } from "../../domain/plan.js";
import { VOLTAGES } from "../../domain/supply.js";
import { isCell } from "../cells.js";
import { basicShape, extraShape } from "./charges.js";
import { PLAN_LIMITS } from "./limits.js";
import {
  asNumber,
  cell,
  flag,
  keys,
  kwh,
  list,
  matching,
  name,
  oneOf,
  rate,
  record,
  season,
  type Shape,
  text,
  upTo,
  valueOrKeys,
  weight,
  yen,
} from "./values.js";

const band = keys({
  id: matching("bandId", /^[a-z][a-z0-9_-]{0,29}$/),
  name: v.optional(name),
  when: v.optional(list(keys({ days: oneOf("days", ["all", "weekday", "holiday"]), hours: cell("hours") }), 1)),
  rate: v.optional(rate),
  rates: v.optional(record(season, rate, "keys")),
  tiers: v.optional(list(keys({ up_to: v.nullable(kwh), rate }), 1)),
});

const ownFormula = keys({
  alpha: weight,
  beta: weight,
  gamma: weight,
  base_price: cell("fuelPrice"),
  unit: weight,
  unit_block: v.nullish(cell("factor")),
  cap: v.nullish(cell("fuelPrice")),
  island: v.optional(flag),
});

// 2000 was a leap year.
const dayOfYear = text("dayOfYear", (value) => isCell("day", `2000-${value}`));

/** What each key of a version may hold. */
export const VERSION_KEYS = {
  id: cell("planId"),
  name,
  aliases: v.optional(list(name, 0)),
  retailer: v.optional(name),
  area: cell("area"),
  from: cell("start"),
  to: v.optional(
    v.pipe(
      v.nullable(cell("start")),
      v.transform((end) => end ?? undefined),
    ),
  ),
  supply: v.optional(oneOf("voltage", VOLTAGES)),
  basic: basicShape,
  power_factor: v.optional(oneOf("powerFactorRule", POWER_FACTOR_RULES)),
  seasons: v.optional(record(season, list(asNumber(upTo("monthOfYear", 12)), 1), "keys")),
  holidays: v.optional(
    keys({
      weekdays: v.optional(list(oneOf("weekday", WEEKDAYS), 0)),
      national: v.optional(flag),
      extra: v.nullish(list(dayOfYear, 0, 366)),
    }),
  ),
  bands: list(band, 1, PLAN_LIMITS.bands),
  discounts: v.optional(list(extraShape, 0)),
  fees: v.optional(list(extraShape, 0)),
  minimum: v.optional(yen),
  debit_discount: v.optional(yen),
  fuel: valueOrKeys(oneOf("fuel", ["area", "published", "none"]), ownFormula),
  capped: v.nullish(flag),
  unverified: v.optional(list(oneOf("mark", ["rates", "capped", "fuel"]), 0)),
  source: v.optional(cell("text")),
};

/** Its output has the keys in that order and every price as text, however the file had them. */
export const versionShape: Shape<PlanVersion> = keys(VERSION_KEYS);
