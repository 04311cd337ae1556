import * as v from "valibot";
import type { BasicCharge, Extra } from "../../domain/charges/kinds.js";
import { isByMonth, type MonthlyPrice } from "../../domain/charges/price.js";
import type { PlanVersion } from "../../domain/plan.js";
import type { Breaches, PlanValueKind } from "./faults.js";
import {
  asNumber,
  cell,
  flag,
  keys,
  kwh,
  list,
  mapping,
  name,
  record,
  rising,
  type Shape,
  size,
  unit,
  upTo,
  valueOrKeys,
  yen,
} from "./values.js";

// How a plan file writes each kind of charge, and what must hold between its values.

interface Format<Charge> {
  shape: Shape<Charge>;
  /** Paths start at the charge. */
  breaches?: (charge: Charge, plan: PlanVersion) => Breaches;
}

type Formats<Charge extends { kind: string }> = { [Kind in Charge["kind"]]: Format<Charge & { kind: Kind }> };

const BASIC_FORMATS: Formats<BasicCharge> = {
  per: { shape: keys({ kind: v.literal("per"), per: cell("basicPer"), rate: yen }) },
  steps: {
    shape: keys({
      kind: v.literal("steps"),
      unit,
      steps: list(keys({ up_to: asNumber(size), charge: yen }), 1),
      over_rate: v.optional(yen),
    }),
    breaches: ({ steps }) => rising(steps, "steps"),
  },
  block: {
    shape: keys({ kind: v.literal("block"), charge: yen, kwh }),
    *breaches(block, { bands }) {
      if (bands.length > 1) yield ["blockWithBands", "kind"];
      if (block.kwh >= (bands[0]?.tiers?.[0]?.up_to ?? Infinity)) yield ["blockPastTier", "kwh"];
    },
  },
  table: {
    shape: keys({ kind: v.literal("table"), unit, charges: record(size, yen, "keys") }),
    *breaches({ charges }) {
      if (Object.keys(charges).length === 0) yield ["missing", "charges"];
    },
  },
  none: { shape: keys({ kind: v.literal("none") }) },
};

const optional = v.optional(flag);
const percent = v.nullable(upTo("percent", 100, /^\d{1,3}(\.\d\d?)?$/));

function byMonth(kind: "yen" | "rate"): Shape<MonthlyPrice> {
  const price = v.nullable(cell(kind));
  return valueOrKeys(price, record(cell("month"), price, kind));
}

function* someMonth({ yen }: { yen: MonthlyPrice }): Breaches {
  if (isByMonth(yen) && Object.keys(yen).length === 0) yield ["missing", "yen"];
}

const EXTRA_FORMATS: Formats<Extra> = {
  percent: { shape: keys({ name, kind: v.literal("percent"), percent, cap: v.optional(yen), optional }) },
  per_kwh: { shape: keys({ name, kind: v.literal("per_kwh"), yen: byMonth("rate"), optional }), breaches: someMonth },
  monthly: { shape: keys({ name, kind: v.literal("monthly"), yen: byMonth("yen"), optional }), breaches: someMonth },
  per_kw: { shape: keys({ name, kind: v.literal("per_kw"), yen: byMonth("yen"), optional }), breaches: someMonth },
};

function anyOf<Charge extends { kind: string }>(formats: Formats<Charge>, kind: PlanValueKind): Shape<Charge> {
  const shapes = new Map<unknown, Shape<Charge>>(
    Object.entries<unknown>(formats).map(([name, format]) => [name, (format as Format<Charge>).shape]),
  );
  const unknownKind = v.pipe(v.object({ kind: v.never(kind) }), v.never());
  return mapping(kind, (given) => shapes.get(given.kind) ?? unknownKind);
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
