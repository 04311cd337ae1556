import { basicKindOf, extraKindOf } from "../domain/charges/kinds.js";
import { CONTRACT_UNITS, LOW_VOLTAGE_SIZES, type ContractSizes } from "../domain/contract.js";
import { extrasOf, type Plan, type PlanVersion, type PowerFactorRule } from "../domain/plan.js";

/** What a plan file has no key for. */
interface Rules {
  sizes: Required<ContractSizes>;
  powerFactor: PowerFactorRule;
}

/** Works out the rules that follow from a version's kinds of charge. */
export function completePlan(
  { unverified = [], ...version }: PlanVersion,
  { sizes, powerFactor }: Rules = { sizes: LOW_VOLTAGE_SIZES, powerFactor: "none" },
): Plan {
  const { units, listedSizes, blockKwh, whenUnused } = basicKindOf(version.basic).terms(version.basic);
  const lacksSize = units.includes("none") && extrasOf(version).some((extra) => extraKindOf(extra).needsSize);
  const taken = lacksSize ? CONTRACT_UNITS.filter((unit) => unit !== "none") : units;
  const unknown = (["debit_discount", "minimum"] as const).filter((field) => version[field] === null);
  return {
    ...version,
    supply: "low",
    contracts: Object.fromEntries(taken.map((unit) => [unit, listedSizes ? { listed: listedSizes } : sizes[unit]])),
    powerFactor,
    blockKwh,
    whenUnused,
    marks: [...unverified, ...unknown],
  };
}
