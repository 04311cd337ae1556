import type { Month } from "../domain/calendar/month.js";
import type { Millis } from "../domain/money/millis.js";
import { FUELS, ownPriceInYen, type Fuel } from "../fuel/what-if.js";
import { badInput } from "../text/refusal.js";
import { allowOnly, type Words } from "./words.js";

/** A month's figures, as entered from a notice. */
export interface MonthEntry {
  month: Month;
  prices?: Record<Fuel, string>;
  subsidy?: { low: Millis; high?: Millis };
}

function priceOf({ meanings, typed }: Words, fuel: Fuel): string {
  const price = meanings[fuel];
  if (!price) throw badInput((t) => t.upkeep.needsPrice(fuel), "help");
  if (price.unit !== "yen" || price.value.includes("."))
    throw badInput((t) => t.upkeep.wholeYen(typed[fuel] ?? ""), "help");
  return ownPriceInYen(fuel, price, undefined, () => 0).toFixed();
}

export function monthEntry(words: Words): MonthEntry {
  allowOnly(words, ["upkeep", "month", "area", ...FUELS, "subsidy", "highSubsidy"]);
  const { month, subsidy, highSubsidy } = words.meanings;
  if (!month) throw badInput((t) => t.upkeep.needsMonth, "help");
  if (subsidy === undefined && highSubsidy !== undefined) throw badInput((t) => t.upkeep.needsLowSubsidy, "help");
  const isSubsidyAlone = subsidy !== undefined && FUELS.every((fuel) => !words.meanings[fuel]);
  return {
    month,
    prices: isSubsidyAlone
      ? undefined
      : { crude: priceOf(words, "crude"), lng: priceOf(words, "lng"), coal: priceOf(words, "coal") },
    subsidy: subsidy === undefined ? undefined : { low: subsidy, high: highSubsidy ?? (subsidy === 0 ? 0 : undefined) },
  };
}
