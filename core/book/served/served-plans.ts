import type { Area } from "../../domain/areas.js";
import { monthOf } from "../../domain/calendar/day.js";
import type { PlanVersion } from "../../domain/plan.js";
import { planKeyOf, planSeriesOf, type UnreadableEntry } from "../book.js";
import { isCell } from "../cells.js";
import { readVersion } from "../plan-file/read-plans.js";

type Given = Record<string, unknown>;

const EARLIEST_MONTH = "1900-01";

function itemsOf(list: unknown): Given[] {
  return Array.isArray(list) ? list.map((item) => Object(item) as Given) : [];
}

function nameIn(value: unknown): string | undefined {
  return isCell("text", value) ? value : undefined;
}

/** Holds only the names that a question may use, so that the question is understood and then refused by name. */
function placeholderFor(given: Given, id: string, area: Area): PlanVersion {
  const bands = itemsOf(given.bands).flatMap((band) =>
    isCell("planId", band.id) ? { id: band.id, name: nameIn(band.name), rate: null } : [],
  );
  const extras = [...itemsOf(given.discounts), ...itemsOf(given.fees)].flatMap(({ name }) => nameIn(name) ?? []);
  return {
    id,
    name: nameIn(given.name) ?? id,
    aliases: Array.isArray(given.aliases) ? given.aliases.flatMap((alias) => nameIn(alias) ?? []) : [],
    retailer: nameIn(given.retailer),
    area,
    from: isCell("start", given.from) ? given.from : EARLIEST_MONTH,
    basic: { kind: "none" },
    bands: bands.length > 0 ? bands : [{ id: "all", rate: null }],
    discounts: extras.map((name) => ({ name, kind: "monthly", yen: null, optional: true })),
    fuel: "published",
  };
}

/** Plans as a server sent them. A version that fails the check of a plan file leaves a placeholder. */
export function readServedPlans(served: unknown[]): { plans: PlanVersion[]; unreadable: UnreadableEntry[] } {
  const plans = new Map<string, PlanVersion>();
  const unreadable: UnreadableEntry[] = [];
  for (const given of itemsOf(served)) {
    const plan = readVersion(given);
    if (!Array.isArray(plan) && !plans.has(planKeyOf(plan))) {
      plans.set(planKeyOf(plan), plan);
      continue;
    }
    const { id, area, from } = given;
    if (typeof id !== "string" || typeof area !== "string") throw new Error("a plan has no id or no area");
    // Nobody can ask about an area that this release does not know.
    if (!isCell("area", area)) continue;
    const placeholder = placeholderFor(given, id, area);
    plans.set(planKeyOf(placeholder), placeholder);
    const month = isCell("start", from) && { month: monthOf(from) };
    unreadable.push({ table: "plans", series: planSeriesOf(placeholder), ...month, name: placeholder.name });
  }
  return { plans: [...plans.values()], unreadable };
}
