import * as v from "valibot";
import type { Change } from "../../core/book/changes.js";
import { checkedPlans } from "../../core/book/plan-file/read-plans.js";
import { TABLE_NAMES } from "../../core/book/tables.js";
import { readCells, readRows } from "../../core/book/read-rows.js";

// One change as a file. The format is described in docs/store.md, and every later release must read it.

const FORMAT = 2;
const NAME = /^change-(\d{6})\.json$/;

const changeShape = v.object({
  number: v.pipe(v.number(), v.safeInteger()),
  at: v.pipe(v.string(), v.isoTimestamp()),
  who: v.string(),
  what: v.string(),
  rows: v.optional(v.unknown()),
  plans: v.optional(v.unknown()),
  reverts: v.optional(v.array(v.object({ table: v.picklist([...TABLE_NAMES, "plans"]), key: v.string() }))),
  undoes: v.optional(v.pipe(v.number(), v.safeInteger())),
});

export class NewerFormat extends Error {}

export function fileNameOf(number: number): string {
  return `change-${String(number).padStart(6, "0")}.json`;
}

export function isChangeFile(name: string): boolean {
  return NAME.test(name);
}

function checksumOf(change: unknown): string {
  // Loaded here and not imported, so that a question asked of an empty store starts sooner.
  const { createHash } = process.getBuiltinModule("node:crypto");
  return createHash("sha256").update(JSON.stringify(change)).digest("hex");
}

export function writeChange(change: Change): string {
  return `${JSON.stringify({ format: FORMAT, sha256: checksumOf(change), change }, null, 1)}\n`;
}

/** Throws an error that says what is wrong with the file. */
export function readChange(text: string, number: number): Change {
  const file = JSON.parse(text) as { format?: unknown; sha256?: unknown; change?: unknown } | null;
  if (typeof file?.format === "number" && file.format > FORMAT) {
    throw new NewerFormat(`has format ${file.format}, and this release reads up to ${FORMAT}`);
  }
  const parsed = v.safeParse(changeShape, file?.change);
  if ((file?.format !== 1 && file?.format !== FORMAT) || !parsed.success) throw new Error("it is not a change");
  if (file.sha256 !== checksumOf(file.change)) throw new Error("its checksum does not match");
  const { rows, plans, ...change } = parsed.output;
  if (change.number !== number) throw new Error(`it holds change ${change.number}`);
  return {
    ...change,
    // Format 1 held whole rows, in which a cell that is left out is empty.
    ...(rows !== undefined && { rows: file.format === 1 ? readRows(rows) : readCells(rows) }),
    ...(plans !== undefined && { plans: checkedPlans(plans) }),
  };
}
