import { takesContract, type Contract, type ContractUnit, type Sizes } from "../domain/contract.js";
import { extrasOf, unitsOf, type Plan } from "../domain/plan.js";
import { misuse } from "./problems.js";
import type { BandKwh, BillSetup } from "./request.js";

// Whether a contract, a use and the discounts named are ones that a plan has.

export function optionalNames(plan: Plan): string[] {
  return extrasOf(plan).flatMap(({ name, optional }) => (optional ? [name] : []));
}

export function hasExtra(plan: Plan, name: string): boolean {
  return extrasOf(plan).some((extra) => extra.name === name);
}

/** kWh by band that were given for one plan hold for another only if their bands have the same hours. */
export function hasSameHours(one: Plan, other: Plan): boolean {
  const hoursOf = ({ bands, holidays }: Plan): string =>
    JSON.stringify([bands.map(({ id, when }) => [id, when]), holidays]);
  return hoursOf(one) === hoursOf(other);
}

/** kWh by season that were given for one plan hold for another only if they divide the year and the day alike. */
export function hasSameSeasons(one: Plan, other: Plan): boolean {
  const hasSameBands = (one.bands.length === 1 && other.bands.length === 1) || hasSameHours(one, other);
  return hasSameBands && JSON.stringify(one.seasons) === JSON.stringify(other.seasons);
}

/** The plan's sizes of one kind of contract. Refuses a kind that it does not take. */
export function sizesFor(plan: Plan, unit: ContractUnit): Sizes {
  const sizes = plan.contracts[unit];
  if (!sizes) throw misuse({ code: "contract-not-for-plan", name: plan.name, units: unitsOf(plan) });
  return sizes;
}

export function requireSetupFits(plan: Plan, { contract, discounts = [], supply }: BillSetup): void {
  if (plan.supply !== (supply ?? "low")) throw misuse({ code: "supply-not-for-plan", plan });
  sizesFor(plan, contract.unit);
  const stranger = discounts.find((name) => !hasExtra(plan, name));
  if (stranger !== undefined)
    throw misuse({ code: "discount-not-for-plan", plan, discount: stranger, offered: optionalNames(plan) });
}

export function requireSizeFits(plan: Plan, contract: Contract): void {
  if (!takesContract(plan.contracts, contract)) throw misuse({ code: "size-not-for-plan", plan, contract });
}

/** On a plan with several bands, any use must be given for each of them. */
export function requireUseFits(plan: Plan, kwh: number, given: BandKwh | undefined): void {
  const { bands } = plan;
  if (bands.length === 1 || kwh === 0) return;
  const isWhole = given && bands.reduce((sum, { id }) => sum + (given[id] ?? NaN), 0) === kwh;
  if (!isWhole) throw misuse({ code: "needs-bands", name: plan.name, bands });
}
