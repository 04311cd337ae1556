import { type Area, hasMinimumChargePlan } from "./areas.js";
import { HIGH_VOLTAGE_LIMITS } from "./limits.js";

/** `none` is the minimum-charge plan, which has no contract size. */
export const CONTRACT_UNITS = ["none", "A", "kVA", "kW"] as const;

export type ContractUnit = (typeof CONTRACT_UNITS)[number];

export type SizedUnit = Exclude<ContractUnit, "none">;

export interface Contract {
  unit: ContractUnit;
  size: number;
}

export const TARIFF_PLANS = ["lighting", "lighting-a", "lighting-b", "lighting-c", "power"] as const;
export type TariffPlan = (typeof TARIFF_PLANS)[number];

export function isRegulated(plan: string): plan is TariffPlan {
  return (TARIFF_PLANS as readonly string[]).includes(plan);
}

export const AMPERAGES: readonly number[] = [10, 15, 20, 30, 40, 50, 60];
export const NO_CONTRACT: Contract = { unit: "none", size: 0 };

/** The sizes that are listed, and every whole number from the first to the second of `whole`. */
export interface Sizes {
  listed: readonly number[];
  whole?: readonly [least: number, most: number];
}

export type ContractSizes = Partial<Record<ContractUnit, Sizes>>;

/** From 50 kVA or kW, supply is at high voltage. */
export const LARGEST_LOW_VOLTAGE_SIZE = 49;

export const REGULATED_SIZES: Required<ContractSizes> = {
  none: { listed: [0] },
  A: { listed: AMPERAGES },
  kVA: { listed: [], whole: [6, LARGEST_LOW_VOLTAGE_SIZE] },
  kW: { listed: [0.5], whole: [1, LARGEST_LOW_VOLTAGE_SIZE] },
};

/** Other plans also take contracts that are too small for a regulated one. */
export const LOW_VOLTAGE_SIZES: Required<ContractSizes> = {
  ...REGULATED_SIZES,
  A: { listed: [5, ...AMPERAGES] },
  kVA: { listed: [], whole: [1, LARGEST_LOW_VOLTAGE_SIZE] },
};

/** Below this many kW a high-voltage contract follows demand (実量制). From it, the contract is agreed. */
export const SMALLEST_AGREED_KW = 500;

/** A contract that follows demand can fall below 50 kW and stay at high voltage. */
export const HIGH_VOLTAGE_SIZES: ContractSizes = { kW: { listed: [], whole: [1, HIGH_VOLTAGE_LIMITS.kw] } };

export function hasSize({ listed, whole }: Sizes, size: number): boolean {
  return (
    (whole !== undefined && size >= whole[0] && size <= whole[1] && Number.isInteger(size)) || listed.includes(size)
  );
}

/** Smallest first. */
export function everySize({ listed, whole: [least, most] = [1, 0] }: Sizes): number[] {
  return [...listed, ...Array.from({ length: most - least + 1 }, (_, index) => least + index)];
}

export function takesContract(sizes: ContractSizes, { unit, size }: Contract): boolean {
  return sizes[unit] !== undefined && hasSize(sizes[unit], size);
}

/** The regulated plan that a kind of contract falls under, or undefined where the area has none. */
export function planFor(area: Area, unit: ContractUnit): TariffPlan | undefined {
  if (unit === "kW") return "power";
  if (!hasMinimumChargePlan(area)) return unit === "A" ? "lighting-b" : unit === "kVA" ? "lighting-c" : undefined;
  if (unit === "none") return area === "okinawa" ? "lighting" : "lighting-a";
  if (unit === "kVA") return area === "okinawa" ? "lighting-c" : "lighting-b";
  return undefined;
}

export function contractWord({ unit, size }: Contract): string {
  return unit === "none" ? "" : `${size}${unit}`;
}

/** The household whose bill the utility quotes in its notices (標準的なご家庭). */
export function modelHousehold(area: Area): { plan: TariffPlan; contract: Contract; kwh: number } {
  const contract: Contract = hasMinimumChargePlan(area) ? NO_CONTRACT : { unit: "A", size: 30 };
  return {
    plan: planFor(area, contract.unit) as TariffPlan,
    contract,
    kwh: area === "kyushu" ? 250 : area === "hokkaido" || area === "hokuriku" ? 230 : 260,
  };
}
