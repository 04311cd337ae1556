import type { Doubt } from "../domain/certainty/certainty.js";
import { doubtsOfMarks } from "../domain/certainty/marks.js";
import type { Line } from "./line.js";
import { type Part, STANDARD_POWER_FACTOR } from "./part.js";
import type { BillRequest } from "./request.js";

/** The plan's unconfirmed fields that enter this bill. A field that is not listed below always counts. */
export function doubtsOfPlan(request: BillRequest, { tariff, period }: Part, billLines: readonly Line[]): Doubt[] {
  const { plan, bands } = tariff;
  if (plan.marks.length === 0) return [];
  const lines = billLines.filter((line) => !line.period || line.period === period);
  const has = (id: Line["id"]): boolean => lines.some((line) => line.id === id);
  // `tier3` stands for the top tier, however many there are.
  const hasTierFrom = (first: number): boolean => (bands[0]?.tiers.slice(first) ?? []).some(({ item }) => has(item.id));
  return doubtsOfMarks(plan.marks, {
    basic_rate: has("basic"),
    block_charge: has("minimum-charge"),
    block_kwh: has("minimum-charge"),
    tiers: hasTierFrom(0),
    tier3: hasTierFrom(Math.min(2, (bands[0]?.tiers.length ?? 0) - 1)),
    summer_rate: has("summer"),
    other_rate: has("other-season"),
    power_factor: (request.powerFactor ?? STANDARD_POWER_FACTOR) !== STANDARD_POWER_FACTOR,
    // A discount with an amount gets a range in uncertainties.ts. Only one whose amount is unknown counts here.
    debit_discount: request.debit && tariff.debitDiscount === 0,
    // uncertainties.ts gives the monthly minimum a range too.
    min_monthly: false,
    // The fuel adjustment raises its own doubts about these two.
    capped: false,
    fuel: false,
  });
}
