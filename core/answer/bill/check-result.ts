import type { ExplanationId } from "../../report/check/changes.js";
import type { PrintedLineId } from "../../report/check/slip-lines.js";
import type { Priced } from "../priced.js";

export interface CheckResult extends Priced<"check"> {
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
  lines?: { id: PrintedLineId; quoted: string; calculated: string; matches: boolean }[];
}
