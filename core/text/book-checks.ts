import type { PlanFault } from "../book/plan-file/faults.js";
import type { RowWarning } from "../book/row-warnings.js";
import type { RowFault } from "../book/validate.js";
import { divideHalfAway } from "../domain/money/rounding.js";
import type { Catalogue } from "./catalogue.js";
import * as en from "./en/book-checks.js";
import * as ja from "./ja/book-checks.js";

// Words what the book's checks find. These texts stay out of the catalogues, since the Excel functions need none.

const TEXTS = { en, ja };

/** Follows the column's name. */
export function wordRowFault(t: Catalogue, fault: RowFault): string {
  const { rows } = TEXTS[t.language];
  return fault.code === "unreadable" ? rows.unreadable(fault.value, rows.expected[fault.expected]) : rows[fault.code];
}

/** Follows the key's name. */
export function wordPlanFault(t: Catalogue, fault: PlanFault): string {
  const { rows, planRules, planValues, checks } = TEXTS[t.language];
  if (fault.code === "tooMany") return checks.tooMany(fault.most);
  if (fault.code !== "unreadable") return planRules[fault.code];
  return rows.unreadable(fault.value, { ...rows.expected, ...planValues }[fault.expected]);
}

/** A column with no name of ours keeps its header. */
function columnName({ names: { figures, supplies } }: Catalogue, column: string): string {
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
  const { checks } = TEXTS[t.language];
  const row = t.aside(t.names.tables[warning.table], warning.key);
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
