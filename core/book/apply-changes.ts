import type { PlanVersion } from "../domain/plan.js";
import { overlay } from "./amend-row.js";
import { createBook, planKeyOf, type RateBook, withPlans } from "./book.js";
import { builtInBook } from "./built-in.js";
import { type Change, changesInForce, type EntryKey } from "./changes.js";
import { recordedRow } from "./lookup.js";
import { onDemand } from "./on-demand.js";
import { changedColumns } from "./same-value.js";
import { type AnyRow, keyOf, TABLE_NAMES, type TableName } from "./tables.js";
import { rowFault } from "./validate.js";

/** What users stored under one key, and what comes of it over this release's built-in book. */
export interface StoredEntry extends EntryKey {
  /** The newest change that wrote to it. */
  change: number;
  /**
   * `adds` has nothing built in beneath it, and `agrees` the same figures. An estimate `yields` to a published row.
   * Cells are `unfit` where an upgrade has changed the row beneath so that they no longer make a valid one.
   */
  effect: "adds" | "agrees" | "masks" | "yields" | "unfit";
  /** The built-in values that it hides. For a plan, they are JSON. */
  masked: { column: string; builtIn: string; stored: string }[];
  row?: AnyRow;
  plan?: PlanVersion;
}

/** An estimate never stands in for a month that is built in as published. */
export function yieldsToBuiltIn(table: TableName, row: AnyRow, builtIn: RateBook = builtInBook()): boolean {
  return row.evidence === "estimated" && recordedRow(builtIn, table, row)?.evidence === "published";
}

type Outcome = Omit<StoredEntry, keyof EntryKey | "change">;

function effectOver(beneath: object | undefined, masked: StoredEntry["masked"]): Outcome {
  return { effect: !beneath ? "adds" : masked.length > 0 ? "masks" : "agrees", masked };
}

function rowOutcome(builtIn: RateBook, table: TableName, cells: AnyRow, earlier: AnyRow | undefined): Outcome {
  const beneath = recordedRow(builtIn, table, cells);
  const row = overlay(table, cells, earlier ?? beneath);
  if (yieldsToBuiltIn(table, row, builtIn)) return { effect: "yields", masked: [] };
  if (rowFault(table, row)) return { effect: "unfit", masked: [], row: earlier };
  const masked = (beneath ? changedColumns(table, beneath, row) : [])
    .filter((column) => column !== "source")
    .map((column) => ({ column, builtIn: beneath?.[column] ?? "", stored: row[column] ?? "" }));
  return { ...effectOver(beneath, masked), row };
}

function planOutcome(builtIn: RateBook, plan: PlanVersion): Outcome {
  const beneath = builtIn.plans.find((other) => planKeyOf(other) === planKeyOf(plan));
  const keys = Object.keys(beneath ? { ...beneath, ...plan } : {}) as (keyof PlanVersion)[];
  const masked = keys
    .map((column) => ({
      column,
      builtIn: JSON.stringify(beneath?.[column]) ?? "",
      stored: JSON.stringify(plan[column]) ?? "",
    }))
    .filter(({ column, builtIn: hidden, stored }) => column !== "source" && hidden !== stored);
  return { ...effectOver(beneath, masked), plan };
}

/** Everything that users stored and have neither undone nor reverted. Later cells win over earlier ones. */
export function storedEntries(builtIn: RateBook, changes: readonly Change[]): StoredEntry[] {
  const entries = new Map<string, StoredEntry>();
  for (const { number: change, rows = {}, plans = [], reverts = [] } of changesInForce(changes)) {
    for (const { table, key } of reverts) entries.delete(`${table} ${key}`);
    for (const table of TABLE_NAMES) {
      for (const cells of rows[table] ?? []) {
        const key = keyOf(table, cells);
        const earlier = entries.get(`${table} ${key}`)?.row;
        entries.set(`${table} ${key}`, { table, key, change, ...rowOutcome(builtIn, table, cells, earlier) });
      }
    }
    for (const plan of plans) {
      const key = planKeyOf(plan);
      entries.set(`plans ${key}`, { table: "plans", key, change, ...planOutcome(builtIn, plan) });
    }
  }
  return [...entries.values()];
}

/** The built-in book under what users stored. */
export function applyChanges(builtIn: RateBook, changes: readonly Change[]): RateBook {
  const entries = storedEntries(builtIn, changes);
  if (entries.length === 0) return builtIn;
  const rowsOf = (name: TableName): AnyRow[] =>
    entries.flatMap(({ table, row }) => (table === name && row ? [row] : []));
  const tables = onDemand(TABLE_NAMES, (name) => [...builtIn.tables[name], ...rowsOf(name)]);
  const plans = entries.flatMap(({ plan }) => plan ?? []);
  return withPlans({ ...builtIn, ...createBook(tables, builtIn.plans, builtIn.subsidiesThrough) }, plans);
}
