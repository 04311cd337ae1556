import type { Gap } from "../book/missing.js";
import type { Area } from "../domain/areas.js";
import type { Day } from "../domain/calendar/day.js";
import type { TariffPlan } from "../domain/contract.js";
import type { Millis } from "../domain/money/millis.js";
import { Refusal } from "../domain/refusal.js";

type Missing =
  { code: "no-surcharge"; gap: Gap } | { code: "no-tariff"; gap: Gap; area: Area; plan: TariffPlan; day?: Day };

type Misuse =
  | { code: "needs-contract"; area: Area }
  | { code: "no-ampere-contracts"; area: Area }
  | { code: "days-disagree"; supplied: number; dated: number }
  | { code: "days-past-period"; supplied: number; of: number }
  | { code: "slip-price-too-low"; price: Millis }
  | { code: "total-past-limit"; total: number };

/** Why a bill is refused. */
export type BillProblem = Missing | Misuse;

export function missing(problem: Missing): Refusal {
  return new Refusal("not-on-record", problem);
}

export function misuse(problem: Misuse, example?: string): Refusal {
  return new Refusal("bad-input", problem, example);
}
