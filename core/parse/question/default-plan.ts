import type { BillRequest } from "../../bill/request.js";
import type { RateBook } from "../../book/book.js";
import { planInForce } from "../../book/plans.js";
import { hasMinimumChargePlan } from "../../domain/areas.js";
import { isRegulated, takesContract } from "../../domain/contract.js";
import { hasGivenPrices } from "../../domain/given-prices.js";
import type { Plan } from "../../domain/plan.js";
import { plansNamed } from "../read/plan-lexicon.js";
import { fillSlot, type Words } from "../read/words.js";
import { PLAN_SLOTS } from "../slots/subject.js";
import { type Place, placeOfOther } from "./other-side.js";
import { planOfSetup } from "./use-words.js";

// A retailer's default plans. One is put among a bill's words as if the user had named it, so that all that follows,
// and the answer's own words, treat it as any named plan.

export function namesAPlan({ meanings }: Words): boolean {
  return PLAN_SLOTS.some((slot) => slot in meanings) || hasGivenPrices(meanings);
}

function fits(plan: Plan, { size, supply = "low" }: Words["meanings"]): boolean {
  if (plan.supply !== supply) return false;
  // Where every household has a contract, one that is left out is still to be asked for or worked out.
  if (!size) return "none" in plan.contracts || (!hasMinimumChargePlan(plan.area) && "A" in plan.contracts);
  const { unit, value } = size;
  return unit !== "W" && unit !== "VA" && takesContract(plan.contracts, { unit, size: Number(value) });
}

/** A plan with no prices for the month gives way to a later one in the list, but never to the regulated plan. */
function defaultPlanFor(book: RateBook, meanings: Words["meanings"], { area, month }: Place): Plan | undefined {
  const fitting = (book.defaultPlans ?? [])
    .flatMap((plan) => planOfSetup(book, { area, month, plan }) ?? [])
    .filter((plan) => fits(plan, meanings));
  return fitting.find(({ id }) => planInForce(book, area, id, { month })) ?? fitting[0];
}

/** Without a plan, the words name the regulated one. */
function naming(given: Words, plan: Plan | undefined, planChoice: Words["planChoice"]): Words {
  const words = { ...given, meanings: { ...given.meanings }, typed: { ...given.typed }, planChoice };
  if (plan) fillSlot(words, ["namedPlans", plansNamed([plan])], plan.name);
  else if ((words.meanings.supply ?? "low") === "low")
    fillSlot(words, ["regulated", true], words.typed.regulated ?? words.typed.plan ?? "regulated");
  return words;
}

/** The words with the first default plan that fits the area and the contract, unless they name a plan. */
export function withDefaultPlan(book: RateBook, words: Words, place: Place): Words {
  if (!book.defaultPlans) return words;
  const { meanings, isUtilitysSlip } = words;
  if (meanings.namedPlans || hasGivenPrices(meanings)) return { ...words, planChoice: "named" };
  // Areas are compared on their regulated plans.
  if (namesAPlan(words) || isUtilitysSlip || meanings.view === "all") return naming(words, undefined, "named");
  // A ranking reads bands with no plan named as whichever plan has them.
  if (meanings.view === "plans" && meanings.bands) return { ...words, planChoice: "default" };
  return naming(words, defaultPlanFor(book, meanings, place), "default");
}

/** The words after `vs`, with the default plan of their own area and contract where that is another plan. */
export function withOtherDefaultPlan(book: RateBook, main: Words, own: Words, request: BillRequest): Words {
  if (!book.defaultPlans) return own;
  if (own.meanings.plan && !own.meanings.namedPlans) return naming(own, undefined, "named");
  const place = placeOfOther("bill", own, request);
  const isElsewhere = place.area !== request.area;
  const isReconsidered =
    main.planChoice === "default" ? isElsewhere || own.meanings.size : isElsewhere && main.meanings.namedPlans;
  if (namesAPlan(own) || !isReconsidered) return own;
  const { size = main.meanings.size, supply = main.meanings.supply ?? "low" } = own.meanings;
  // An ampere contract is a minimum-charge plan in an area that has those.
  const mayBeBlock = !own.meanings.size && size?.unit === "A" && hasMinimumChargePlan(place.area);
  const plan =
    defaultPlanFor(book, { size, supply }, place) ?? (mayBeBlock ? defaultPlanFor(book, {}, place) : undefined);
  const isSame = plan ? plan.id === request.plan && !isElsewhere : isRegulated(request.plan) || supply !== "low";
  return isSame ? own : naming(own, plan, "default");
}
