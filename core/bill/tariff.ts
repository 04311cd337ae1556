import type { RateBook } from "../book/book.js";
import { tariffFor, type When } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import type { Row } from "../book/tables.js";
import type { Area } from "../domain/areas.js";
import { cached } from "../domain/cached.js";
import { planFor, type ContractUnit, type TariffPlan } from "../domain/contract.js";
import { toMillis, type Millis } from "../domain/money/millis.js";
import { missing, misuse } from "./problems.js";

export interface Tier {
  id: `tier${number}`;
  /** In kWh; the top tier's is infinite. */
  width: number;
  rate: Millis;
}

/** A tariff row as whole numbers. A charge that the plan does not have is 0. */
export interface Tariff {
  row: Row<"tariffs">;
  basicRate: Millis;
  /** The contract size that the basic rate is for: 10 (A), or 1 (kVA, kW). */
  basicPer: number;
  blockCharge: Millis;
  blockKwh: number;
  tiers: Tier[];
  seasons?: { summer: Millis; other: Millis };
  monthlyMinimum: Millis;
  debitDiscount: Millis;
}

const parsedRows = new WeakMap<Row<"tariffs">, Tariff>();

function parse(row: Row<"tariffs">): Tariff {
  const amount = (cell: string): Millis => (cell ? toMillis(cell) : 0);
  const blockKwh = Number(row.block_kwh);
  let lower = blockKwh;
  const tiers = (row.tiers ? row.tiers.split(";") : []).map((tier, index): Tier => {
    const [limit, rate = ""] = tier.split(":");
    const width = limit ? Number(limit) - lower : Infinity;
    lower += width;
    return { id: `tier${index + 1}`, width, rate: toMillis(rate) };
  });
  return {
    row,
    basicRate: amount(row.basic_rate),
    basicPer: row.basic_per === "10A" ? 10 : 1,
    blockCharge: amount(row.block_charge),
    blockKwh,
    tiers,
    seasons: row.plan === "power" ? { summer: amount(row.summer_rate), other: amount(row.other_rate) } : undefined,
    monthlyMinimum: amount(row.min_monthly),
    debitDiscount: amount(row.debit_discount),
  };
}

export function requirePlan(area: Area, unit: ContractUnit): TariffPlan {
  const plan = planFor(area, unit);
  if (plan) return plan;
  throw misuse({ code: unit === "none" ? "needs-contract" : "no-ampere-contracts", area });
}

export function requireTariff(book: RateBook, area: Area, unit: ContractUnit, when: When): Tariff {
  const plan = requirePlan(area, unit);
  const row = tariffFor(book, area, plan, when);
  if (!row) {
    const gap = gapIn(book, "tariffs", when.month, (month) => tariffFor(book, area, plan, { month }));
    throw missing({ code: "no-tariff", area, plan, day: when.day, gap });
  }
  return cached(parsedRows, row, parse);
}
