import type { Path } from "../../book/plan-file/faults.js";

/** A value for a plan file with the column that it came from, so that a fault in it can name its cell. */
export class Sourced {
  constructor(
    readonly key: string,
    readonly value: unknown,
  ) {}
}

/** The same values as a plan file would hold them. */
export function withoutSources(tree: unknown): unknown {
  if (tree instanceof Sourced) return withoutSources(tree.value);
  if (Array.isArray(tree)) return tree.map(withoutSources);
  if (typeof tree !== "object" || tree === null) return tree;
  const entries = Object.entries(tree).map(([key, value]) => [key, withoutSources(value)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The column of the value at a path, or of the nearest one around it. */
export function keyAtPath(tree: unknown, [step, ...rest]: Path): string | undefined {
  if (tree instanceof Sourced) return (step !== undefined && keyAtPath(tree.value, [step, ...rest])) || tree.key;
  if (typeof tree !== "object" || tree === null) return undefined;
  const inner = step === undefined ? undefined : keyAtPath((tree as Record<string, unknown>)[step], rest);
  return (
    inner ??
    Object.values(tree)
      .map((value) => keyAtPath(value, []))
      .find(Boolean)
  );
}
