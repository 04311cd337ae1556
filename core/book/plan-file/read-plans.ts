import * as v from "valibot";
import type { PlanVersion } from "../../domain/plan.js";
import { planKeyOf } from "../book.js";
import type { Path, PlanFault, PlanValueKind } from "./faults.js";
import { breachesIn } from "./rules.js";
import { VERSION_KEYS, versionShape } from "./shape.js";
import { isObject, KEY_FAULT, type Shape } from "./values.js";

export function valueAt(contents: unknown, path: Path): unknown {
  return path.reduce((parent, key) => (isObject(parent) ? parent[key] : undefined), contents);
}

/** Never the whole of a list or mapping, which can be very long. */
function shown(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? "[]" : "[…]";
  return isObject(value) ? "{…}" : String(value);
}

function faultOf(version: unknown, { message, requirement, path: steps }: v.GenericIssue): PlanFault {
  const path = (steps?.map(({ key }) => key) ?? []) as Path;
  if (message === "unknownKey") return { path, code: message };
  if (message === "tooMany") return { path, code: message, most: Number(requirement) };
  const kind = message.replace(KEY_FAULT, "") as PlanValueKind;
  if (message.startsWith(KEY_FAULT))
    return { path, code: "unreadable", value: shown(path.at(-1)), expected: kind, isKey: true };
  const value = valueAt(version, path);
  return value === undefined
    ? { path, code: "missing" }
    : { path, code: "unreadable", value: shown(value), expected: kind };
}

/** The keys of a faulty version whose values are sound, and can still be held against each other. */
function soundPart(given: unknown): { plan: Partial<PlanVersion>; faulty: string[] } {
  const read = Object.entries<Shape>(VERSION_KEYS).map(([key, shape]) => ({
    key,
    ...v.safeParse(shape, valueAt(given, [key])),
  }));
  return {
    plan: Object.fromEntries(read.map(({ key, success, output }) => [key, success ? output : undefined])),
    faulty: read.flatMap(({ key, success }) => (success ? [] : key)),
  };
}

/** One version with every price as text, or all of its faults, with paths that start at the version. */
export function readVersion(given: unknown): PlanVersion | PlanFault[] {
  const { success, output, issues = [] } = v.safeParse(versionShape, given);
  const plan = success ? output : undefined;
  const sound = plan ? { plan, faulty: [] } : soundPart(given);
  const faults: PlanFault[] = [
    ...issues.map((issue) => faultOf(given, issue)),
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
