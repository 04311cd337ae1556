import * as v from "valibot";
import type { Change, EntryKey } from "../../core/book/changes.js";
import { checkedPlans } from "../../core/book/plan-file/read-plans.js";
import { readCells, readRows } from "../../core/book/read-rows.js";
import { TABLE_NAMES } from "../../core/book/tables.js";

// One change as a file. The format is described in docs/store.md, and every later release must read it.

const FORMAT = 2;
const NAME = /^change-(\d{6})\.json$/;

// Release 0.2.0 refuses a folder whose `rows` or `reverts` name a table that it lacks, and passes over other fields.
// None of its answers depends on the monthly imports, so they stand in fields of their own and the format stays 2.
const APART = "imports";

const changeShape = v.object({
  number: v.pipe(v.number(), v.safeInteger()),
  at: v.pipe(v.string(), v.isoTimestamp()),
  who: v.string(),
  what: v.string(),
  rows: v.optional(v.unknown()),
  imports: v.optional(v.unknown()),
  plans: v.optional(v.unknown()),
  reverts: v.optional(v.array(v.object({ table: v.picklist([...TABLE_NAMES, "plans"]), key: v.string() }))),
  revertedImports: v.optional(v.array(v.string())),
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

function withImportsApart(change: Change): object {
  const { [APART]: imports, ...rows } = change.rows ?? {};
  const reverted = change.reverts?.filter(({ table }) => table === APART) ?? [];
  return {
    ...change,
    ...(imports && { rows, imports }),
    ...(reverted.length > 0 && {
      reverts: change.reverts?.filter(({ table }) => table !== APART),
      revertedImports: reverted.map(({ key }) => key),
    }),
  };
}

export function writeChange(given: Change): string {
  const change = withImportsApart(given);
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
  const { rows, imports, plans, revertedImports, ...change } = parsed.output;
  if (change.number !== number) throw new Error(`it holds change ${change.number}`);
  // Format 1 held whole rows, in which a cell that is left out is empty.
  const tables = rows === undefined ? undefined : file.format === 1 ? readRows(rows) : readCells(rows);
  const reverted = revertedImports?.map((key): EntryKey => ({ table: APART, key }));
  return {
    ...change,
    ...(tables && { rows: tables }),
    ...(imports !== undefined && { rows: { ...tables, ...readCells({ imports }) } }),
    ...(reverted && { reverts: [...(change.reverts ?? []), ...reverted] }),
    ...(plans !== undefined && { plans: checkedPlans(plans) }),
  };
}
