import { monthOf } from "../domain/calendar/day.js";
import type { CellKind, CellValue } from "./cells.js";

/** A trailing `?` lets the cell be empty, which means unknown and never zero. */
export type Column = CellKind | `${CellKind}?`;

interface Table {
  /** The columns that tell one row from another; the last is the month or start. */
  key: readonly string[];
  columns: Readonly<Record<string, Column>>;
}

/** The layout of each file in core/data, described in docs/rate-book.md. */
export const TABLES = {
  "fuel-prices": {
    key: ["month"],
    columns: {
      month: "month",
      crude: "fuelPrice",
      lng: "fuelPrice",
      coal: "fuelPrice",
      evidence: "evidence",
      tolerance: "whole",
      confirmed_areas: "areas?",
      source: "text",
    },
  },
  schemes: {
    key: ["area", "from"],
    columns: {
      area: "area",
      from: "start",
      alpha: "factor",
      beta: "factor",
      gamma: "factor",
      base_price: "fuelPrice",
      cap: "fuelPrice",
      unit_low: "factor",
      unit_block: "factor?",
      unit_high: "factor?",
      unit_extra_high: "factor?",
      high_to: "month?",
      unverified: "fields?",
      source: "text",
    },
  },
  island: {
    key: ["area", "from"],
    columns: {
      area: "area",
      from: "start",
      base_price: "fuelPrice",
      cap: "fuelPrice",
      unit: "factor",
      unit_block: "factor?",
      source: "text",
    },
  },
  "flat-rate": {
    key: ["area", "item", "from"],
    columns: {
      area: "area",
      from: "month",
      to: "month?",
      item: "item",
      label: "text",
      per: "per",
      base_unit: "factor",
      capped: "yesNo",
      unverified: "fields?",
      source: "text",
    },
  },
  subsidies: {
    key: ["area", "month"],
    columns: { area: "areaOrAll", month: "month", low: "rate", high: "rate?", programme: "text?", source: "text" },
  },
  surcharges: {
    key: ["kind", "area", "from"],
    columns: { kind: "surcharge", area: "areaOrAll", from: "month", to: "month", yen_per_kwh: "rate", source: "text" },
  },
  tariffs: {
    key: ["area", "plan", "from"],
    columns: {
      area: "area",
      plan: "plan",
      from: "start",
      to: "month?",
      basic_per: "basicPer?",
      basic_rate: "yen?",
      block_charge: "yen?",
      block_kwh: "whole?",
      tiers: "tiers?",
      summer_rate: "rate?",
      other_rate: "rate?",
      power_factor: "yesNo?",
      min_monthly: "yen?",
      debit_discount: "yen",
      unverified: "fields?",
      source: "text",
    },
  },
  "high-voltage": {
    key: ["area", "from"],
    columns: {
      area: "area",
      from: "start",
      to: "month?",
      alpha: "factor",
      beta: "factor",
      gamma: "factor",
      base_price: "fuelPrice",
      unit_high: "factor",
      unit_extra_high: "factor",
      confirmed_from: "month?",
      unconfirmed_months: "months?",
      market: "market",
      window: "window?",
      first_day_window: "window?",
      daytime: "hours?",
      all_day_weight: "factor?",
      daytime_weight: "factor?",
      market_base: "rate?",
      market_high: "factor?",
      market_extra_high: "factor?",
      market_confirmed_from: "month?",
      model_proposed: "text?",
      source: "text",
    },
  },
  "market-prices": {
    key: ["area", "first_day", "month"],
    columns: {
      area: "area",
      month: "month",
      first_day: "yesNo",
      first: "day",
      last: "day",
      all_day: "rate",
      daytime: "rate",
      source: "text",
    },
  },
  imports: {
    key: ["month"],
    columns: {
      month: "month",
      crude_kl: "total",
      crude_thousand_yen: "total",
      lng_t: "total",
      lng_thousand_yen: "total",
      coal_t: "total",
      coal_thousand_yen: "total",
      source: "text",
    },
  },
  "unit-prices": {
    key: ["area", "plan", "supply", "first_day", "month"],
    columns: {
      area: "area",
      plan: "planId?",
      supply: "supply",
      first_day: "yesNo",
      month: "month",
      price: "price?",
      net: "price?",
      source: "text",
    },
  },
  doubts: {
    key: ["table", "area", "plan", "month"],
    columns: { table: "doubted", area: "area", plan: "planId?", month: "month", figures: "text?", source: "text" },
  },
} as const satisfies Record<string, Table>;

export type TableName = keyof typeof TABLES;
export const TABLE_NAMES = Object.keys(TABLES) as TableName[];
/** The tables that users import and export. `doubts` is written by `set` alone. */
export const FILE_TABLES = TABLE_NAMES.filter((table) => table !== "doubts");

type ValueIn<C> = C extends `${infer Kind extends CellKind}?`
  ? CellValue<Kind> | ""
  : C extends CellKind
    ? CellValue<C>
    : never;

export type Row<Name extends TableName> = {
  readonly [C in keyof (typeof TABLES)[Name]["columns"]]: ValueIn<(typeof TABLES)[Name]["columns"][C]>;
};
export type Tables = { readonly [Name in TableName]: readonly Row<Name>[] };

/** A row of any table, for code that treats all tables alike. */
export type AnyRow = Readonly<Record<string, string>>;

export function columnsOf(table: TableName): [name: string, column: Column][] {
  return Object.entries<Column>(TABLES[table].columns);
}

export function kindOf(column: Column): CellKind {
  return column.replace("?", "") as CellKind;
}

export function isOptional(column: Column): boolean {
  return column.endsWith("?");
}

function keyWord(column: string, value: string): string {
  if (column === "first_day") return value === "yes" ? "first-day" : "";
  return column === "from" ? monthOf(value) : value;
}

/** A start counts by its month, so that a corrected start day replaces the row instead of adding one. */
export function keyOf(table: TableName, row: AnyRow): string {
  let key = "";
  for (const name of TABLES[table].key) {
    const word = keyWord(name, row[name] ?? "");
    if (word) key = key ? `${key} ${word}` : word;
  }
  return key;
}
