import type { Bill } from "../../bill/bill.js";
import type { Line, LineGroup, LineId } from "../../bill/line.js";
import { TERM_IDS } from "../../fuel/term.js";
import type { PrintedLine, PrintedLineId } from "./slip.js";

// Which of our lines a printed line may stand for. Slips differ in what they fold into one line.

/** Our lines that a printed one could be the sum of. */
export interface LineReading {
  lines: Line[];
  /** Those of them that its label does not name. */
  includes: LineId[];
}

const ADJUSTMENTS: LineId[] = [...TERM_IDS];

/** The groups in the order in which a slip adds them up. */
const RUNNING_ORDER: LineGroup[] = [
  "basic",
  "energy",
  "extra",
  "adjustment",
  "monthly-minimum",
  "debit-discount",
  "rounding",
  "surcharge",
  "one-off",
];

/** The plainest reading comes first. `unprinted` are the adjustments that have no line of their own on the slip. */
function foldings(id: PrintedLineId, unprinted: LineId[]): LineId[][] {
  if (id === "basic") return [[], ["power-factor"], ["minimum-charge"]];
  if (id === "energy") return [[], unprinted, ADJUSTMENTS, ["fuel"]];
  if (id === "renewable") return [[], ["solar"]];
  if (id !== "fuel" && id !== "net-fuel") return [[]];
  const rest = unprinted.filter((other) => other !== "fuel");
  // Slips call the net amount 燃料費調整額 too, and some print the subsidy both inside it and beside it.
  return [rest, [], ["island"], ["subsidy"], ["island", "subsidy"]];
}

function isNamed({ id, name }: PrintedLine, line: Line): boolean {
  if (id === "energy") return line.group === "energy";
  if (id === "fee" || id === "discount") return line.id === id && line.name === name;
  return line.id === (id === "net-fuel" ? "fuel" : id) || (line.band !== undefined && id === `band-${line.band}`);
}

/** A subtotal can stand after any group. Some slips leave the plan's discounts, or the debit discount, until last. */
function subtotals(lines: readonly Line[]): LineReading[] {
  const startsAtEnergy = ["basic", "extra"];
  return [
    [],
    ["extra"],
    ["debit-discount", "rounding"],
    ["extra", "debit-discount", "rounding"],
    startsAtEnergy,
  ].flatMap((later) =>
    RUNNING_ORDER.slice(1).map((last) => {
      const groups = RUNNING_ORDER.slice(0, RUNNING_ORDER.indexOf(last) + 1).filter((group) => !later.includes(group));
      return { lines: lines.filter(({ group }) => groups.includes(group)), includes: [] };
    }),
  );
}

export function readingsOfLine({ lines }: Bill, line: PrintedLine, printed: readonly PrintedLine[]): LineReading[] {
  if (line.id === "subtotal") return subtotals(lines);
  const ids = printed.map(({ id }) => (id === "net-fuel" ? "fuel" : id));
  const unprinted = ids.includes("fuel") || ids.includes("energy") ? ADJUSTMENTS.filter((id) => !ids.includes(id)) : [];
  const whole = foldings(line.id, unprinted).map((folded): LineReading => {
    const includes = folded.filter((other) => lines.some(({ id }) => id === other));
    return { includes, lines: lines.filter((own) => isNamed(line, own) || includes.includes(own.id)) };
  });
  if (printed.filter(({ id, name }) => id === line.id && name === line.name).length === 1) return whole;
  // A label is repeated for each tier, season or part of a split month.
  return [...whole, ...lines.filter((own) => isNamed(line, own)).map((own) => ({ lines: [own], includes: [] }))];
}
