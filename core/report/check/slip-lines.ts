import type { Bill } from "../../bill/bill.js";
import type { Line, LineId } from "../../bill/line.js";
import { taxIn } from "../../bill/tax.js";
import { type Millis, SEN, YEN } from "../../domain/money/millis.js";
import { type LineReading, readingsOfLine } from "./line-readings.js";
import type { PrintedLine } from "./slip.js";

/** A figure in a line's own working, beside ours. */
interface Difference {
  printed: number;
  calculated: number;
}

export interface LineCheck extends PrintedLine {
  calculated: Millis;
  /** Our other lines that the slip has folded into this one. */
  includes: LineId[];
  /** Set where the line prints its working and that is not ours. */
  otherKwh?: Difference;
  otherRate?: Difference;
}

function sumOf<Item>(items: readonly Item[], figure: (item: Item) => number | undefined): number {
  return items.reduce((sum, item) => sum + (figure(item) ?? 0), 0);
}

/** Half a basic charge can end in half a sen, which a slip rounds either way. People drop the sen altogether. */
export function amountAgrees({
  amount,
  showsSen,
  calculated,
}: Pick<LineCheck, "amount" | "showsSen" | "calculated">): boolean {
  return Math.abs(amount - calculated) < (amount % YEN === 0 && !showsSen ? YEN : SEN);
}

export function agrees(check: LineCheck): boolean {
  return amountAgrees(check) && !check.otherKwh && !check.otherRate;
}

/** Energy lines divide the kWh between them. Any other lines are each charged on the same kWh, so their rates add up. */
function workingOf(lines: readonly Line[]): { kwh: number; rates: Millis[] } | undefined {
  const metered = lines.filter(({ rate }) => rate !== undefined);
  const energy = metered.filter(({ group }) => group === "energy");
  if (energy.length > 0) return { kwh: sumOf(energy, ({ kwh }) => kwh), rates: energy.map(({ rate = 0 }) => rate) };
  const parts = [...new Set(metered.map(({ period }) => period))].map((period) =>
    metered.filter((line) => line.period === period),
  );
  if (parts.length === 0) return undefined;
  return { kwh: sumOf(parts, ([first]) => first?.kwh), rates: parts.map((part) => sumOf(part, ({ rate }) => rate)) };
}

function workingDifferences(
  { request }: Bill,
  { kwh, rate }: PrintedLine,
  lines: readonly Line[],
): Pick<LineCheck, "otherKwh" | "otherRate"> {
  const ours = workingOf(lines);
  if (!ours) return {};
  // Under a minimum charge our line has the kWh past the block, and a slip may print the whole use.
  const isKwh = kwh === undefined || kwh === ours.kwh || (kwh === request.kwh && lines.some(({ block }) => block));
  // A slip may print the sign on the amount alone.
  const isRate = rate === undefined || ours.rates.some((own) => own === rate || (rate > 0 && own === -rate));
  return {
    otherKwh: isKwh ? undefined : { printed: kwh, calculated: ours.kwh },
    otherRate: isRate ? undefined : { printed: rate, calculated: ours.rates.at(-1) ?? 0 },
  };
}

/** Each printed line beside ours. Where a label has several meanings, the nearest is taken. The tax is that in `total`. */
export function checkLines(bill: Bill, printed: readonly PrintedLine[], total = bill.total): LineCheck[] {
  return printed.map((line) => {
    if (line.id === "tax") return { ...line, calculated: taxIn(total, bill.request.month) * YEN, includes: [] };
    const distance = ({ lines }: LineReading): number => Math.abs(sumOf(lines, ({ amount }) => amount) - line.amount);
    const { lines, includes } = readingsOfLine(bill, line, printed).reduce((best, other) =>
      distance(other) < distance(best) ? other : best,
    );
    return {
      ...line,
      includes,
      calculated: sumOf(lines, ({ amount }) => amount),
      ...workingDifferences(bill, line, lines),
    };
  });
}
