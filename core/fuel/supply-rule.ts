import type { RateBook } from "../book/book.js";
import { flatRateFor, highVoltageFor, schemeFor } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import type { Row } from "../book/tables.js";
import type { Month } from "../domain/calendar/month.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import { marksIn } from "../domain/certainty/marks.js";
import { isHighVoltage, isMetered, type Supply } from "../domain/supply.js";
import { requireScheme, type Weighting } from "./average.js";
import { weightsOf } from "./weights.js";
import { doubtsOnRow } from "./doubted-rows.js";
import type { Formula } from "./formula.js";
import { missing } from "./problems.js";
import type { UnitPriceQuery } from "./query.js";

/** What a unit price is charged on. */
export type Per = "kwh" | "contract" | "month" | "day";

/** How one supply class, flat-rate item or plan turns import prices into its unit price. */
export interface SupplyRule extends Weighting {
  formula: Formula;
  /** Where no source says whether the cap applies, the formula read the other way. */
  otherReading?: Formula;
  per: Per;
  /** The column that holds the base unit. */
  unitColumn: string;
  /** The fields that no source confirms. */
  marks: string[];
  doubts: Doubt[];
  /** Where high voltage has a formula of its own. */
  highVoltage?: Row<"high-voltage">;
}

/** Whether the cap applies, and whether a source confirms that. */
export interface Capping {
  capped: boolean;
  isConfirmed: boolean;
}

export const UNIT_COLUMNS = {
  low: "unit_low",
  block: "unit_block",
  high: "unit_high",
  "extra-high": "unit_extra_high",
} as const;

type SupplyPart = Pick<SupplyRule, "per" | "unitColumn" | "marks"> & { baseUnit: string; capping?: Capping };

function findPart(book: RateBook, scheme: Row<"schemes">, supply: Supply, month: Month): SupplyPart | undefined {
  if (!isMetered(supply)) {
    const row = flatRateFor(book, scheme.area, supply, month);
    if (!row) return undefined;
    const marks = marksIn(row.unverified);
    const capping = { capped: row.capped === "yes", isConfirmed: !marks.includes("capped") };
    return { baseUnit: row.base_unit, per: row.per, unitColumn: "base_unit", marks, capping };
  }
  const unitColumn = UNIT_COLUMNS[supply];
  const part = { baseUnit: scheme[unitColumn], per: perOf(supply), unitColumn, marks: [] };
  if (!part.baseUnit) return undefined;
  if (!isHighVoltage(supply)) return part;
  return scheme.high_to && scheme.high_to < month
    ? undefined
    : { ...part, capping: { capped: false, isConfirmed: true } };
}

export function perOf(supply: Supply): Per {
  return supply === "block" ? "contract" : "kwh";
}

/** By the area's own formula. `lowVoltage` is the capping of a low-voltage menu. */
export function areaRule(book: RateBook, query: UnitPriceQuery, lowVoltage: Capping): SupplyRule {
  const { area, month, supply } = query;
  const scheme = requireScheme(book, area, query);
  const part = findPart(book, scheme, supply, month);
  if (!part) {
    const isOnRecord = (other: Month): unknown => {
      const then = schemeFor(book, area, { month: other });
      const isOwn = isHighVoltage(supply) && highVoltageFor(book, area, { month: other });
      return isOwn || (then && findPart(book, then, supply, other));
    };
    const table = isHighVoltage(supply) ? "high-voltage" : isMetered(supply) ? "schemes" : "flat-rate";
    const gap = gapIn(book, table, month, isOnRecord);
    throw missing({ code: "no-base-unit", area, supply, gap });
  }
  const { baseUnit, per, unitColumn, capping = lowVoltage } = part;
  const formulaIf = (capped: boolean): Formula => ({
    basePrice: Number(scheme.base_price),
    baseUnit,
    cap: capped ? Number(scheme.cap) : undefined,
  });
  return {
    weights: weightsOf(scheme),
    scheme,
    formula: formulaIf(capping.capped),
    otherReading: capping.isConfirmed ? undefined : formulaIf(!capping.capped),
    per,
    unitColumn,
    marks: [...marksIn(scheme.unverified), ...part.marks],
    doubts: doubtsOnRow(book, "schemes", scheme, month),
  };
}
