import type { PlanFault } from "../book/plan-file/faults.js";
import type { RowWarning } from "../book/row-warnings.js";
import type { RowFault } from "../book/validate.js";
import { divideHalfAway } from "../domain/money/rounding.js";
import type { Catalogue } from "./catalogue.js";
import { planRuleText } from "./plan-rules.js";
import { planValueText } from "./plan-values.js";
import { rowFaultText } from "./row-faults.js";
import { rowWarningText } from "./row-warnings.js";

// Puts into words what the checks of rows and plans find.

/** Follows the column's name. */
export function wordRowFault(t: Catalogue, fault: RowFault): string {
  const rows = rowFaultText[t.language];
  return fault.code === "unreadable" ? rows.unreadable(fault.value, rows.expected[fault.expected]) : rows[fault.code];
}

/** Follows the key's name. */
export function wordPlanFault(t: Catalogue, fault: PlanFault): string {
  const rows = rowFaultText[t.language];
  if (fault.code === "tooMany") return rowWarningText[t.language].tooMany(fault.most);
  if (fault.code !== "unreadable") return planRuleText[t.language][fault.code];
  return rows.unreadable(fault.value, { ...rows.expected, ...planValueText[t.language] }[fault.expected]);
}

/** A column with no name of ours keeps its header. */
export function columnName({ names: { figures, supplies } }: Catalogue, column: string): string {
  const { crude, lng, coal, cap, net } = figures;
  const named: Record<string, string> = {
    crude,
    lng,
    coal,
    cap,
    net,
    base_price: figures["base-price"],
    price: figures["unit-price"],
    low: supplies.low,
    high: supplies.high,
  };
  return named[column] ?? column;
}

/** Whole sentences. */
export function wordRowWarning(t: Catalogue, warning: RowWarning): string {
  const checks = rowWarningText[t.language];
  const row = t.bracketed(t.names.tables[warning.table], warning.key);
  if (warning.code === "gap") return checks.gap(warning.month);
  if (warning.code === "overlap") {
    const { first, last, otherKey } = warning;
    return checks.overlap(
      row,
      t.quoted(otherKey),
      first === last ? t.month(first) : t.span(t.month(first), t.month(last)),
    );
  }
  const { table, column, neighbour } = warning;
  const name = columnName(t, column);
  const written = (cell: string): string => (column === "tiers" ? cell : t.decimal(cell));
  const [value, other] = [written(warning.value), written(warning.other)];
  if (!neighbour) return checks.farFromReplaced(checks.cell(name, row), value, other);
  if (table !== "fuel-prices") return checks.farFromNeighbour(checks.cell(name, row), value, other, neighbour);
  const before = Number(warning.other);
  const percent = divideHalfAway(Math.abs(Number(warning.value) - before) * 100, before);
  return checks.priceJump(name, percent, neighbour, other);
}
