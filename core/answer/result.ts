import type { LineId } from "../bill/charges.js";
import type { Area } from "../domain/areas.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import type { RefusalCode } from "../domain/refusal.js";
import type { Supply } from "../domain/supply.js";
import type { ExplanationId } from "../report/check.js";
import type { CauseId } from "../report/compare.js";
import type { NoticeRowId } from "../report/notice.js";

// The JSON that programs read. Amounts are decimal strings. Fields are only ever added.

export interface Failure {
  ok: false;
  error: { code: RefusalCode; message: string };
}

export interface Priced<Kind extends string> {
  ok: true;
  kind: Kind;
  area: Area;
  month: string;
  estimated: boolean;
  /** Why it is an estimate, then anything else worth knowing. */
  notes: string[];
  /** One for each doubt in `notes`: a code and its values. */
  reasons: Doubt[];
  /** Of the headline figure, where it has one. */
  range?: { low: string; high: string };
  /** Set where the prices are the user's own. */
  whatIf?: true;
}

export interface UnitPriceResult extends Priced<"unit-price"> {
  supply: Supply;
  uncapped: boolean;
  window: { first: string; last: string };
  averageFuelPrice: string;
  /** Null where none applies. */
  cap: string | null;
  unitPrice: string;
  /** These three are null where they are not on record, as for flat-rate items. */
  island: string | null;
  subsidy: string | null;
  net: string | null;
  /** In `all`. */
  modelBill?: { total: string; estimated: boolean } | null;
  /** Beside a what-if. */
  real?: UnitPriceResult | null;
}

export interface ListResult extends Priced<"all" | "trend"> {
  results: (UnitPriceResult | (Failure & { area: Area; month: string }))[];
}

export interface NoticeResult extends Priced<"notice"> {
  rows: { id: NoticeRowId; previous: string | null; current: string; difference: string | null; estimated: boolean }[];
}

export interface FlatRateResult extends Priced<"flat-rate"> {
  item: Supply;
  unitPrice: string;
  amount: string;
}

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

export interface CheckResult extends Priced<"check"> {
  total: string;
  quoted: string;
  gap: string;
  matches: boolean;
  withinRange: boolean;
  explanations: { id: ExplanationId; description: string; command: string }[];
}

export interface KwhResult extends Priced<"kwh"> {
  kwh: string;
  highestKwh: string;
  total: string;
  matches: boolean;
  nearest: { kwh: string; total: string }[];
}

export interface HelpResult {
  ok: true;
  kind: "help";
  examples: string[];
}

export interface StatusResult {
  ok: true;
  kind: "status";
  version: string;
  reach: Record<string, string>;
  estimatedMonths: string[];
  changes: { number: number; at: string; who: string; what: string; undone: boolean }[];
}

export interface ChangeResult {
  ok: true;
  kind: "set" | "undo";
  what: string;
  saved: boolean;
  warnings: string[];
  preview?: UnitPriceResult;
}

export type Result =
  | Failure
  | UnitPriceResult
  | ListResult
  | NoticeResult
  | FlatRateResult
  | BillResult
  | CompareResult
  | CheckResult
  | KwhResult
  | HelpResult
  | StatusResult
  | ChangeResult;
