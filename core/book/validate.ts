import { planFor, type ContractUnit } from "../domain/contract.js";
import { monthOf } from "../domain/calendar/day.js";
import type { Phrase } from "../text/catalogue.js";
import { CELLS } from "./cells.js";
import { columnsOf, isOptional, kindOf, TABLES, type AnyRow, type Row, type TableName } from "./tables.js";

export interface RowFault {
  column: string;
  problem: Phrase;
}

const TARIFF_SHAPES: Record<Row<"tariffs">["basic_per"], { unit: ContractUnit; needs: string[]; may: string[] }> = {
  "10A": { unit: "A", needs: ["basic_rate", "tiers"], may: ["min_monthly"] },
  kVA: { unit: "kVA", needs: ["basic_rate", "tiers"], may: [] },
  kW: { unit: "kW", needs: ["basic_rate", "summer_rate", "other_rate", "power_factor"], may: [] },
  "": { unit: "none", needs: ["block_charge", "block_kwh", "tiers"], may: [] },
};
const PLAN_COLUMNS = new Set(Object.values(TARIFF_SHAPES).flatMap(({ needs, may }) => [...needs, ...may]));

function cellFault(table: TableName, row: AnyRow): RowFault | undefined {
  for (const [column, type] of columnsOf(table)) {
    const value = row[column];
    if (value === "" && isOptional(type)) continue;
    if (!value) return { column, problem: (t) => t.rows.empty };
    if (!CELLS[kindOf(type)].safeParse(value).success) {
      return { column, problem: (t) => t.rows.unreadable(value, t.rows.expected[kindOf(type)]) };
    }
  }
  return undefined;
}

function tariffFault(row: Row<"tariffs"> & AnyRow): RowFault | undefined {
  const { unit, needs, may } = TARIFF_SHAPES[row.basic_per];
  if (planFor(row.area, unit) !== row.plan) return { column: "plan", problem: (t) => t.rows.planMismatch };
  for (const column of PLAN_COLUMNS) {
    if (!row[column] && needs.includes(column)) return { column, problem: (t) => t.rows.empty };
    if (row[column] && ![...needs, ...may].includes(column)) return { column, problem: (t) => t.rows.notForPlan };
  }
  if (Number(row.block_kwh) >= parseInt(row.tiers))
    return { column: "block_kwh", problem: (t) => t.rows.blockPastTier };
  return undefined;
}

/** The first thing wrong with a row. Built-in, imported and stored rows all pass through here. */
export function findRowFault(table: TableName, row: AnyRow): RowFault | undefined {
  const fault = cellFault(table, row);
  if (fault) return fault;
  if (row.to && row.to < monthOf(row.from ?? "")) return { column: "to", problem: (t) => t.rows.endsBeforeStart };
  if (Number(row.cap) < Number(row.base_price)) return { column: "cap", problem: (t) => t.rows.capBelowBase };
  if (row.evidence && (row.evidence === "estimated") !== Number(row.tolerance) > 0) {
    return { column: "tolerance", problem: (t) => t.rows.tolerance };
  }
  const stranger = row.unverified
    ?.split(" ")
    .find((field) => field && field !== "tier3" && !Object.hasOwn(TABLES[table].columns, field));
  if (stranger) return { column: "unverified", problem: (t) => t.rows.unreadable(stranger, t.rows.expected.fields) };
  return table === "tariffs" ? tariffFault(row as Row<"tariffs">) : undefined;
}
