import type { Day } from "../calendar/day.js";
import type { Month } from "../calendar/month.js";
import type { Millis } from "../money/millis.js";

/** What makes a bill an estimate, besides its prices. The codes and values appear in JSON, so they are permanent. */
export type BillDoubt =
  | { code: "assumed-surcharge" }
  | { code: "split-without-dates"; day: Day }
  | { code: "prices-changed"; day: Day }
  | { code: "split-by-dates"; day: Day }
  | { code: "part-month"; days: number; of: number }
  | { code: "long-period"; days: number; of: number }
  | { code: "may-be-next-month"; month: Month }
  | { code: "seasons-without-dates" }
  | { code: "seasons-by-days" }
  | { code: "minimum-then-discount" }
  | { code: "power-factor-unused" }
  | { code: "high-voltage-unused" }
  | { code: "basic-rounding" }
  | { code: "price-may-not-be-net" }
  | { code: "meter-rounding" }
  | { code: "unknown-holidays" }
  | { code: "unpriced-lines"; count: number }
  | { code: "assumed-area-fuel"; uncapped: boolean }
  | { code: "assumed-half-basic" }
  | { code: "block-guessed" };

export type BillRemark =
  | { code: "standard-power-factor" }
  | { code: "no-power-factor" }
  | { code: "no-seasons" }
  | { code: "given-prices"; isRate: { basic: boolean; energy: boolean }; hasFuel: boolean }
  | { code: "rebate-left"; yen: number }
  | { code: "debit-included"; amount: Millis }
  | { code: "read-as-formula-price"; price: Millis }
  | { code: "net-equals-formula-price"; price: Millis }
  | { code: "slip-price-own-month" };
