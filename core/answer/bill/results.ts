import type { LineId } from "../../bill/line.js";
import type { Area } from "../../domain/areas.js";
import type { CauseId } from "../../report/compare.js";
import type { Failure, Priced } from "../priced.js";
import type { CheckResult } from "./check-result.js";
import type { SlipResult } from "./slip-result.js";
export interface BillResult extends Priced<"bill">, SlipResult {
  plan: string;
  kwh: string;
  /** Where the use was given by band. */
  bands?: { id: string; kwh: string }[];
  /** Where the use was given by season. */
  seasons?: { band?: string; season: string; kwh: string }[];
  total: string;
  /** The consumption tax in the total (消費税等相当額). */
  tax: string;
  /** They add up to the total exactly. A split month has a set for each `period`. Only a plan's own `fee` has a name. */
  lines: {
    id: LineId;
    name?: string;
    amount: string;
    period?: { first: string; last: string };
    /** On given prices: the amount, or its rate, is the caller's. */
    given?: true;
  }[];
  /** Beside a what-if. */
  real?: BillResult | null;
}

export interface CompareResult extends Priced<"compare"> {
  otherMonth: string;
  plan: string;
  otherPlan: string;
  total: string;
  otherTotal: string;
  difference: string;
  causes: { id: CauseId; amount: string }[];
  script: string;
}

export interface KwhResult extends Priced<"kwh"> {
  plan: string;
  kwh: string;
  highestKwh: string;
  total: string;
  matches: boolean;
  nearest: { kwh: string; total: string }[];
}

export interface BillsResult extends Priced<"bills"> {
  /** Null where a month could not be priced, and absent for areas. */
  total?: string | null;
  results: (BillResult | (Failure & { area: Area; month: string }))[];
}

export interface PlansResult extends Priced<"plans"> {
  /** Null where the customer's plan is not known or could not be priced. */
  current: string | null;
  /** Null where the lowest totals tie or their ranges overlap. */
  cheapest: string | null;
  /** Cheapest first. `saving` is the current plan's total less this one's. */
  results: (Pick<Priced<"plans">, "estimated" | "range" | "notes" | "reasons"> & {
    plan: string;
    name: string;
    retailer?: string;
    total: string;
    saving: string | null;
  })[];
  skipped: { plan: string; name: string; code: string; why: string }[];
}

export interface PlanListResult {
  ok: true;
  kind: "plan-list";
  plans: {
    plan: string;
    area: Area;
    name: string;
    aliases: string[];
    retailer?: string;
    bands: { id: string; name?: string }[];
    versions: { from: string; to: string | null }[];
  }[];
}

export type AnyBillResult =
  BillResult | BillsResult | PlansResult | PlanListResult | CompareResult | CheckResult | KwhResult;
