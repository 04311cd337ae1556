import type { Area } from "./areas.js";

// A plan as a plan file gives it (docs/adding-plans.md). Prices are decimal text with tax, and `null` is unknown.

export type Price = string | null;

export type BasicCharge =
  | { kind: "per"; per: "10A" | "kVA" | "kW"; rate: Price }
  | { kind: "steps"; unit: "A" | "kVA" | "kW"; steps: { up_to: number; charge: Price }[]; over_rate?: Price }
  | { kind: "block"; charge: Price; kwh: number }
  | { kind: "table"; unit: "A" | "kVA" | "kW"; charges: Record<string, Price> }
  | { kind: "none" };

/** It has exactly one of `rate`, `rates` and `tiers`. */
export interface Band {
  id: string;
  name?: string;
  /** Hours such as `22-8` include the first and exclude the second. The last band has none, and takes the rest. */
  when?: { days: "all" | "weekday" | "holiday"; hours: string }[];
  rate?: Price;
  /** By season. */
  rates?: Record<string, Price>;
  /** On the band's own kWh. The limits are cumulative, and the last is null. */
  tiers?: { up_to: number | null; rate: Price }[];
}

export const WEEKDAYS = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"] as const;

export interface Holidays {
  weekdays?: (typeof WEEKDAYS)[number][];
  national?: boolean;
  /** As `MM-DD`. */
  extra?: string[] | null;
}

/** A discount or a fee. An optional one applies when it is named. */
export type Extra = { name: string; optional?: boolean } & (
  { kind: "percent"; percent: Price; cap?: Price } | { kind: "monthly" | "per_kwh" | "per_kw"; yen: Price }
);

/** A retailer's own fuel cost adjustment. */
export interface OwnFormula {
  alpha: string;
  beta: string;
  gamma: string;
  base_price: string;
  unit: string;
  unit_block?: Price;
  cap?: Price;
  /** The area's island adjustment applies unless this is false. */
  island?: boolean;
}

/** An id with an area and a `from` is one version. */
export interface PlanVersion {
  id: string;
  name: string;
  aliases?: string[];
  retailer?: string;
  area: Area;
  /** A billing month, or a first day of use. */
  from: string;
  /** A billing month, or a last day of use. */
  to?: string;
  basic: BasicCharge;
  /** Each season's months of use, from 1 to 12. */
  seasons?: Record<string, number[]>;
  holidays?: Holidays;
  bands: Band[];
  discounts?: Extra[];
  fees?: Extra[];
  minimum?: Price;
  debit_discount?: Price;
  fuel: "area" | "published" | "none" | OwnFormula;
  capped?: boolean | null;
  /** `rates`, `capped` or `fuel`. A regulated plan has its tariff's column names. */
  unverified?: string[];
  source?: string;
}
