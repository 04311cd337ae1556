import type { RateBook } from "../book/book.js";
import { publishedPriceFor } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import type { Month } from "../domain/calendar/month.js";
import { doubtsOfMarks } from "../domain/certainty/marks.js";
import type { Plan } from "../domain/plan.js";
import { attempt, Refusal } from "../domain/refusal.js";
import { blockByKwh, blockKwh, isAreasBlock } from "./block.js";
import { type Derivation, derive } from "./derivation.js";
import { followsArea, fuelMarksOf, ownFormulaOf, planOf, ruleFor } from "./plan-rule.js";
import { missing } from "./problems.js";
import type { UnitPriceQuery } from "./query.js";
import type { SupplyRule } from "./supply-rule.js";
import { term, type Term } from "./term.js";
import { replacesFuel } from "./what-if.js";

/** The fuel term before any published price is counted, and as much of its working as is on record. */
export interface FuelPart {
  plan?: Plan;
  rule?: SupplyRule;
  derivation?: Derivation;
  fuel: Term | Refusal;
}

function withoutFormula(book: RateBook, { area, month, whatIf }: UnitPriceQuery, plan: Plan): Term | Refusal {
  if (plan.fuel === "none") return term(0, doubtsOfMarks(fuelMarksOf(plan), {}));
  if (replacesFuel(whatIf)) return missing({ code: "no-plan-formula", plan: plan.name });
  const isOnRecord = (other: Month): unknown =>
    publishedPriceFor(book, { area, plan: plan.id, supply: "low", month: other });
  return missing({
    code: "no-published-price",
    plan: plan.id,
    area,
    gap: gapIn(book, "unit-prices", month, isOnRecord),
  });
}

function hasBlockUnit(book: RateBook, query: UnitPriceQuery, plan: Plan): boolean {
  return followsArea(plan) ? isAreasBlock(book, query, plan) : Boolean(ownFormulaOf(plan)?.unit_block);
}

export function fuelPart(book: RateBook, query: UnitPriceQuery): FuelPart {
  const plan = planOf(book, query);
  if (plan?.fuel === "none" || plan?.fuel === "published") return { plan, fuel: withoutFormula(book, query, plan) };
  if (plan && query.supply === "block" && !hasBlockUnit(book, query, plan)) {
    const { fuel } = fuelPart(book, { ...query, supply: "low" });
    return { plan, fuel: fuel instanceof Refusal ? fuel : blockByKwh(fuel, blockKwh(book, query, plan)) };
  }
  const rule = attempt(() => ruleFor(book, query, plan));
  if (rule instanceof Refusal) return { plan, fuel: rule };
  const derivation = attempt(() => derive(book, query, rule));
  return derivation instanceof Refusal
    ? { plan, rule, fuel: derivation }
    : { plan, rule, derivation, fuel: derivation.fuel };
}
