import { type Millis, YEN } from "../../domain/money/millis.js";
import type { UnknownLine } from "./slip.js";

// Each line may be added, taken off or left out, so the combinations triple with every line.
const MOST_LINES_COMBINED = 6;

/** A retailer may floor a line by itself or with the rest of the charge, so the sen can go either way. */
function makesUp(amount: Millis, gap: number): boolean {
  return Math.abs(amount - gap * YEN) < YEN;
}

export function sumOfLines(lines: readonly UnknownLine[]): Millis {
  return lines.reduce((sum, { amount }) => sum + amount, 0);
}

/** Discounts are often printed without their sign, so a positive amount is tried both ways. */
function readingsOf({ amount }: UnknownLine): Millis[] {
  return amount > 0 ? [amount, -amount] : [amount];
}

interface Combination {
  lines: UnknownLine[];
  amount: Millis;
}

/** The unknown lines that add up to a gap in yen: all of them as printed, or else the fewest. Empty where none do. */
export function linesExplaining(unknown: readonly UnknownLine[], gap: number): UnknownLine[] {
  const charged = unknown.filter(({ amount }) => amount !== 0);
  if (makesUp(sumOfLines(charged), gap)) return charged;
  const combinations: Combination[] = [{ lines: [], amount: 0 }];
  for (const [index, line] of charged.entries()) {
    for (const { lines, amount } of combinations.slice(0, index < MOST_LINES_COMBINED ? undefined : 1))
      combinations.push(...readingsOf(line).map((reading) => ({ lines: [...lines, line], amount: amount + reading })));
  }
  return (
    combinations.filter(({ amount }) => makesUp(amount, gap)).sort((a, b) => a.lines.length - b.lines.length)[0]
      ?.lines ?? []
  );
}
