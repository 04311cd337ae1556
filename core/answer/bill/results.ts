import type { LineId } from "../../bill/charges.js";
import type { CauseId } from "../../report/compare.js";
import type { Priced } from "../priced.js";
import type { CheckResult } from "./check-result.js";
export interface BillResult extends Priced<"bill"> {
  kwh: string;
  total: string;
  /** They add up to the total exactly. A split month has a set for each `period`. */
  lines: { id: LineId; amount: string; period?: { first: string; last: string } }[];
  /** Beside a what-if. */
  real?: BillResult | null;
}

export interface CompareResult extends Priced<"compare"> {
  otherMonth: string;
  total: string;
  otherTotal: string;
  difference: string;
  causes: { id: CauseId; amount: string }[];
  script: string;
}

export interface KwhResult extends Priced<"kwh"> {
  kwh: string;
  highestKwh: string;
  total: string;
  matches: boolean;
  nearest: { kwh: string; total: string }[];
}

export type AnyBillResult = BillResult | CompareResult | CheckResult | KwhResult;
