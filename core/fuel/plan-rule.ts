import type { RateBook } from "../book/book.js";
import { planInForce } from "../book/plans.js";
import type { OwnFormula, Plan } from "../domain/plan.js";
import { weightsOf } from "./weights.js";
import { doubtsOnRow } from "./doubted-rows.js";
import { highVoltageRule } from "./high-voltage.js";
import { missing, misuse } from "./problems.js";
import type { UnitPriceQuery } from "./query.js";
import { areaRule, perOf, type Capping, type SupplyRule } from "./supply-rule.js";

/** The version that prices the query. Undefined where it names no plan. */
export function planOf(book: RateBook, query: UnitPriceQuery): Plan | undefined {
  const { area, month, supply, plan: id } = query;
  if (id === undefined) return undefined;
  const plan = planInForce(book, area, id, query);
  if (!plan) throw missing({ code: "no-plan-version", plan: id, area, month });
  if (supply === plan.supply || (supply === "block" && plan.blockKwh > 0)) return plan;
  throw misuse({ code: "plan-lacks-supply", plan: plan.name, supply });
}

export function ownFormulaOf(plan: Plan | undefined): OwnFormula | undefined {
  return typeof plan?.fuel === "object" ? plan.fuel : undefined;
}

export function followsArea(plan: Plan | undefined): boolean {
  return plan === undefined || plan.fuel === "area";
}

/** The plan's marks that concern its fuel adjustment. The others concern its charges, and the bill checks those. */
export function fuelMarksOf(plan: Plan | undefined): string[] {
  return plan?.marks.filter((mark) => mark === "fuel") ?? [];
}

/** The user's `capped` or `uncapped` wins. A plan that does not say is taken as uncapped, as most menus are. */
export function cappingOf({ uncapped }: UnitPriceQuery, plan: Plan | undefined): Capping {
  if (uncapped !== undefined || !plan) return { capped: !uncapped, isConfirmed: true };
  const { capped, marks } = plan;
  return { capped: capped ?? false, isConfirmed: typeof capped === "boolean" && !marks.includes("capped") };
}

function ownRule(query: UnitPriceQuery, plan: Plan, own: OwnFormula): SupplyRule {
  const isBlock = query.supply === "block";
  const formula = { basePrice: Number(own.base_price), baseUnit: (isBlock && own.unit_block) || own.unit };
  const cap = own.cap && !query.uncapped ? Number(own.cap) : undefined;
  const { capped, isConfirmed } = cappingOf(query, plan);
  const lacksCap = !own.cap && !query.uncapped && (capped || own.cap === null);
  const isCapInDoubt = cap !== undefined && !isConfirmed && plan.marks.includes("capped");
  return {
    weights: weightsOf(own),
    formula: { ...formula, cap },
    otherReading: isCapInDoubt ? formula : undefined,
    per: perOf(query.supply),
    unitColumn: isBlock ? "unit_block" : "unit",
    marks: [],
    doubts: lacksCap ? [{ code: "unverified", field: "cap" }] : [],
  };
}

/** For the area, or for a plan that has a formula. */
export function ruleFor(book: RateBook, query: UnitPriceQuery, plan: Plan | undefined): SupplyRule {
  const own = ownFormulaOf(plan);
  const rule =
    plan && own
      ? ownRule(query, plan, own)
      : (highVoltageRule(book, query) ?? areaRule(book, query, cappingOf(query, plan)));
  rule.marks.push(...fuelMarksOf(plan));
  if (plan) rule.doubts.push(...doubtsOnRow(book, "plans", plan, query.month));
  return rule;
}
