import type { UnitPriceResult } from "../price/results.js";

export interface StatusResult {
  ok: true;
  kind: "status";
  version: string;
  reach: Record<string, string>;
  /** `ended` are the ids of those with no prices for this month or later. */
  plans: { count: number; ended: string[] };
  estimatedMonths: string[];
  changes: { number: number; at: string; who: string; what: string; undone: boolean }[];
  /** What users stored over built-in rows. `effect` is `masks`, `agrees`, `yields` or `unfit`. */
  masks: {
    table: string;
    key: string;
    change: number;
    effect: string;
    cells: { column: string; builtIn: string; stored: string }[];
  }[];
  /** Rows that a printed `figure` disagreed with, and that have not been renewed. */
  doubts: { table: string; area: string; month: string; figure: string }[];
  /** The fetching of new months; absent away from the server. */
  update?: { on: boolean; checkedAt: string | null; error: string | null };
}

export interface ChangeResult {
  ok: true;
  kind: "set" | "undo" | "revert";
  what: string;
  saved: boolean;
  warnings: string[];
  preview?: UnitPriceResult;
}

/** The word `import` carries no file. Slack opens a form for it, and other surfaces show these commands. */
export interface WhereToImportResult {
  ok: true;
  kind: "where-to-import";
  commands: string[];
}

export type UpkeepResult = StatusResult | ChangeResult | WhereToImportResult;
