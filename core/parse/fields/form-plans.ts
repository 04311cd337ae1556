import { optionalNames } from "../../bill/fit.js";
import type { RateBook } from "../../book/book.js";
import { plansIn } from "../../book/plans.js";
import type { Area } from "../../domain/areas.js";
import { type ContractUnit, isRegulated } from "../../domain/contract.js";
import { type Plan, unitsOf } from "../../domain/plan.js";
import { unlessRefused } from "../../domain/refusal.js";
import { homePlans } from "../../report/home-plans.js";
import { planOfSetup } from "../question/use-words.js";
import type { Defaults } from "./arguments.js";
import { readMonthField } from "./fields.js";
import { type Form, FormReader } from "./form-fields.js";

/** A form's plan where the regulated one is chosen over the retailer's defaults. No plan has this id. */
export const REGULATED_PLAN = "(regulated)";

/** The plans that a form lists, each as its newest version. A regulated plan follows from the contract. */
export function plansOffered(book: RateBook, area: Area): Plan[] {
  // Competitors come last, and each retailer's plans stay together.
  const home = homePlans(book, area, undefined);
  const others = plansIn(book, area).filter((plan) => !home.includes(plan));
  others.sort((a, b) => (a.retailer ?? "").localeCompare(b.retailer ?? "", "ja"));
  return [...home, ...others].filter(({ id }) => !isRegulated(id));
}

/** The version whose bands and discounts the form shows. Whether it is in force is for the answer to say. */
export function chosenPlan({ form, defaults: { book }, area, calendar }: FormReader): Plan | undefined {
  const named = unlessRefused(() => readMonthField(form.month, calendar));
  const month = named ?? (form.lastDay.slice(0, 7) || (calendar.thisMonth ?? calendar.newest));
  return planOfSetup(book, { area, plan: form.plan, month });
}

export interface PlanFields {
  /** Empty where the plan has only one, and takes `kwh`. */
  bands: { id: string; name: string }[];
  discounts: string[];
  /** Absent for a regulated plan. */
  units?: ContractUnit[];
}

export function fieldsOfPlan(plan: Plan | undefined): PlanFields {
  if (!plan) return { bands: [], discounts: [] };
  const bands = plan.bands.length > 1 ? plan.bands.map(({ id, name = id }) => ({ id, name })) : [];
  return { bands, discounts: optionalNames(plan), units: unitsOf(plan) };
}

/** A comparison's other bill, as the form that would ask for it alone. */
export function otherSideOf(form: Form): Form {
  const { otherPlan, plan, otherMonth, month } = form;
  return { ...form, plan: otherPlan || plan, month: otherMonth || month };
}

/** The further fields that a form's plan needs. */
export function planFields(form: Form, defaults: Defaults): PlanFields {
  return fieldsOfPlan(chosenPlan(new FormReader(form, defaults)));
}
