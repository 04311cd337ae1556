import type { Gap } from "../book/missing.js";
import type { Area } from "../domain/areas.js";
import type { Day } from "../domain/calendar/day.js";
import type { Month } from "../domain/calendar/month.js";
import type { Contract, ContractUnit, TariffPlan } from "../domain/contract.js";
import type { Millis } from "../domain/money/millis.js";
import type { Band, Plan } from "../domain/plan.js";
import { Refusal } from "../domain/refusal.js";

type Missing =
  | { code: "no-surcharge" | "no-tariff-yet"; gap: Gap }
  | { code: "no-tariff"; gap: Gap; area: Area; plan: TariffPlan; day?: Day }
  | { code: "plan-ended"; gap: Gap; name: string; to: string }
  | { code: "plan-not-started"; gap: Gap; name: string; from: string }
  | { code: "no-high-voltage-price"; area: Area; month: Month; lacksOnlyMarket: boolean }
  | { code: "fee-not-on-record"; name: string; fee: string; month: Month }
  | { code: "price-unknown"; name: string };

type Misuse =
  | { code: "needs-contract"; area: Area }
  | { code: "no-ampere-contracts"; area: Area }
  | { code: "plan-not-in-area"; name: string; area: Area }
  | { code: "contract-not-for-plan"; name: string; units: ContractUnit[] }
  | { code: "size-not-for-plan"; plan: Plan; contract: Contract }
  | { code: "discount-not-for-plan"; plan: Plan; discount: string; offered: string[] }
  | { code: "needs-bands"; name: string; bands: Band[] }
  | { code: "season-not-for-plan"; name: string; season: string; seasons: string[] }
  | { code: "season-not-in-bill"; season: string; covered: readonly string[] }
  | { code: "seasons-need-band"; name: string; bands: string[]; season: string }
  | { code: "seasons-disagree"; band?: string; given: number; kwh: number }
  | { code: "no-block"; name: string }
  | { code: "needs-meter-file" }
  | { code: "move-needs-days" }
  | { code: "amount-needs-kwh" }
  | { code: "days-disagree"; supplied: number; dated: number }
  | { code: "days-past-period"; supplied: number; of: number }
  | { code: "slip-price-too-low"; price: Millis }
  | { code: "supply-not-for-plan"; plan: Plan }
  | { code: "needs-power-factor" }
  | { code: "charge-past-limit"; yen: number }
  | { code: "total-past-limit"; total: number; kwh: number };

/** Why a bill is refused. */
export type BillProblem = Missing | Misuse;

export function missing(problem: Missing): Refusal {
  return new Refusal("not-on-record", problem);
}

export function misuse(problem: Misuse, example?: string): Refusal {
  return new Refusal("bad-input", problem, example);
}
