import type { ExplanationId } from "../../report/check/changes.js";
import type { Priced } from "../priced.js";

export interface CheckResult extends Priced<"check"> {
  total: string;
  quoted: string;
  gap: string;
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
}
