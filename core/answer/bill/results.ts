import type { LineId } from "../../bill/charges.js";
import type { CauseId } from "../../report/compare.js";
import type { Priced } from "../priced.js";
import type { CheckResult } from "./check-result.js";
export interface BillResult extends Priced<"bill"> {
  plan: string;
  kwh: string;
  /** Where the use was given by band. */
  bands?: { id: string; kwh: string }[];
  total: string;
  /** The consumption tax in the total (消費税等相当額). */
  tax: string;
  /** They add up to the total exactly. A split month has a set for each `period`. */
  lines: { id: LineId; name?: string; amount: string; period?: { first: string; last: string } }[];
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

export type AnyBillResult = BillResult | CompareResult | CheckResult | KwhResult;
