import type { Area } from "../areas.js";
import type { Millis } from "../money/millis.js";
import type { Day } from "../calendar/day.js";
import type { Month } from "../calendar/month.js";

export type DoubtedTable = "fuel-prices" | "schemes" | "high-voltage" | "tariffs" | "plans";

/** What makes a unit price an estimate. The codes and values appear in JSON, so they are permanent. */
export type PriceDoubt =
  | { code: "estimated-prices"; month: Month; tolerance: number }
  | { code: "estimated-months"; months: Month[] }
  | { code: "assumed-terms" }
  | { code: "assumed-no-subsidy" }
  | { code: "block-by-kwh"; kwh: number }
  | { code: "unconfirmed-formula"; area: Area; confirmedFrom: Month | null }
  | { code: "unconfirmed-market"; area: Area; confirmedFrom: Month | null }
  | { code: "off-formula"; area: Area; month: Month }
  | { code: "doubted-row"; table: DoubtedTable; area: Area; month: Month; figure: string };

/** What an outlook takes to go on unchanged: one calendar month's imports, or one bill's fuel prices. */
export interface Held {
  holds: "imports" | "prices";
  of: Month;
}

/** What an outlook assumes, besides the subsidy and the surcharge. `from` is the first month that has no range. */
export type OutlookDoubt =
  ({ code: "outlook" } & Held) | ({ code: "scenario"; from: Month } & Held) | { code: "assumed-tariff" };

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
  | { code: "published"; isNet: boolean; isPrice: boolean }
  | { code: "not-as-derived"; derived: Millis }
  | { code: "net-not-as-summed"; sum: Millis }
  | { code: "older-contracts" }
  | { code: "model-proposed"; area: Area; parameters: string }
  | { code: "has-first-day" }
  | { code: "one-window" }
  | { code: "own-market" }
  | { code: "some-lack-market" }
  | { code: "some-model-proposed" }
  | { code: "approximate-causes" }
  | { code: "amount-without-block" }
  | { code: "estimated-high-voltage" }
  | { code: "model-bills" };
