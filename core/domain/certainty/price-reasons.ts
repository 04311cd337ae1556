import type { Day } from "../calendar/day.js";
import type { Month } from "../calendar/month.js";

/** What makes a unit price an estimate. The codes and values appear in JSON, so they are permanent. */
export type PriceDoubt =
  | { code: "estimated-prices"; month: Month; tolerance: number }
  | { code: "estimated-months"; months: Month[] }
  | { code: "assumed-terms" }
  | { code: "assumed-no-subsidy" }
  | { code: "block-by-kwh"; kwh: number };

export type PriceRemark =
  | { code: "approximate-prices" }
  | { code: "confirmed-average" }
  | { code: "same-across-tolerance" }
  | { code: "new-formula"; day: Day }
  | { code: "flat-rate-leaves-out" }
  | { code: "no-previous-month"; month: Month }
  | { code: "missing-months"; months: Month[] }
  | { code: "base-changed" }
  | { code: "no-adjustment" }
  | { code: "model-bills" };
