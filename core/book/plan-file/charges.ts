import * as z from "zod/mini";
import type { BasicCharge, Extra } from "../../domain/charges/kinds.js";
import { isByMonth, type MonthlyPrice } from "../../domain/charges/price.js";
import type { PlanVersion } from "../../domain/plan.js";
import type { Breaches, PlanValueKind } from "./faults.js";
import { asNumber, cell, flag, keys, kwh, list, name, rising, size, unit, upTo, yen } from "./values.js";

// How a plan file writes each kind of charge, and what must hold between its values.

interface Format<Charge> {
  shape: z.ZodMiniType<Charge> & z.core.$ZodTypeDiscriminable;
  /** Paths start at the charge. */
  breaches?: (charge: Charge, plan: PlanVersion) => Breaches;
}

type Formats<Charge extends { kind: string }> = { [Kind in Charge["kind"]]: Format<Charge & { kind: Kind }> };

const BASIC_FORMATS: Formats<BasicCharge> = {
  per: { shape: keys({ kind: z.literal("per"), per: cell("basicPer"), rate: yen }) },
  steps: {
    shape: keys({
      kind: z.literal("steps"),
      unit,
      steps: list(keys({ up_to: asNumber(size), charge: yen }), 1),
      over_rate: z.optional(yen),
    }),
    breaches: ({ steps }) => rising(steps, "steps"),
  },
  block: {
    shape: keys({ kind: z.literal("block"), charge: yen, kwh }),
    *breaches(block, { bands }) {
      if (bands.length > 1) yield ["blockWithBands", "kind"];
      if (block.kwh >= (bands[0]?.tiers?.[0]?.up_to ?? Infinity)) yield ["blockPastTier", "kwh"];
    },
  },
  table: {
    shape: keys({ kind: z.literal("table"), unit, charges: z.record(size, yen, "keys") }),
    *breaches({ charges }) {
      if (Object.keys(charges).length === 0) yield ["missing", "charges"];
    },
  },
  none: { shape: keys({ kind: z.literal("none") }) },
};

const optional = z.optional(flag);
const percent = z.nullable(upTo("percent", 100, /^\d{1,3}(\.\d\d?)?$/));

function byMonth(kind: "yen" | "rate"): z.ZodMiniType<MonthlyPrice> {
  const price = z.nullable(cell(kind));
  return z.union([price, z.record(cell("month"), price, kind)], kind);
}

function* someMonth({ yen }: { yen: MonthlyPrice }): Breaches {
  if (isByMonth(yen) && Object.keys(yen).length === 0) yield ["missing", "yen"];
}

const EXTRA_FORMATS: Formats<Extra> = {
  percent: { shape: keys({ name, kind: z.literal("percent"), percent, cap: z.optional(yen), optional }) },
  per_kwh: { shape: keys({ name, kind: z.literal("per_kwh"), yen: byMonth("rate"), optional }), breaches: someMonth },
  monthly: { shape: keys({ name, kind: z.literal("monthly"), yen: byMonth("yen"), optional }), breaches: someMonth },
  per_kw: { shape: keys({ name, kind: z.literal("per_kw"), yen: byMonth("yen"), optional }), breaches: someMonth },
};

function anyOf<Charge extends { kind: string }>(formats: Formats<Charge>, kind: PlanValueKind): z.ZodMiniType<Charge> {
  const shapes = (Object.values(formats) as Format<Charge>[]).map(({ shape }) => shape);
  return z.discriminatedUnion("kind", shapes as [Format<Charge>["shape"]], kind);
}

export const basicShape = anyOf(BASIC_FORMATS, "basicKind");

export const extraShape = anyOf(EXTRA_FORMATS, "extraKind");

export function* chargeBreaches(plan: PlanVersion): Breaches {
  const charges = [
    { charge: plan.basic, format: BASIC_FORMATS[plan.basic.kind], path: ["basic"] },
    ...(["discounts", "fees"] as const).flatMap((key) =>
      (plan[key] ?? []).map((charge, index) => ({ charge, format: EXTRA_FORMATS[charge.kind], path: [key, index] })),
    ),
  ];
  for (const { charge, format, path } of charges) {
    const { breaches } = format as Format<unknown>;
    for (const [rule, ...rest] of breaches?.(charge, plan) ?? []) yield [rule, ...path, ...rest];
  }
}
