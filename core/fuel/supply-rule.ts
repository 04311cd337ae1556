import type { RateBook } from "../book/book.js";
import { flatRateFor, isUnverified, schemeFor } from "../book/lookup.js";
import { gapIn } from "../book/missing.js";
import type { Row } from "../book/tables.js";
import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import { isMetered, type MeteredSupply, type Supply } from "../domain/supply.js";
import { missing } from "./problems.js";

/** What a unit price is charged on. */
export type Per = "kwh" | "contract" | "month" | "day";

/** What one supply class or flat-rate item brings to an area's formula. */
export interface SupplyRule {
  baseUnit: string;
  capped: boolean;
  per: Per;
  /** The formula's fields that no source confirms. */
  unverified: string[];
}

const UNIT_COLUMNS = {
  low: "unit_low",
  block: "unit_block",
  high: "unit_high",
  "extra-high": "unit_extra_high",
} as const;
const FORMULA_COLUMNS = ["alpha", "beta", "gamma", "base_price", "cap"];

function meteredRule(scheme: Row<"schemes">, supply: MeteredSupply, month: Month): SupplyRule | undefined {
  const column = UNIT_COLUMNS[supply];
  const isHighVoltage = supply === "high" || supply === "extra-high";
  if (!scheme[column] || (isHighVoltage && scheme.high_to && scheme.high_to < month)) return undefined;
  return {
    baseUnit: scheme[column],
    capped: !isHighVoltage,
    per: supply === "block" ? "contract" : "kwh",
    unverified: [...FORMULA_COLUMNS, column].filter((field) => isUnverified(scheme, field)),
  };
}

function findRule(book: RateBook, scheme: Row<"schemes">, supply: Supply, month: Month): SupplyRule | undefined {
  if (isMetered(supply)) return meteredRule(scheme, supply, month);
  const row = flatRateFor(book, scheme.area, supply, month);
  if (!row) return undefined;
  const unverified = [
    ...FORMULA_COLUMNS.filter((field) => isUnverified(scheme, field)),
    ...["base_unit", "capped"].filter((field) => isUnverified(row, field)),
  ];
  return { baseUnit: row.base_unit, capped: row.capped === "yes", per: row.per, unverified };
}

function isOnRecord(book: RateBook, area: Area, supply: Supply, month: Month): boolean {
  const scheme = schemeFor(book, area, { month });
  return scheme !== undefined && findRule(book, scheme, supply, month) !== undefined;
}

export function supplyRule(book: RateBook, scheme: Row<"schemes">, supply: Supply, month: Month): SupplyRule {
  const rule = findRule(book, scheme, supply, month);
  if (rule) return rule;
  const { area } = scheme;
  const table = isMetered(supply) ? "schemes" : "flat-rate";
  const gap = gapIn(book, table, month, (other) => isOnRecord(book, area, supply, other));
  throw missing({ code: "no-base-unit", area, supply, gap });
}
