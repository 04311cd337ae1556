import { monthOf } from "../domain/calendar/day.js";
import { planFor, type ContractUnit } from "../domain/contract.js";
import { Exact } from "../domain/money/exact.js";
import { isCell, type CellKind } from "./cells.js";
import { columnsOf, isOptional, kindOf, TABLES, type AnyRow, type Row, type TableName } from "./tables.js";

type Rule =
  | "empty"
  | "planMismatch"
  | "notForPlan"
  | "blockPastTier"
  | "endsBeforeStart"
  | "capBelowBase"
  | "tolerance"
  | "onlyForSpot"
  | "weights"
  | "noPrice"
  | "onlyForHighVoltage"
  | "regulatedId";

/** What is wrong with a row, and in which column. */
export type RowFault = { column: string } & (
  { code: Rule } | { code: "unreadable"; value: string; expected: CellKind }
);

const TARIFF_SHAPES: Record<Row<"tariffs">["basic_per"], { unit: ContractUnit; needs: string[]; may: string[] }> = {
  "10A": { unit: "A", needs: ["basic_rate", "tiers"], may: ["min_monthly"] },
  kVA: { unit: "kVA", needs: ["basic_rate", "tiers"], may: [] },
  kW: { unit: "kW", needs: ["basic_rate", "summer_rate", "other_rate", "power_factor"], may: [] },
  "": { unit: "none", needs: ["block_charge", "block_kwh", "tiers"], may: [] },
};
const PLAN_COLUMNS = new Set(Object.values(TARIFF_SHAPES).flatMap(({ needs, may }) => [...needs, ...may]));
const SPOT_COLUMNS = [
  "window",
  "daytime",
  "all_day_weight",
  "daytime_weight",
  "market_base",
  "market_high",
  "market_extra_high",
];

/** Looks at each cell by itself. Of a row that is not whole, it asks for the key alone. */
export function findCellFault(table: TableName, row: AnyRow, isWhole: boolean): RowFault | undefined {
  const key: readonly string[] = TABLES[table].key;
  for (const [column, type] of columnsOf(table)) {
    const value = row[column];
    if (value === undefined && !isWhole && (isOptional(type) || !key.includes(column))) continue;
    if (value === "" && isOptional(type)) continue;
    if (!value) return { column, code: "empty" };
    const expected = kindOf(type);
    if (!isCell(expected, value)) return { column, code: "unreadable", value, expected };
  }
  return undefined;
}

function tariffFault(row: Row<"tariffs"> & AnyRow): RowFault | undefined {
  const { unit, needs, may } = TARIFF_SHAPES[row.basic_per];
  if (planFor(row.area, unit) !== row.plan) return { column: "plan", code: "planMismatch" };
  for (const column of PLAN_COLUMNS) {
    if (!row[column] && needs.includes(column)) return { column, code: "empty" };
    if (row[column] && ![...needs, ...may].includes(column)) return { column, code: "notForPlan" };
  }
  return Number(row.block_kwh) >= parseInt(row.tiers) ? { column: "block_kwh", code: "blockPastTier" } : undefined;
}

function highVoltageFault(row: AnyRow): RowFault | undefined {
  const isSpot = row.market === "spot";
  const column = isSpot
    ? SPOT_COLUMNS.find((name) => !row[name])
    : [...SPOT_COLUMNS, "first_day_window"].find((name) => row[name]);
  if (column) return { column, code: isSpot ? "empty" : "onlyForSpot" };
  if (!isSpot) return undefined;
  const [first = 0, end = 0] = (row.daytime ?? "").split("-").map(Number);
  if (end < first) return { column: "daytime", code: "endsBeforeStart" };
  const weights = Exact.sum(row.all_day_weight ?? 0, row.daytime_weight ?? 0);
  return weights.equals(1) ? undefined : { column: "daytime_weight", code: "weights" };
}

function unitPriceFault({ plan, supply, first_day, price, net }: AnyRow): RowFault | undefined {
  if (!price && !net) return { column: "price", code: "noPrice" };
  if (isCell("plan", plan)) return { column: "plan", code: "regulatedId" };
  return first_day === "yes" && !supply?.endsWith("high")
    ? { column: "first_day", code: "onlyForHighVoltage" }
    : undefined;
}

/** The first thing wrong with a row. Built-in, imported and stored rows all pass through here. */
export function rowFault(table: TableName, row: AnyRow): RowFault | undefined {
  const fault = findCellFault(table, row, true);
  if (fault) return fault;
  if (row.to && row.to < monthOf(row.from ?? "")) return { column: "to", code: "endsBeforeStart" };
  if (row.last && row.last < (row.first ?? "")) return { column: "last", code: "endsBeforeStart" };
  if (Number(row.cap) < Number(row.base_price)) return { column: "cap", code: "capBelowBase" };
  if (row.evidence && (row.evidence === "estimated") !== Number(row.tolerance) > 0) {
    return { column: "tolerance", code: "tolerance" };
  }
  const stranger = row.unverified
    ?.split(" ")
    .find((field) => field && field !== "tier3" && !Object.hasOwn(TABLES[table].columns, field));
  if (stranger) return { column: "unverified", code: "unreadable", value: stranger, expected: "fields" };
  if (table === "high-voltage") return highVoltageFault(row);
  if (table === "unit-prices") return unitPriceFault(row);
  return table === "tariffs" ? tariffFault(row as Row<"tariffs">) : undefined;
}
