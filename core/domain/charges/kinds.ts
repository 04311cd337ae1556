import type { Month } from "../calendar/month.js";
import { block } from "./basic/block.js";
import { none } from "./basic/none.js";
import { per } from "./basic/per.js";
import { steps } from "./basic/steps.js";
import { table } from "./basic/table.js";
import { monthly } from "./extras/monthly.js";
import { perKw } from "./extras/per-kw.js";
import { perKwh } from "./extras/per-kwh.js";
import { percent } from "./extras/percent.js";
import type { BasicKind, ExtraKind } from "./kind.js";
import { isByMonth } from "./price.js";

// Every kind of charge, under the `kind` that a plan file gives it. The types below follow from these two lists.

const BASIC_KINDS = { per, steps, table, block, none };

const EXTRA_KINDS = { percent, monthly, per_kwh: perKwh, per_kw: perKw };

type ChargesOf<Kinds extends Record<string, { pricer: (charge: never) => unknown }>> = {
  [Kind in keyof Kinds]: { kind: Kind } & Parameters<Kinds[Kind]["pricer"]>[0];
}[keyof Kinds];

export type BasicCharge = ChargesOf<typeof BASIC_KINDS>;

/** A discount or a fee. An optional one applies when it is named. */
export type Extra = { name: string; optional?: boolean } & ChargesOf<typeof EXTRA_KINDS>;

export const BASIC_KIND_NAMES = Object.keys(BASIC_KINDS);

export const EXTRA_KIND_NAMES = Object.keys(EXTRA_KINDS);

export function basicKindOf({ kind }: BasicCharge): BasicKind<BasicCharge> {
  return BASIC_KINDS[kind] as BasicKind<BasicCharge>;
}

export function extraKindOf({ kind }: Extra): ExtraKind<Extra> {
  return EXTRA_KINDS[kind] as ExtraKind<Extra>;
}

/** Whether the amount is set month by month, and is not on record for this one. */
export function lacksMonth(extra: Extra, month: Month): boolean {
  return "yen" in extra && isByMonth(extra.yen) && typeof extra.yen[month] !== "string";
}
