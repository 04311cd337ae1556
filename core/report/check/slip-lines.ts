import type { Bill } from "../../bill/bill.js";
import type { Line, LineId } from "../../bill/line.js";
import { taxIn } from "../../bill/tax.js";
import { YEN, type Millis } from "../../domain/money/millis.js";
import { TERM_IDS } from "../../fuel/term.js";

/** A slip may also print the tiers' sum, the adjustment net of island and subsidy, and the tax in its total. */
export type PrintedLineId = LineId | "energy" | "net-fuel" | "tax";

export interface PrintedLine {
  id: PrintedLineId;
  amount: Millis;
  /** As it was pasted. */
  typed: string;
}

export interface LineCheck extends Omit<PrintedLine, "typed"> {
  calculated: Millis;
  /** Our other lines that the slip has folded into this one. */
  includes: LineId[];
}

const ADJUSTMENTS: LineId[] = [...TERM_IDS];

/** What a printed line may have folded into it, the plainest reading first. */
function foldings(id: PrintedLineId, unprinted: LineId[]): LineId[][] {
  if (id === "basic") return [[], ["power-factor"], ["minimum-charge"]];
  if (id === "energy") return [[], unprinted, ADJUSTMENTS, ["fuel"]];
  if (id !== "fuel" && id !== "net-fuel") return [[]];
  const rest = unprinted.filter((other) => other !== "fuel");
  // Slips call the net amount 燃料費調整額 too, and some print the subsidy both inside it and beside it.
  return [rest, [], ["island"], ["subsidy"], ["island", "subsidy"]];
}

/** Each printed line beside ours. Where a label has several meanings, the nearest is taken. */
export function checkLines(bill: Bill, printed: readonly PrintedLine[]): LineCheck[] {
  const sum = (has: (line: Line) => boolean): Millis =>
    bill.lines.filter(has).reduce((all, { amount }) => all + amount, 0);
  const ids = printed.map(({ id }) => (id === "net-fuel" ? "fuel" : id));
  const unprinted = ids.includes("fuel") || ids.includes("energy") ? ADJUSTMENTS.filter((id) => !ids.includes(id)) : [];
  return printed.map(({ id, amount }, index) => {
    if (id === "tax") return { id, amount, calculated: taxIn(bill.total, bill.request.month) * YEN, includes: [] };
    const own = sum((line) => (id === "energy" ? line.group === "energy" : line.id === ids[index]));
    return foldings(id, unprinted)
      .map((folded) => folded.filter((other) => bill.lines.some((line) => line.id === other)))
      .map((includes) => ({ id, amount, includes, calculated: own + sum((line) => includes.includes(line.id)) }))
      .reduce((best, other) =>
        Math.abs(other.calculated - amount) < Math.abs(best.calculated - amount) ? other : best,
      );
  });
}

/** Half a basic charge can end in half a sen, which a slip rounds either way. */
export function agrees({ amount, calculated }: LineCheck): boolean {
  return Math.abs(amount - calculated) < 10;
}
