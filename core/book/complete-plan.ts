import { basicKindOf, extraKindOf } from "../domain/charges/kinds.js";
import { CONTRACT_UNITS, type ContractSizes, HIGH_VOLTAGE_SIZES, LOW_VOLTAGE_SIZES } from "../domain/contract.js";
import { merged } from "../domain/merged.js";
import { extrasOf, type Plan, type PlanVersion } from "../domain/plan.js";

/** Works out the rules that follow from a version's kinds of charge. */
export function completePlan(
  { unverified = [], supply = "low", power_factor: powerFactor, ...version }: PlanVersion,
  sizes: ContractSizes = supply === "low" ? LOW_VOLTAGE_SIZES : HIGH_VOLTAGE_SIZES,
): Plan {
  const { units, listedSizes, blockKwh, whenUnused } = basicKindOf(version.basic).terms(version.basic);
  const lacksSize = units.includes("none") && extrasOf(version).some((extra) => extraKindOf(extra).needsSize);
  const taken = lacksSize ? CONTRACT_UNITS.filter((unit) => unit !== "none") : units;
  const unknown = (["debit_discount", "minimum"] as const).filter((field) => version[field] === null);
  return merged(version, {
    supply,
    contracts: Object.fromEntries(
      taken.filter((unit) => unit in sizes).map((unit) => [unit, listedSizes ? { listed: listedSizes } : sizes[unit]]),
    ),
    powerFactor: powerFactor ?? ("none" as const),
    blockKwh,
    whenUnused,
    marks: [...unverified, ...unknown],
  });
}
