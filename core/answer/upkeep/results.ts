import type { UnitPriceResult } from "../price/results.js";
export interface StatusResult {
  ok: true;
  kind: "status";
  version: string;
  reach: Record<string, string>;
  estimatedMonths: string[];
  changes: { number: number; at: string; who: string; what: string; undone: boolean }[];
}

export interface ChangeResult {
  ok: true;
  kind: "set" | "undo";
  what: string;
  saved: boolean;
  warnings: string[];
  preview?: UnitPriceResult;
}

export type UpkeepResult = StatusResult | ChangeResult;
