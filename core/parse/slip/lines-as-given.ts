import { type Area, hasMinimumChargePlan } from "../../domain/areas.js";
import { type Millis, YEN } from "../../domain/money/millis.js";
import type { PrintedLine, PrintedLineId } from "../../report/check/slip.js";
import { sumOfLines } from "../../report/check/unknown-lines.js";
import { slipLineWord } from "../read/slip-lines.js";
import type { Words } from "../read/words.js";
import type { SlipCharge } from "../slots/meanings.js";
import type { Guess } from "./facts.js";

// Turns a slip's basic and energy charges from lines to check into given amounts.

const ADJUSTMENTS: readonly PrintedLineId[] = ["fuel", "net-fuel", "market", "island", "subsidy"];
const BASIC: readonly PrintedLineId[] = ["basic", "minimum-charge", "power-factor"];
/** A slip drops the sen of its charges and of each surcharge. */
const SLACK = 3 * YEN;

function isEnergyPart({ id }: PrintedLine): boolean {
  return /^(?:tier|band-|summer|other-season)/.test(id);
}

/** What the energy charge may be, likeliest first. Slips print its parts, its sum or both, and may fold the adjustments in. */
function energyReadings(lines: readonly PrintedLine[], adjustments: Millis): Millis[] {
  const parts = lines.filter(isEnergyPart);
  const named = lines.filter(({ id }) => id === "energy");
  const [sum, largest] = [sumOfLines(named), Math.max(0, ...named.map(({ amount }) => amount))];
  const rest = sum - largest;
  const holdsTheRest = rest > 0 && [rest, rest + adjustments].includes(largest);
  const likeliest = parts.length > 0 ? sumOfLines(parts) : holdsTheRest ? rest : sum;
  return [likeliest, sum, largest, sum + sumOfLines(parts), largest - adjustments].filter((amount) => amount >= 0);
}

/** The change to a slip's words that takes its charges as given. Nothing where it does not show them. */
export function linesAsGiven({ meanings }: Words, area: Area): Guess | undefined {
  const { slipLines = [], total, size, fee = 0, rebate = 0, slipPrice } = meanings;
  const lines = slipLines.filter((line) => "id" in line);
  const having = (...ids: PrintedLineId[]): PrintedLine[] => lines.filter(({ id }) => ids.includes(id));
  const [basic, adjustments] = [having(...BASIC), having(...ADJUSTMENTS)];
  const energy = lines.filter((line) => line.id === "energy" || isEnergyPart(line));
  const sums = having("subtotal", "tax");

  const others = slipLines.filter((line) => ![...energy, ...sums].includes(line as PrintedLine));
  const leftForEnergy = ((total ?? NaN) - fee + rebate) * YEN - sumOfLines(others);
  const readings = energyReadings(energy, sumOfLines(adjustments));
  const addingUp = readings.find((amount) => Math.abs(amount - leftForEnergy) < SLACK);
  // A plan may have no basic charge, but only the slip's own sum can show that none is missing from the paste.
  const isWhole = basic.length > 0 && energy.length > 0;
  if (!(isWhole || (addingUp !== undefined && basic.length + energy.length > 0)) || sumOfLines(basic) < 0)
    return undefined;

  // Given prices have no debit discount. Being whole yen, it comes off the total just as a rebate does.
  const debit = having("debit-discount").filter(({ amount }) => amount % YEN === 0);
  const taken = [...basic, ...energy, ...debit, ...having("subtotal")];
  const kept = slipLines.filter((line) => !taken.includes(line as PrintedLine));
  const isBlock = having("minimum-charge").length > 0 && !size && hasMinimumChargePlan(area);
  const hasNoAdjustment = adjustments.length === 0 && addingUp !== undefined && having("renewable").length > 0;
  return {
    [isBlock ? "minimumCharge" : "basicCharge"]: sumOfLines(basic),
    energyCharge: addingUp ?? readings[0],
    slipLines: kept.length > 0 ? kept : undefined,
    rebate: rebate - sumOfLines(debit) / YEN || undefined,
    slipPrice: slipPrice ?? (hasNoAdjustment ? 0 : undefined),
    // The amounts already reflect all of these.
    ...{ plan: undefined, namedPlans: undefined, bands: undefined, discounts: undefined, debit: undefined },
    ...{ powerFactor: undefined, days: undefined },
  };
}

/** The slip's adjustments as one net line, to be checked against one net price. */
export function asOneAdjustment(slipLines: readonly SlipCharge[]): SlipCharge[] {
  const parts = slipLines.filter((line) => "id" in line && ADJUSTMENTS.includes(line.id));
  const net = { id: "net-fuel", amount: sumOfLines(parts), showsSen: parts.every(({ showsSen }) => showsSen) } as const;
  return [{ ...net, typed: slipLineWord(net) }, ...slipLines.filter((line) => !parts.includes(line))];
}
