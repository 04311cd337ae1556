import type { LineId } from "../../bill/line.js";
import type { Millis } from "../../domain/money/millis.js";

// What a pasted slip says besides its question, as the slip's reader hands it to the check.

/**
 * Besides our own lines, a slip may print the sum of the tiers, the adjustment net of island and subsidy, any running
 * subtotal (小計), and the tax in its total.
 */
export type PrintedLineId = LineId | "energy" | "net-fuel" | "subtotal" | "tax";

interface Amount {
  /** Signed as it enters the total, where the slip shows that. */
  amount: Millis;
  /** The slip shows the sen. Otherwise a whole number of yen agrees with any amount less than a yen away. */
  showsSen?: boolean;
  /** The line's own working, as in `300kWh × 9.99円`. */
  kwh?: number;
  rate?: Millis;
  /** Words that read as the same line again. They go into buttons and links. */
  typed: string;
}

/** A line that is checked against ours. */
export interface PrintedLine extends Amount {
  id: PrintedLineId;
  /** The plan's own name for a `fee` or a `discount`. */
  name?: string;
}

/** A line with an amount whose label the reader does not know. */
export interface UnknownLine extends Amount {
  /** It is shown, so it is left out where it could be personal. */
  label?: string;
}

export interface Slip {
  lines?: readonly PrintedLine[];
  unknown?: readonly UnknownLine[];
  /** How many lines were set aside. They are counted and never quoted. Absent where the question was no slip. */
  unused?: number;
}
