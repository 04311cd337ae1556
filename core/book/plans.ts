import type { Area } from "../domain/areas.js";
import { cached, cachedByArguments } from "../domain/cached.js";
import { addDays, type Day, daysInMonth, isDay, toDay } from "../domain/calendar/day.js";
import { isRegulated, TARIFF_PLANS } from "../domain/contract.js";
import type { Plan } from "../domain/plan.js";
import { planSeriesOf, type RateBook } from "./book.js";
import { completePlan } from "./complete-plan.js";
import { hasStarted, seriesOf, type When } from "./lookup.js";
import { regulatedPlan } from "./regulated-plans.js";
import { replaces, requireReadable } from "./unreadable.js";

/** An area's plans are completed when one of them is first needed. */
const versionsById = cachedByArguments((book: RateBook, area: Area): Map<string, Plan[]> => {
  const regulated = TARIFF_PLANS.flatMap((id) =>
    seriesOf(book, "tariffs", `${area} ${id}`).map((row, _, series) => regulatedPlan(row, series)),
  );
  const others = book.plans.filter((version) => version.area === area).map((version) => completePlan(version));
  const index = new Map<string, Plan[]>();
  for (const plan of [...regulated, ...others]) cached(index, plan.id, (): Plan[] => []).push(plan);
  return index;
});

/** Oldest first. Empty where the area has no such plan. */
export function versionsOf(book: RateBook, area: Area, id: string): readonly Plan[] {
  return versionsById(book, area).get(id) ?? [];
}

/** The newest version of each of an area's plans, ended or not, the regulated ones first. */
export function plansIn(book: RateBook, area: Area): Plan[] {
  return [...versionsById(book, area).values()].flatMap((versions) => versions.slice(-1));
}

/** The newest version to have started, which may since have ended. */
export function planStartedBy(book: RateBook, area: Area, id: string, when: When): Plan | undefined {
  const plan = versionsOf(book, area, id).findLast(({ from }) => hasStarted(from, when));
  if (!book.unreadable) return plan;
  if (isRegulated(id)) requireReadable(book, "tariffs", `${area} ${id}`, replaces(plan, when.month));
  else requireReadable(book, "plans", planSeriesOf({ id, area }), replaces(plan, when.month));
  return plan;
}

function hasEnded({ to }: Plan, { month, day }: When): boolean {
  if (!to || !isDay(to)) return to !== undefined && to < month;
  // Without dates, a month's bill can cover any day before that month's last.
  return to < (day ?? toDay(month, daysInMonth(month) - 1));
}

/** A version is never carried past its end. */
export function planInForce(book: RateBook, area: Area, id: string, when: When): Plan | undefined {
  const plan = planStartedBy(book, area, id, when);
  return plan && !hasEnded(plan, when) ? plan : undefined;
}

/** The days on which a plan's prices began or ran out, and so split a bill. */
export function planRevisionDays(versions: readonly Plan[]): Day[] {
  return versions.flatMap(({ from, to }) => [from, to && isDay(to) ? addDays(to, 1) : ""]).filter(isDay);
}
