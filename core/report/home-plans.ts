import { isImported, type RateBook } from "../book/book.js";
import { plansIn } from "../book/plans.js";
import { utilityOf } from "../book/retailers.js";
import type { Area } from "../domain/areas.js";
import { isRegulated } from "../domain/contract.js";
import type { Plan } from "../domain/plan.js";

/**
 * The plans that staff are shown without asking for competitors: the regulated ones, the imported ones, and those of
 * the current plan's retailer. On a regulated plan, or none, that retailer is the area's utility.
 */
export function homePlans(book: RateBook, area: Area, current: string | undefined): Plan[] {
  const plans = plansIn(book, area);
  const own = plans.find(({ id }) => id === current && !isRegulated(id));
  const retailer = own ? own.retailer : utilityOf(area);
  return plans.filter((plan) => isRegulated(plan.id) || isImported(book, plan) || plan.retailer === retailer);
}
