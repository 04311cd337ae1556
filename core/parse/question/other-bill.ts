import { hasExtra, hasSameHours } from "../../bill/fit.js";
import type { BillRequest } from "../../bill/request.js";
import type { RateBook } from "../../book/book.js";
import { type Area, hasMinimumChargePlan } from "../../domain/areas.js";
import { addMonths, type Month } from "../../domain/calendar/month.js";
import { type Plan, unitsOf } from "../../domain/plan.js";
import { allowOnly, refuseTogether, type Words } from "../read/words.js";
import type { Slot } from "../slots/meanings.js";
import { WHAT_IF_SLOTS } from "../slots/prices.js";
import { shapesReply, slotsOf } from "../slots/table.js";
import { placeBareNumbers, takesAmperes } from "./bare-numbers.js";
import { monthOfWords, setupOf } from "./bill-setup.js";
import { areaOfWords, namedPlanOf } from "./plan-choice.js";
import { planOfSetup, useOfWords } from "./use-words.js";
import { whatIfOf } from "./what-if-words.js";
function monthOfOther(own: Words, { month }: BillRequest): Month {
  const saysNothing = !slotsOf("bill").some((slot) => !shapesReply(slot) && slot in own.meanings);
  refuseTogether(own, "monthsBack", ["month", "period"]);
  return monthOfWords(own) ?? addMonths(month, -(own.meanings.monthsBack ?? (saysNothing ? 1 : 0)));
}

/** What belongs to this bill's month, area, plan or prices, and so stays behind when the other bill changes those. */
function slotsLeftBehind(request: BillRequest, own: Words, area: Area, month: Month): Slot[] {
  const { plan, namedPlans, period, slipPrice, size } = own.meanings;
  const slots: Slot[] = ["plan", "kwh", "bands"];
  const changesPlan = Boolean(plan ?? namedPlans) || area !== request.area;
  if (month !== request.month) slots.push("period", "move");
  if (month !== request.month || changesPlan || whatIfOf(own)) slots.push("slipPrice", "slipBlockPrice");
  if (changesPlan) slots.push("namedPlans");
  if (period) slots.push("days", "move");
  if (slipPrice !== undefined) slots.push("slipPriceMayBeFormula", ...WHAT_IF_SLOTS);
  if (size && size.unit !== "kW") slots.push("powerFactor");
  return slots;
}

/** What the other bill's plan cannot take of this bill's words. Without a name, that plan is a regulated one. */
function slotsNotForPlan({ contract, discounts = [] }: BillRequest, own: Words, area: Area, plan?: Plan): Slot[] {
  const isBlock = plan
    ? !unitsOf(plan).includes(contract.unit) && unitsOf(plan).includes("none")
    : hasMinimumChargePlan(area) && (contract.unit === "A" || /^lighting(-a)?$/.test(own.meanings.plan ?? ""));
  const slots: Slot[] = isBlock ? ["size", "powerFactor"] : [];
  return plan && discounts.every((name) => hasExtra(plan, name)) ? slots : [...slots, "discounts"];
}

function joinedWords(main: Words, own: Words, without: readonly Slot[]): Words {
  const carried = <T extends object>(slots: T): T =>
    Object.fromEntries(Object.entries(slots).filter(([slot]) => !without.includes(slot as Slot))) as T;
  return {
    meanings: { ...carried(main.meanings), ...own.meanings },
    typed: { ...carried(main.typed), ...own.typed },
    bare: [],
  };
}

/** The other bill takes this one's words, less those that cannot carry over, and its own on top. */
export function otherRequest(book: RateBook, main: Words, given: Words, request: BillRequest): BillRequest {
  const area = areaOfWords(given, request.area);
  const own = placeBareNumbers(given, takesAmperes(book, given, area, request.month), true);
  allowOnly(own, [...slotsOf("bill"), "monthsBack"]);
  const month = monthOfOther(own, request);
  const leftBehind = slotsLeftBehind(request, own, area, month);
  const named = namedPlanOf(joinedWords(main, own, leftBehind), area);
  const plan = named === undefined ? undefined : planOfSetup(book, { area, month, plan: named });
  const words = joinedWords(main, own, [...leftBehind, ...slotsNotForPlan(request, own, area, plan)]);
  const setup = setupOf(words, area, month);
  const use = useOfWords(book, words, setup);
  if (use && (use.bands || use.kwh !== request.kwh)) return { ...setup, ...use };
  const mainPlan = planOfSetup(book, request);
  const keepsBands = plan && mainPlan && (named === request.plan || hasSameHours(plan, mainPlan));
  return { ...setup, kwh: request.kwh, bands: keepsBands ? request.bands : undefined };
}
