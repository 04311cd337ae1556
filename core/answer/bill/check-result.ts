import type { ExplanationId } from "../../report/check.js";
import type { Priced } from "../priced.js";
export interface CheckResult extends Priced<"check"> {
  total: string;
  quoted: string;
  gap: string;
  matches: boolean;
  withinRange: boolean;
  explanations: { id: ExplanationId; description: string; command: string }[];
}
