import type { BillSetup, HighVoltageOptions } from "../../bill/request.js";
import { type Contract, HIGH_VOLTAGE_SIZES, SMALLEST_AGREED_KW, takesContract } from "../../domain/contract.js";
import { hasGivenPrices } from "../../domain/given-prices.js";
import { limitsAt } from "../../domain/limits.js";
import { roundHalfUpToWhole } from "../../domain/money/rounding.js";
import { type HighVoltage, isHighVoltage, isPerKwh, type Supply } from "../../domain/supply.js";
import { badWords } from "../problems.js";
import { refuseTogether, type Words } from "../read/words.js";
import type { Meanings } from "../slots/meanings.js";
import { picked } from "../slots/table.js";

// The rules on the words of a high or extra-high voltage bill.

/** The supply that the words name, or else that of their plan. Nothing at low voltage. */
export function highVoltageOf(
  { meanings: { supply, namedPlans = [] } }: Words,
  plan?: string,
): HighVoltage | undefined {
  const supplies = supply
    ? [supply]
    : namedPlans.flatMap((named) => ((plan ?? named.id) === named.id && named.supply) || []);
  return supplies.find(isHighVoltage);
}

/** No high-voltage tariff is on record, so the rates are the user's or those of an imported plan. A ranking finds its own. */
export function requireOwnRates(words: Words): void {
  const { namedPlans, view, allRetailers } = words.meanings;
  const supply = highVoltageOf(words);
  if (supply) refuseTogether(words, "supply", ["plan"]);
  if (supply && !namedPlans && !hasGivenPrices(words.meanings) && view !== "plans" && !allRetailers)
    throw badWords({ code: "high-voltage-bill", word: words.typed.supply ?? supply });
}

/** kW are a whole number, rounded half up. */
export function highVoltageContract({ unit, value }: Meanings["size"], word: string): Contract {
  const contract = { unit: "kW", size: roundHalfUpToWhole(value) } as const;
  if (unit === "kW" && takesContract(HIGH_VOLTAGE_SIZES, contract)) return contract;
  throw badWords({ code: "high-voltage-contract", word });
}

export function isAgreedContract(words: Words): boolean {
  const { size } = words.meanings;
  return size?.unit === "kW" && roundHalfUpToWhole(size.value) >= SMALLEST_AGREED_KW;
}

/** The part of a bill's setup that its voltage decides. */
export function voltageSetup(words: Words, plan: string): HighVoltageOptions & Pick<BillSetup, "isAgreed"> {
  const { meanings, typed } = words;
  const said = meanings.supply;
  if (said && !isPerKwh(said)) throw badWords({ code: "misplaced", word: typed.supply ?? said });
  const supply = highVoltageOf(words, plan);
  if (!supply) {
    const word = typed.firstDay ?? typed.market;
    if (word) throw badWords({ code: "high-voltage-only", word });
    return {};
  }
  // High voltage has no cap, and a net price already holds the market term.
  if (meanings.uncapped === false) refuseTogether(words, "uncapped", ["supply", "namedPlans"]);
  refuseTogether(words, "slipPrice", ["market"]);
  return { supply, ...picked(meanings, ["firstDay", "market"]), ...(isAgreedContract(words) && { isAgreed: true }) };
}

/** Words are read up to the limits of high voltage, since the supply may come later. Low voltage has its own. */
export function requireUseWithin(supply: Supply | undefined, kwh: number | undefined, word = `${kwh}kWh`): void {
  if (kwh !== undefined && kwh > limitsAt(supply).kwh) throw badWords({ code: "kwh", word });
}

export function requireTotalWithin(supply: Supply | undefined, total: number | undefined, word = String(total)): void {
  const high = limitsAt(supply).totalYen;
  if (total !== undefined && total > high) throw badWords({ code: "whole-number", word, low: 0, high });
}

/** Refuses a use or a total that is too large for its voltage, before any other word is found fault with. */
export function requireWithinLimits(words: Words): void {
  const supply = highVoltageOf(words);
  requireUseWithin(supply, words.meanings.kwh, words.typed.kwh);
  requireTotalWithin(supply, words.meanings.total, words.typed.total);
}
