import type { Plan } from "../book/plans.js";
import { isOffered, type Contract, type ContractUnit } from "../domain/contract.js";
import { misuse } from "./problems.js";
import type { BandKwh, BillSetup } from "./request.js";

// Whether a contract, a use and the discounts named are ones that a plan has.

/** The kinds of contract that a plan takes. One with no basic charge takes any, and a charge per kW needs a size. */
export function unitsOf({ basic, discounts = [], fees = [] }: Plan): ContractUnit[] {
  if (basic.kind === "per") return [basic.per === "10A" ? "A" : basic.per];
  if (basic.kind === "steps" || basic.kind === "table") return [basic.unit];
  if ([...discounts, ...fees].some(({ kind }) => kind === "per_kw")) return ["A", "kVA", "kW"];
  return basic.kind === "block" ? ["none"] : ["none", "A", "kVA", "kW"];
}

export function optionalNames({ discounts = [], fees = [] }: Plan): string[] {
  return [...discounts, ...fees].filter(({ optional }) => optional).map(({ name }) => name);
}

export function hasExtra({ discounts = [], fees = [] }: Plan, name: string): boolean {
  return [...discounts, ...fees].some((extra) => extra.name === name);
}

/** kWh by band for one plan is that for another only if they divide the hours alike. */
export function hasSameHours(one: Plan, other: Plan): boolean {
  const hoursOf = ({ bands, holidays }: Plan): string =>
    JSON.stringify([bands.map(({ id, when }) => [id, when]), holidays]);
  return hoursOf(one) === hoursOf(other);
}

export function requireUnitFits(plan: Plan, unit: ContractUnit): void {
  const units = unitsOf(plan);
  if (!units.includes(unit)) throw misuse({ code: "contract-not-for-plan", name: plan.name, units });
}

export function requireSetupFits(plan: Plan, { contract, discounts = [] }: BillSetup): void {
  requireUnitFits(plan, contract.unit);
  const stranger = discounts.find((name) => !hasExtra(plan, name));
  if (stranger !== undefined)
    throw misuse({ code: "discount-not-for-plan", plan, discount: stranger, offered: optionalNames(plan) });
}

/** Of the sizes that any plan has, a regulated one starts at 6 kVA and a table has those that it lists. */
export function takesSize({ basic, row }: Plan, contract: Contract): boolean {
  return basic.kind === "table" ? Object.hasOwn(basic.charges, contract.size) : !row || isOffered(contract);
}

export function requireSizeFits(plan: Plan, contract: Contract): void {
  if (!takesSize(plan, contract)) throw misuse({ code: "size-not-for-plan", plan, contract });
}

/** On a plan with several bands, any use must be given for each of them. */
export function requireUseFits(plan: Plan, kwh: number, given: BandKwh | undefined): void {
  const { bands } = plan;
  if (bands.length === 1 || kwh === 0) return;
  const isWhole = given && bands.reduce((sum, { id }) => sum + (given[id] ?? NaN), 0) === kwh;
  if (!isWhole) throw misuse({ code: "needs-bands", name: plan.name, bands });
}
