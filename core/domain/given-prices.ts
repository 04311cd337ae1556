import type { Millis } from "./money/millis.js";

/** The prices that a caller has, which take the place of a plan. One is for the basic charge and one for energy. */
export interface GivenPrices {
  /** The contract's rate for each 10 A, kVA or kW. */
  basicRate?: Millis;
  /** The slip's basic charge. Like every amount, it is for the whole bill and is never halved or prorated. */
  basicCharge?: Millis;
  /** The slip's minimum charge (最低料金), which pays for as many kWh as that of the area's regulated plan. */
  minimumCharge?: Millis;
  /** The contract's rate for each kWh, outside summer if there is a summer rate. */
  energyRate?: Millis;
  summerRate?: Millis;
  /** The slip's energy charge, without any adjustment. */
  energyCharge?: Millis;
}

export const GIVEN_BASIC = ["basicRate", "basicCharge", "minimumCharge"] as const;
export const GIVEN_ENERGY = ["energyRate", "energyCharge"] as const;
export const GIVEN_PRICES = [...GIVEN_BASIC, ...GIVEN_ENERGY, "summerRate"] as const;

/** The id of the plan that given prices make. No plan file can use it, because an id has no brackets. */
export const GIVEN_PLAN = "(given)";

/** Spread over a request, it takes the given prices out. */
export const NO_GIVEN_PRICES: GivenPrices = Object.fromEntries(GIVEN_PRICES.map((field) => [field, undefined]));

export function hasGivenPrices(prices: GivenPrices): boolean {
  return GIVEN_PRICES.some((field) => prices[field] !== undefined);
}
