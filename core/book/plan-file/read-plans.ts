import type * as z from "zod/mini";
import type { PlanVersion } from "../../domain/plan.js";
import { planKeyOf } from "../book.js";
import type { Path, PlanFault, PlanValueKind } from "./faults.js";
import { breachesIn } from "./rules.js";
import { versionShape } from "./shape.js";

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Never the whole of a list or mapping, which YAML's aliases can make endless. */
function shown(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? "[]" : "[…]";
  return isObject(value) ? "{…}" : String(value);
}

/** A misspelt key is also a missing one, and its spelling is what the writer needs to hear of. */
function faultOf(version: unknown, issues: readonly z.core.$ZodIssue[], above: Path = []): PlanFault {
  const issue = issues.reduce((chosen, other) => (other.code === "unrecognized_keys" ? other : chosen));
  const path = [...above, ...(issue.path as Path)];
  const value = path.reduce((parent, key) => (isObject(parent) ? parent[key] : undefined), version);
  const unreadable = (given: unknown, expected: string | undefined): PlanFault => ({
    path,
    code: "unreadable",
    value: shown(given),
    expected: expected as PlanValueKind,
  });
  if (issue.code === "unrecognized_keys") return { path: [...path, issue.keys[0] ?? ""], code: "unknownKey" };
  if (issue.code === "too_big") return { path, code: "tooMany", most: Number(issue.maximum) };
  if (issue.code === "invalid_key") return unreadable(path.at(-1), issue.issues[0]?.message);
  const asOwnFormula = issue.code === "invalid_union" && isObject(value) && issue.errors.at(-1);
  if (asOwnFormula) return faultOf(version, asOwnFormula, path);
  return value === undefined ? { path, code: "missing" } : unreadable(value, issue.message);
}

function readVersion(given: unknown): PlanVersion | PlanFault {
  const { data: plan, error } = versionShape.safeParse(given);
  if (error) return faultOf(given, error.issues);
  for (const [code, ...path] of breachesIn(plan)) return { path, code };
  if (plan.to === undefined) delete plan.to;
  // The rules have shown that the last band's hours, if it names any, are all that are left.
  delete plan.bands.at(-1)?.when;
  return plan;
}

/** Checks the parsed contents of a plan file, and gives its versions with every price as text, or the first fault. */
export function readPlans(contents: unknown): { plans: PlanVersion[] } | { fault: PlanFault } {
  if (!Array.isArray(contents)) {
    return { fault: { path: [], code: "unreadable", value: shown(contents), expected: "versions" } };
  }
  const plans = new Map<string, PlanVersion>();
  for (const [index, given] of (contents as unknown[]).entries()) {
    const read = readVersion(given);
    const id = isObject(given) && typeof given.id === "string" ? given.id : undefined;
    if ("path" in read) return { fault: { ...read, path: [index, ...read.path], id } };
    if (plans.has(planKeyOf(read))) return { fault: { path: [index, "from"], code: "repeatedVersion", id } };
    plans.set(planKeyOf(read), read);
  }
  return { plans: [...plans.values()] };
}

/** For plans that come from a data file, the store or a server. Throws at the first fault. */
export function checkedPlans(contents: unknown): PlanVersion[] {
  const read = readPlans(contents);
  if ("plans" in read) return read.plans;
  throw new Error(`plan ${read.fault.id ?? ""} at ${read.fault.path.join(".")}: ${read.fault.code}`);
}
