import { marksIn } from "../domain/certainty/marks.js";
import type { BasicCharge } from "../domain/charges/kinds.js";
import { REGULATED_SIZES } from "../domain/contract.js";
import type { Band, Plan, PlanVersion } from "../domain/plan.js";
import { completePlan } from "./complete-plan.js";
import type { Row } from "./tables.js";

// 低圧電力's summer rate is for use from 1 July to 30 September.
export const POWER_SEASONS = { summer: [7, 8, 9], other: [1, 2, 3, 4, 5, 6, 10, 11, 12] };

function basicOf(row: Row<"tariffs">): BasicCharge {
  return row.basic_per
    ? { kind: "per", per: row.basic_per, rate: row.basic_rate }
    : { kind: "block", charge: row.block_charge, kwh: Number(row.block_kwh) };
}

function bandOf(row: Row<"tariffs">): Band {
  if (!row.tiers) return { id: "all", rates: { summer: row.summer_rate, other: row.other_rate } };
  const tiers = row.tiers.split(";").map((tier) => {
    const [limit, rate = ""] = tier.split(":");
    return { up_to: limit ? Number(limit) : null, rate };
  });
  return { id: "all", tiers };
}

/** A regulated tariff in the shape of every other plan. `series` is all of that tariff's rows, oldest first. */
export function regulatedPlan(row: Row<"tariffs">, series: readonly Row<"tariffs">[]): Plan {
  const marks = marksIn(row.unverified);
  // Only ampere plans have a monthly minimum. Where its cell is empty, the last known one is the best guess.
  const lacksMinimum = row.basic_per === "10A" && !row.min_monthly;
  const version: PlanVersion = {
    id: row.plan,
    name: row.plan,
    area: row.area,
    from: row.from,
    to: row.to || undefined,
    basic: basicOf(row),
    power_factor: row.power_factor === "yes" ? "five-percent" : undefined,
    seasons: row.tiers ? undefined : POWER_SEASONS,
    bands: [bandOf(row)],
    minimum: series.findLast(({ from, min_monthly }) => min_monthly && from <= row.from)?.min_monthly,
    debit_discount: row.debit_discount,
    fuel: "area",
    capped: true,
    unverified: lacksMinimum ? [...new Set([...marks, "min_monthly"])] : marks,
    source: row.source,
  };
  return completePlan(version, REGULATED_SIZES);
}
