import * as z from "zod/mini";
import { WEEKDAYS, type PlanVersion } from "../../domain/plan.js";
import { isCell, type CellKind, type CellValue } from "../cells.js";
import type { PlanValueKind } from "./faults.js";
import { PLAN_LIMITS } from "./limits.js";

// What each value of a plan file may be by itself. An issue's message is the kind of value that was expected.

/** YAML reads `18.37` as a number, and so too a name such as `100`. */
function text<Value extends string = string>(
  kind: PlanValueKind,
  fits: (value: string) => boolean,
): z.ZodMiniType<Value> {
  return z.pipe(
    z.transform((value) => (typeof value === "number" ? String(value) : value)),
    z.custom<Value>((value) => typeof value === "string" && fits(value), kind),
  );
}

function cell<Kind extends CellKind & PlanValueKind>(kind: Kind): z.ZodMiniType<CellValue<Kind>> {
  return text(kind, (value) => isCell(kind, value));
}

function matching(kind: PlanValueKind, pattern: RegExp): z.ZodMiniType<string> {
  return text(kind, (value) => pattern.test(value));
}

function oneOf<const Word extends string>(kind: PlanValueKind, words: readonly Word[]): z.ZodMiniType<Word> {
  return text(kind, (value) => words.includes(value as Word));
}

function upTo(kind: PlanValueKind, most: number, pattern = /^\d+$/): z.ZodMiniType<string> {
  return text(kind, (value) => pattern.test(value) && Number(value) > 0 && Number(value) <= most);
}

function asNumber(digits: z.ZodMiniType<string>): z.ZodMiniType<number> {
  return z.pipe(digits, z.transform(Number));
}

function list<Item>(
  item: z.ZodMiniType<Item>,
  least: 0 | 1,
  most: number = PLAN_LIMITS.listItems,
): z.ZodMiniType<Item[]> {
  return z.array(item, "list").check(z.minLength(least, "list"), z.maxLength(most));
}

function keys<Shape extends z.core.$ZodLooseShape>(shape: Shape): z.ZodMiniObject<Shape, z.core.$strict> {
  return z.strictObject(shape, "keys");
}

const yen = z.nullable(cell("yen"));
const rate = z.nullable(cell("rate"));
const flag = z.boolean("boolean");
const name = text(
  "name",
  (value) => value.trim() !== "" && value.length <= PLAN_LIMITS.nameLength && !/\p{Cc}/u.test(value),
);
const season = matching("season", /^\p{L}[\p{L}\d_-]{0,29}$/u);
const size = upTo("size", PLAN_LIMITS.contractSize, /^([1-9]\d*|0\.5)$/);
const kwh = asNumber(upTo("kwh", PLAN_LIMITS.tierKwh));
const unit = oneOf("unit", ["A", "kVA", "kW"]);
const weight = matching("weight", /^\d(\.\d{1,6})?$/);

const basic = z.discriminatedUnion(
  "kind",
  [
    keys({ kind: z.literal("per"), per: cell("basicPer"), rate: yen }),
    keys({
      kind: z.literal("steps"),
      unit,
      steps: list(keys({ up_to: asNumber(size), charge: yen }), 1),
      over_rate: z.optional(yen),
    }),
    keys({ kind: z.literal("block"), charge: yen, kwh }),
    keys({ kind: z.literal("table"), unit, charges: z.record(size, yen, "keys") }),
    keys({ kind: z.literal("none") }),
  ],
  "basicKind",
);

const band = keys({
  id: matching("bandId", /^[a-z][a-z0-9_-]{0,29}$/),
  name: z.optional(name),
  when: z.optional(list(keys({ days: oneOf("days", ["all", "weekday", "holiday"]), hours: cell("hours") }), 1)),
  rate: z.optional(rate),
  rates: z.optional(z.record(season, rate, "keys")),
  tiers: z.optional(list(keys({ up_to: z.nullable(kwh), rate }), 1)),
});

const extra = z.discriminatedUnion(
  "kind",
  [
    keys({
      name,
      kind: z.literal("percent"),
      percent: z.nullable(upTo("percent", 100, /^\d{1,3}(\.\d\d?)?$/)),
      cap: z.optional(yen),
      optional: z.optional(flag),
    }),
    keys({ name, kind: z.literal("per_kwh"), yen: rate, optional: z.optional(flag) }),
    keys({ name, kind: z.enum(["monthly", "per_kw"]), yen, optional: z.optional(flag) }),
  ],
  "extraKind",
);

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

/** Its output has the keys in this order and every price as text, however the file had them. */
export const versionShape: z.ZodMiniType<PlanVersion> = keys({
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
  basic,
  seasons: z.optional(z.record(season, list(asNumber(upTo("monthOfYear", 12)), 1), "keys")),
  holidays: z.optional(
    keys({
      weekdays: z.optional(list(oneOf("weekday", WEEKDAYS), 0)),
      national: z.optional(flag),
      extra: z.nullish(list(dayOfYear, 0, 366)),
    }),
  ),
  bands: list(band, 1, PLAN_LIMITS.bands),
  discounts: z.optional(list(extra, 0)),
  fees: z.optional(list(extra, 0)),
  minimum: z.optional(yen),
  debit_discount: z.optional(yen),
  fuel: z.union([z.enum(["area", "published", "none"]), ownFormula], "fuel"),
  capped: z.nullish(flag),
  unverified: z.optional(list(oneOf("mark", ["rates", "capped", "fuel"]), 0)),
  source: z.optional(cell("text")),
});
