import type * as z from "zod/mini";
import type { PlanVersion } from "../../domain/plan.js";
import { planKeyOf } from "../book.js";
import type { Path, PlanFault, PlanValueKind } from "./faults.js";
import { breachesIn } from "./rules.js";
import { VERSION_KEYS, versionShape } from "./shape.js";

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

export function valueAt(contents: unknown, path: Path): unknown {
  return path.reduce((parent, key) => (isObject(parent) ? parent[key] : undefined), contents);
}

/** Never the whole of a list or mapping, which can be very long. */
function shown(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? "[]" : "[…]";
  return isObject(value) ? "{…}" : String(value);
}

function faultsOf(version: unknown, issue: z.core.$ZodIssue, above: Path = []): PlanFault[] {
  const path = [...above, ...(issue.path as Path)];
  const value = valueAt(version, path);
  const unreadable = (given: unknown, expected: string | undefined): PlanFault => ({
    path,
    code: "unreadable",
    value: shown(given),
    expected: expected as PlanValueKind,
    ...(issue.code === "invalid_key" && { isKey: true }),
  });
  if (issue.code === "unrecognized_keys")
    return issue.keys.map((key) => ({ path: [...path, key], code: "unknownKey" }));
  if (issue.code === "too_big") return [{ path, code: "tooMany", most: Number(issue.maximum) }];
  if (issue.code === "invalid_key") return [unreadable(path.at(-1), issue.issues[0]?.message)];
  // Where a value may be a word or a set of keys, the set of keys is the last choice.
  const asKeys = issue.code === "invalid_union" && isObject(value) && issue.errors.at(-1);
  if (asKeys) return asKeys.flatMap((inner) => faultsOf(version, inner, path));
  return [value === undefined ? { path, code: "missing" } : unreadable(value, issue.message)];
}

/** The keys of a faulty version whose values are sound, and can still be held against each other. */
function soundPart(given: unknown): { plan: Partial<PlanVersion>; faulty: string[] } {
  const read = Object.entries<z.ZodMiniType>(VERSION_KEYS).map(([key, shape]) => ({
    key,
    ...shape.safeParse(valueAt(given, [key])),
  }));
  return {
    plan: Object.fromEntries(read.map(({ key, data }) => [key, data])),
    faulty: read.flatMap(({ key, success }) => (success ? [] : key)),
  };
}

/** One version with every price as text, or all of its faults, with paths that start at the version. */
export function readVersion(given: unknown): PlanVersion | PlanFault[] {
  const { data: plan, error } = versionShape.safeParse(given);
  const sound = plan ? { plan, faulty: [] } : soundPart(given);
  const faults: PlanFault[] = [
    ...(error?.issues.flatMap((issue) => faultsOf(given, issue)) ?? []),
    ...[...breachesIn(sound.plan, sound.faulty)].map(([code, ...path]) => ({ path, code })),
  ];
  if (!plan || faults.length > 0) return faults;
  if (plan.to === undefined) delete plan.to;
  // The rules have shown that the last band's hours, if it names any, are all that are left.
  delete plan.bands.at(-1)?.when;
  return plan;
}

/** Checks the parsed contents of a plan file, and gives its versions or all of its faults. */
export function readPlans(contents: unknown, read = readVersion): { plans: PlanVersion[] } | { faults: PlanFault[] } {
  if (!Array.isArray(contents)) {
    return { faults: [{ path: [], code: "unreadable", value: shown(contents), expected: "versions" }] };
  }
  const plans = new Map<string, PlanVersion>();
  const faults = (contents as unknown[]).flatMap((given, index): PlanFault[] => {
    const version = read(given);
    const id = isObject(given) && typeof given.id === "string" ? given.id : undefined;
    if (Array.isArray(version)) return version.map((fault) => ({ ...fault, path: [index, ...fault.path], id }));
    if (plans.has(planKeyOf(version))) return [{ path: [index, "from"], code: "repeatedVersion", id }];
    plans.set(planKeyOf(version), version);
    return [];
  });
  return faults.length > 0 ? { faults } : { plans: [...plans.values()] };
}

/** For plans that come from a data file or the store. Throws if any has a fault. */
export function checkedPlans(contents: unknown): PlanVersion[] {
  const read = readPlans(contents);
  if ("plans" in read) return read.plans;
  throw new Error(read.faults.map(({ id = "", path, code }) => `plan ${id} at ${path.join(".")}: ${code}`).join("; "));
}
