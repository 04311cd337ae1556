import * as v from "valibot";
import type { PlanVersion } from "../../domain/plan.js";
import type { TableName } from "../tables.js";

// What released readers of /rates.json understand. This describes code that is already in use, so it never changes,
// and shares nothing with today's check of a plan file.

/** Release 0.1.0 refuses any other table in `tables`, and passes over what stands beside it. */
export const FIRST_TABLES: readonly TableName[] = [
  "fuel-prices",
  "schemes",
  "island",
  "flat-rate",
  "subsidies",
  "surcharges",
  "tariffs",
];

const matching = (pattern: RegExp): v.GenericSchema<string> => v.pipe(v.string(), v.regex(pattern));
const listOf = (item: v.GenericSchema, most = 20): v.GenericSchema => v.pipe(v.array(item), v.maxLength(most));
const someOf = (entries: v.ObjectEntries): v.GenericSchema => v.partial(v.strictObject(entries));

/** Release 0.2.0's keys, kinds and limits. Made on demand, since only a server needs it. */
function releasedVersion(): v.GenericSchema {
  const [text, flag, unit] = [v.string(), v.boolean(), v.picklist(["A", "kVA", "kW"])];
  const name = v.pipe(text, v.maxLength(75));
  const start = matching(/^\d{4}-\d\d(-\d\d)?$/);
  const yen = v.nullable(matching(/^\d{1,5}(\.\d\d?)?$/));
  const rate = v.nullable(matching(/^\d{1,3}(\.\d\d?)?$/));
  const kwh = v.pipe(v.number(), v.maxValue(99_999));
  const size = v.pipe(v.number(), v.maxValue(999));
  const weight = matching(/^\d(\.\d{1,6})?$/);
  const fuelPrice = matching(/^([1-9]\d{3,5}|1000000)$/);
  const extra = v.union([
    someOf({ name, kind: v.literal("percent"), percent: rate, cap: yen, optional: flag }),
    someOf({ name, kind: v.literal("per_kwh"), yen: rate, optional: flag }),
    someOf({ name, kind: v.picklist(["monthly", "per_kw"]), yen, optional: flag }),
  ]);
  const band = someOf({
    id: matching(
      /^(?!(plan|fuel|fuel-block|days|pf|crude|lng|coal|avg|fx|market|price|net|bill|subsidy)$)[a-z][a-z0-9_-]{0,29}$/,
    ),
    name,
    when: listOf(someOf({ days: v.picklist(["all", "weekday", "holiday"]), hours: matching(/^\d\d?-\d\d?$/) })),
    rate,
    rates: v.record(text, rate),
    tiers: listOf(someOf({ up_to: v.nullable(kwh), rate })),
  });
  return someOf({
    id: matching(/^[a-z][a-z0-9._-]{0,49}$/),
    name,
    aliases: listOf(name),
    retailer: name,
    area: matching(/^(hokkaido|tohoku|tokyo|chubu|hokuriku|kansai|chugoku|shikoku|kyushu|okinawa)$/),
    from: start,
    to: start,
    basic: v.union([
      someOf({ kind: v.literal("per"), per: v.picklist(["10A", "kVA", "kW"]), rate: yen }),
      someOf({ kind: v.literal("steps"), unit, steps: listOf(someOf({ up_to: size, charge: yen })), over_rate: yen }),
      someOf({ kind: v.literal("block"), charge: yen, kwh }),
      someOf({ kind: v.literal("table"), unit, charges: v.record(matching(/^(\d{1,3}|0\.5)$/), yen) }),
      someOf({ kind: v.literal("none") }),
    ]),
    seasons: v.record(text, listOf(v.number())),
    holidays: someOf({ weekdays: listOf(text), national: flag, extra: v.nullable(listOf(text, 366)) }),
    bands: listOf(band, 12),
    discounts: listOf(extra),
    fees: listOf(extra),
    minimum: yen,
    debit_discount: yen,
    fuel: v.union([
      v.picklist(["area", "published", "none"]),
      someOf({
        alpha: weight,
        beta: weight,
        gamma: weight,
        base_price: fuelPrice,
        unit: weight,
        unit_block: v.nullable(matching(/^\d{1,2}(\.\d{1,6})?$/)),
        cap: v.nullable(fuelPrice),
        island: flag,
      }),
    ]),
    capped: v.nullable(flag),
    unverified: listOf(v.picklist(["rates", "capped", "fuel"])),
    source: v.pipe(text, v.maxLength(500)),
  });
}

/**
 * Release 0.2.0 reads `plans` and passes over `morePlans`. One version that it would not understand moves the whole
 * plan there, or it would price that version's months with the version before.
 */
export function splitForReleasedReaders(all: readonly PlanVersion[]): Record<"plans" | "morePlans", PlanVersion[]> {
  const shape = releasedVersion();
  const newer = new Set(all.filter((version) => !v.safeParse(shape, version).success).map(({ id }) => id));
  return { plans: all.filter(({ id }) => !newer.has(id)), morePlans: all.filter(({ id }) => newer.has(id)) };
}
