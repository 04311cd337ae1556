import * as z from "zod/mini";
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

const matching = (pattern: RegExp): z.ZodMiniString => z.string().check(z.regex(pattern));
const listOf = (item: z.ZodMiniType, most = 20): z.ZodMiniType => z.array(item).check(z.maxLength(most));
const someOf = (shape: z.core.$ZodLooseShape): z.ZodMiniType => z.partial(z.strictObject(shape));

/** Release 0.2.0's keys, kinds and limits. Made on demand, since only a server needs it. */
function releasedVersion(): z.ZodMiniType {
  const [text, flag, unit] = [z.string(), z.boolean(), z.enum(["A", "kVA", "kW"])];
  const name = text.check(z.maxLength(75));
  const start = matching(/^\d{4}-\d\d(-\d\d)?$/);
  const yen = z.nullable(matching(/^\d{1,5}(\.\d\d?)?$/));
  const rate = z.nullable(matching(/^\d{1,3}(\.\d\d?)?$/));
  const kwh = z.number().check(z.lte(99_999));
  const size = z.number().check(z.lte(999));
  const weight = matching(/^\d(\.\d{1,6})?$/);
  const fuelPrice = matching(/^([1-9]\d{3,5}|1000000)$/);
  const extra = z.union([
    someOf({ name, kind: z.literal("percent"), percent: rate, cap: yen, optional: flag }),
    someOf({ name, kind: z.literal("per_kwh"), yen: rate, optional: flag }),
    someOf({ name, kind: z.enum(["monthly", "per_kw"]), yen, optional: flag }),
  ]);
  const band = someOf({
    id: matching(
      /^(?!(plan|fuel|fuel-block|days|pf|crude|lng|coal|avg|fx|market|price|net|bill|subsidy)$)[a-z][a-z0-9_-]{0,29}$/,
    ),
    name,
    when: listOf(someOf({ days: z.enum(["all", "weekday", "holiday"]), hours: matching(/^\d\d?-\d\d?$/) })),
    rate,
    rates: z.record(text, rate),
    tiers: listOf(someOf({ up_to: z.nullable(kwh), rate })),
  });
  return someOf({
    id: matching(/^[a-z][a-z0-9._-]{0,49}$/),
    name,
    aliases: listOf(name),
    retailer: name,
    area: matching(/^(hokkaido|tohoku|tokyo|chubu|hokuriku|kansai|chugoku|shikoku|kyushu|okinawa)$/),
    from: start,
    to: start,
    basic: z.union([
      someOf({ kind: z.literal("per"), per: z.enum(["10A", "kVA", "kW"]), rate: yen }),
      someOf({ kind: z.literal("steps"), unit, steps: listOf(someOf({ up_to: size, charge: yen })), over_rate: yen }),
      someOf({ kind: z.literal("block"), charge: yen, kwh }),
      someOf({ kind: z.literal("table"), unit, charges: z.record(matching(/^(\d{1,3}|0\.5)$/), yen) }),
      someOf({ kind: z.literal("none") }),
    ]),
    seasons: z.record(text, listOf(z.number())),
    holidays: someOf({ weekdays: listOf(text), national: flag, extra: z.nullable(listOf(text, 366)) }),
    bands: listOf(band, 12),
    discounts: listOf(extra),
    fees: listOf(extra),
    minimum: yen,
    debit_discount: yen,
    fuel: z.union([
      z.enum(["area", "published", "none"]),
      someOf({
        alpha: weight,
        beta: weight,
        gamma: weight,
        base_price: fuelPrice,
        unit: weight,
        unit_block: z.nullable(matching(/^\d{1,2}(\.\d{1,6})?$/)),
        cap: z.nullable(fuelPrice),
        island: flag,
      }),
    ]),
    capped: z.nullable(flag),
    unverified: listOf(z.enum(["rates", "capped", "fuel"])),
    source: text.check(z.maxLength(500)),
  });
}

/**
 * Release 0.2.0 reads `plans` and passes over `morePlans`. One version that it would not understand moves the whole
 * plan there, or it would price that version's months with the version before.
 */
export function splitForReleasedReaders(all: readonly PlanVersion[]): Record<"plans" | "morePlans", PlanVersion[]> {
  const shape = releasedVersion();
  const newer = new Set(all.filter((version) => !shape.safeParse(version).success).map(({ id }) => id));
  return { plans: all.filter(({ id }) => !newer.has(id)), morePlans: all.filter(({ id }) => newer.has(id)) };
}
