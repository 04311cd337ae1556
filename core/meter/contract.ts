import type { Month } from "../domain/calendar/month.js";
import { SMALLEST_AGREED_KW } from "../domain/contract.js";
import { hasGivenPrices } from "../domain/given-prices.js";
import { type Plan, unitsOf } from "../domain/plan.js";
import type { Voltage } from "../domain/supply.js";
import { contractOf } from "../parse/question/bill-setup.js";
import type { Words } from "../parse/read/words.js";
import { badInput } from "../text/refusal.js";
import { demandText } from "./demand-text.js";
import { contractByRule, DEMAND_MINUTES, type MonthDemand, monthlyDemand } from "./demand.js";
import type { BillingPeriod } from "./periods.js";
import type { Readings } from "./readings.js";

/** What a meter file shows about a contract in kW. */
export interface Demand {
  /** Empty where the file has no half hours. */
  months: MonthDemand[];
  /** The smallest contract of that supply, in kW. */
  smallest: number;
  /** The kW that the user gave. Without it, the rule gives each bill its contract. */
  given?: number;
  /** The first bill is that of moving in, so there are no earlier months to look back to. */
  isNewSupply: boolean;
}

/**
 * Undefined where demand has no bearing: on a contract that is not in kW, and on 低圧電力, whose kW are those of its
 * machines. No plan says whether its contract follows demand, so any other in kW may.
 */
export function demandOf(
  readings: Readings,
  bills: readonly BillingPeriod[],
  words: Words,
  plan: Plan | undefined,
  supply: Voltage,
): Demand | undefined {
  const { size, view, move } = words.meanings;
  const isInKw = size ? size.unit === "kW" : supply !== "low" || (plan !== undefined && unitsOf(plan).join() === "kW");
  const isRegulatedPower = supply === "low" && !plan && view !== "plans" && !hasGivenPrices(words.meanings);
  if (!isInKw || isRegulatedPower) return undefined;
  const isNewSupply = move === "in";
  return {
    months: readings.slotMinutes === DEMAND_MINUTES ? monthlyDemand(readings, bills, isNewSupply) : [],
    smallest: supply === "low" ? 0.5 : 1,
    given: size && contractOf(words).size,
    isNewSupply,
  };
}

/** The words of one bill, with the contract that the rule gives it where the user gave none. */
export function withContract(words: Words, demand: Demand | undefined, month: Month): Words {
  if (!demand || demand.given !== undefined) return words;
  const rule = contractByRule(demand.months, month, demand.smallest);
  if (!rule)
    throw badInput((t) => t.sentences([demandText[t.language].noHalfHours, demandText[t.language].giveContract]));
  const value = String(rule.kw);
  if (rule.kw >= SMALLEST_AGREED_KW) throw badInput((t) => demandText[t.language].needsAgreed(rule.kw));
  return {
    ...words,
    meanings: { ...words.meanings, size: { unit: "kW", value } },
    typed: { ...words.typed, size: `${value}kW` },
  };
}
