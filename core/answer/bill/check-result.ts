import type { ExplanationId } from "../../report/check/changes.js";
import type { PrintedLineId } from "../../report/check/slip.js";
import type { Priced } from "../priced.js";
import type { SlipResult } from "./slip-result.js";

export interface CheckResult extends Priced<"check">, SlipResult {
  /** Null where no contract was given. */
  total: string | null;
  /** Null where only a slip's lines were given; `matches` is then about them. */
  quoted: string | null;
  gap: string | null;
  matches: boolean;
  withinRange: boolean;
  explanations: {
    /** The first of `changes`. */
    id: ExplanationId;
    changes: ExplanationId[];
    /** The command gives an estimate whose range holds the quoted total, and not the total itself. */
    withinRange: boolean;
    description: string;
    command: string;
  }[];
  /** Where a slip's lines were given. */
  lines?: {
    id: PrintedLineId;
    /** Of a plan's own discount or fee. */
    name?: string;
    quoted: string;
    calculated: string;
    matches: boolean;
    /** Where the line's own kWh or rate is not ours. */
    kwh?: { quoted: string; calculated: string };
    rate?: { quoted: string; calculated: string };
  }[];
}
