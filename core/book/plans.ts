import type { Area } from "../domain/areas.js";
import { cached, cachedByArguments } from "../domain/cached.js";
import { addDays, type Day, daysInMonth, isDay, toDay } from "../domain/calendar/day.js";
import { isRegulated, TARIFF_PLANS } from "../domain/contract.js";
import type { Plan, PlanVersion } from "../domain/plan.js";
import { planSeriesOf, type RateBook } from "./book.js";
import { completePlan } from "./complete-plan.js";
import { hasStarted, seriesOf, type When } from "./lookup.js";
import { regulatedPlan } from "./regulated-plans.js";
import { replaces, requireReadable } from "./unreadable.js";

/** Oldest first, and empty where the area has no such plan. A plan is completed when it is first needed. */
export const versionsOf = cachedByArguments((book: RateBook, area: Area, id: string): readonly Plan[] =>
  isRegulated(id)
    ? seriesOf(book, "tariffs", `${area} ${id}`).map((row, _, series) => regulatedPlan(row, series))
    : (writtenVersions(book, area).get(id) ?? []).map((version) => completePlan(version)),
);

const writtenVersions = cachedByArguments((book: RateBook, area: Area): Map<string, PlanVersion[]> => {
  const byId = new Map<string, PlanVersion[]>();
  for (const version of book.plans)
    if (version.area === area) cached(byId, version.id, (): PlanVersion[] => []).push(version);
  return byId;
});

/** The newest version of each of an area's plans, ended or not, the regulated ones first. */
export function plansIn(book: RateBook, area: Area): Plan[] {
  return [...TARIFF_PLANS, ...writtenVersions(book, area).keys()].flatMap((id) => versionsOf(book, area, id).slice(-1));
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
