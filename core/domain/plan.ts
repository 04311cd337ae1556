import type { Area } from "./areas.js";
import type { BasicTerms } from "./charges/kind.js";
import type { BasicCharge, Extra } from "./charges/kinds.js";
import type { Price } from "./charges/price.js";
import { CONTRACT_UNITS, type ContractSizes, type ContractUnit } from "./contract.js";
import type { Voltage } from "./supply.js";
import type { Millis } from "./money/millis.js";

// A plan as a plan file gives it (docs/adding-plans.md). Prices are decimal text with tax, and `null` is unknown.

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

/**
 * How the power factor changes the basic charge. `five-percent` takes 5% off above 85%, and adds 5% below.
 * `per-point` takes 1% off for each point above 85%, and adds 1% for each point below.
 */
export const POWER_FACTOR_RULES = ["five-percent", "per-point"] as const;
export type PowerFactorRule = (typeof POWER_FACTOR_RULES)[number] | "none";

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
  /** Low voltage, if it is left out. */
  supply?: Voltage;
  basic: BasicCharge;
  power_factor?: (typeof POWER_FACTOR_RULES)[number];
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
  /** `rates`, `capped` or `fuel`. */
  unverified?: string[];
  source?: string;
}

/** A version of any plan, regulated or not, with every rule that pricing needs spelled out as data. */
export interface Plan
  extends Omit<PlanVersion, "unverified" | "power_factor">, Pick<BasicTerms, "blockKwh" | "whenUnused"> {
  supply: Voltage;
  /** The kinds of contract that it takes, and the sizes of each. */
  contracts: ContractSizes;
  powerFactor: PowerFactorRule;
  /** The fields that no source confirms, or that are not on record. A regulated plan's are its tariff's columns. */
  marks: readonly string[];
  /** A slip's own charges for the whole bill, which take the place of `basic` and of the bands' rates. */
  amounts?: { basic?: Millis; energy?: Millis };
}

export function unitsOf({ contracts }: Plan): ContractUnit[] {
  return CONTRACT_UNITS.filter((unit) => unit in contracts);
}

export function extrasOf({ discounts = [], fees = [] }: Pick<PlanVersion, "discounts" | "fees">): Extra[] {
  return [...discounts, ...fees];
}
