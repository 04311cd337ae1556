import type { RateBook } from "../book/book.js";
import { highVoltageFor } from "../book/lookup.js";
import { isHighVoltage } from "../domain/supply.js";
import { weightsOf } from "./weights.js";
import { doubtsOnRow } from "./doubted-rows.js";
import type { UnitPriceQuery } from "./query.js";
import { UNIT_COLUMNS, type SupplyRule } from "./supply-rule.js";

/** By an area's own high-voltage formula, which has no cap. Undefined where none is in force. */
export function highVoltageRule(book: RateBook, query: UnitPriceQuery): SupplyRule | undefined {
  const { area, month, supply } = query;
  if (!isHighVoltage(supply)) return undefined;
  const row = highVoltageFor(book, area, query);
  if (!row) return undefined;
  const doubts = doubtsOnRow(book, "high-voltage", row, month);
  if (!row.confirmed_from || month < row.confirmed_from)
    doubts.push({ code: "unconfirmed-formula", area, confirmedFrom: row.confirmed_from || null });
  if (row.unconfirmed_months.includes(month)) doubts.push({ code: "off-formula", area, month });
  const unitColumn = UNIT_COLUMNS[supply];
  return {
    weights: weightsOf(row),
    formula: { basePrice: Number(row.base_price), baseUnit: row[unitColumn] },
    per: "kwh",
    unitColumn,
    marks: [],
    doubts,
    highVoltage: row,
  };
}
