import type { RateBook } from "../book/book.js";
import type { When } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import { planInForce, planStartedBy, versionsOf } from "../book/plans.js";
import type { Area } from "../domain/areas.js";
import { isRegulated, planFor, type ContractUnit, type TariffPlan } from "../domain/contract.js";
import type { Plan } from "../domain/plan.js";
import { missing, misuse } from "./problems.js";

/** The plan of a request that names none. */
export function requireRegulatedPlan(area: Area, unit: ContractUnit): TariffPlan {
  const plan = planFor(area, unit);
  if (plan) return plan;
  throw misuse({ code: unit === "none" ? "needs-contract" : "no-ampere-contracts", area });
}

export function requireVersion(book: RateBook, area: Area, id: string, when: When): Plan {
  const plan = planInForce(book, area, id, when);
  if (plan) return plan;
  const gap = gapIn(book, "tariffs", when.month, (month) => planInForce(book, area, id, { month }));
  if (isRegulated(id)) throw missing({ code: "no-tariff", area, plan: id, day: when.day, gap });
  const ended = planStartedBy(book, area, id, when);
  if (ended?.to) throw missing({ code: "plan-ended", name: ended.name, to: ended.to, gap });
  const [first] = versionsOf(book, area, id);
  if (first) throw missing({ code: "plan-not-started", name: first.name, from: first.from, gap });
  throw misuse({ code: "plan-not-in-area", name: id, area });
}
