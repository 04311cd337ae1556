import type { AnyBillResult } from "./bill/results.js";
import type { FactResult } from "./facts/results.js";
import type { PriceResult } from "./price/results.js";
import type { Failure } from "./priced.js";
import type { UpkeepResult } from "./upkeep/results.js";

// The JSON that programs read. Amounts are decimal strings. Fields are only ever added.

export interface HelpResult {
  ok: true;
  kind: "help";
  examples: string[];
}

export type Result = Failure | PriceResult | AnyBillResult | FactResult | UpkeepResult | HelpResult;
