import type { Gap } from "../book/missing.js";
import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import type { Millis } from "../domain/money/millis.js";
import { Refusal } from "../domain/refusal.js";
import type { FlatKind, Supply } from "../domain/supply.js";

type Missing =
  | { code: "no-fuel-prices"; gap: Gap }
  | { code: "no-formula"; gap: Gap; area: Area }
  | { code: "no-base-unit"; gap: Gap; area: Area; supply: Supply }
  | { code: "no-island-block"; gap: Gap; area: Area }
  | { code: "no-block-size"; gap: Gap; area: Area }
  | { code: "no-subsidy"; gap: Gap }
  | { code: "island-needs-crude"; month: Month }
  | { code: "no-island-price"; month: Month }
  | { code: "no-market-prices"; gap: Gap; area: Area }
  | { code: "no-market-formula"; area: Area; month: Month }
  | { code: "no-published-price"; gap: Gap; area: Area; plan: string }
  | { code: "only-net-published"; month: Month; net: Millis }
  | { code: "net-not-itemised" }
  | { code: "no-flat-rate-net" }
  | { code: "no-plan-version"; plan: string; area: Area; month: Month }
  | { code: "no-plan-formula"; plan: string };

type Misuse =
  | { code: "fuel-price-out-of-range"; word: string }
  | { code: "needs-exchange-rate"; word: string }
  | { code: "plan-lacks-supply"; plan: string; supply: Supply }
  | { code: "no-market-term"; area: Area; month: Month; supply: Supply }
  | { code: "flat-needs-size"; kind: FlatKind }
  | { code: "flat-needs-days"; kind: FlatKind }
  | { code: "flat-too-large"; kind: FlatKind; size: string; limit: string };

export type OutlookProblem =
  { code: "past-outlook"; month: Month; last: Month } | { code: "market-not-forecast"; area: Area };

/** Why a price is refused. */
export type PriceProblem = Missing | Misuse;

export function missing(problem: Missing | OutlookProblem): Refusal {
  return new Refusal("not-on-record", problem);
}

export function misuse(problem: Misuse, example?: string): Refusal {
  return new Refusal("bad-input", problem, example);
}
