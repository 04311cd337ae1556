import { marksIn } from "../domain/certainty/marks.js";
import type { Band, BasicCharge, PlanVersion } from "../domain/plan.js";
import type { Row } from "./tables.js";

/** A version of any plan. A regulated one keeps its row of the tariffs table, whose columns its marks name. */
export interface Plan extends PlanVersion {
  row?: Row<"tariffs">;
}

// 低圧電力's summer rate is for use from 1 July to 30 September.
const POWER_SEASONS = { summer: [7, 8, 9], other: [1, 2, 3, 4, 5, 6, 10, 11, 12] };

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

/** A regulated tariff in the shape of every other plan. The catalogues have its name. */
export function regulatedPlan(row: Row<"tariffs">): Plan {
  return {
    id: row.plan,
    name: row.plan,
    area: row.area,
    from: row.from,
    to: row.to || undefined,
    basic: basicOf(row),
    seasons: row.tiers ? undefined : POWER_SEASONS,
    bands: [bandOf(row)],
    // Only ampere plans have a monthly minimum, and there an empty cell is unknown.
    minimum: row.basic_per === "10A" ? row.min_monthly || null : undefined,
    debit_discount: row.debit_discount,
    fuel: "area",
    capped: true,
    unverified: marksIn(row.unverified),
    source: row.source,
    row,
  };
}
