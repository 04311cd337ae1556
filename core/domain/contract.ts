import { hasMinimumChargePlan, type Area } from "./areas.js";

/** `none` is the minimum-charge plan, which has no contract size. */
export type ContractUnit = "A" | "kVA" | "kW" | "none";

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

export function isOffered({ unit, size }: Contract): boolean {
  if (unit === "A") return AMPERAGES.includes(size);
  if (unit === "none" || (unit === "kW" && size === 0.5)) return true;
  return Number.isInteger(size) && size >= (unit === "kVA" ? 6 : 1) && size <= 49;
}

/** Too small for a regulated plan, though others may take it. */
export function isSmallContract({ unit, size }: Contract): boolean {
  return unit === "A" ? size === 5 : unit === "kVA" && Number.isInteger(size) && size >= 1 && size < 6;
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
