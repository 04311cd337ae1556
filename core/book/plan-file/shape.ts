import * as z from "zod/mini";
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
  season,
  text,
  upTo,
  weight,
  yen,
} from "./values.js";

const band = keys({
  id: matching("bandId", /^[a-z][a-z0-9_-]{0,29}$/),
  name: z.optional(name),
  when: z.optional(list(keys({ days: oneOf("days", ["all", "weekday", "holiday"]), hours: cell("hours") }), 1)),
  rate: z.optional(rate),
  rates: z.optional(z.record(season, rate, "keys")),
  tiers: z.optional(list(keys({ up_to: z.nullable(kwh), rate }), 1)),
});

const ownFormula = keys({
  alpha: weight,
  beta: weight,
  gamma: weight,
  base_price: cell("fuelPrice"),
  unit: weight,
  unit_block: z.nullish(cell("factor")),
  cap: z.nullish(cell("fuelPrice")),
  island: z.optional(flag),
});

// 2000 was a leap year.
const dayOfYear = text("dayOfYear", (value) => isCell("day", `2000-${value}`));

/** What each key of a version may hold. */
export const VERSION_KEYS = {
  id: cell("planId"),
  name,
  aliases: z.optional(list(name, 0)),
  retailer: z.optional(name),
  area: cell("area"),
  from: cell("start"),
  to: z.optional(
    z.pipe(
      z.nullable(cell("start")),
      z.transform((end) => end ?? undefined),
    ),
  ),
  supply: z.optional(oneOf("voltage", VOLTAGES)),
  basic: basicShape,
  power_factor: z.optional(oneOf("powerFactorRule", POWER_FACTOR_RULES)),
  seasons: z.optional(z.record(season, list(asNumber(upTo("monthOfYear", 12)), 1), "keys")),
  holidays: z.optional(
    keys({
      weekdays: z.optional(list(oneOf("weekday", WEEKDAYS), 0)),
      national: z.optional(flag),
      extra: z.nullish(list(dayOfYear, 0, 366)),
    }),
  ),
  bands: list(band, 1, PLAN_LIMITS.bands),
  discounts: z.optional(list(extraShape, 0)),
  fees: z.optional(list(extraShape, 0)),
  minimum: z.optional(yen),
  debit_discount: z.optional(yen),
  fuel: z.union([z.enum(["area", "published", "none"]), ownFormula], "fuel"),
  capped: z.nullish(flag),
  unverified: z.optional(list(oneOf("mark", ["rates", "capped", "fuel"]), 0)),
  source: z.optional(cell("text")),
};

/** Its output has the keys in that order and every price as text, however the file had them. */
export const versionShape: z.ZodMiniType<PlanVersion> = keys(VERSION_KEYS);
