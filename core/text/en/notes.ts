import type { Day } from "../../domain/calendar/day.js";
import type { Month } from "../../domain/calendar/month.js";
import type { Millis } from "../../domain/money/millis.js";
import { basics } from "./basics.js";

const UNVERIFIED: Record<string, string> = {
  min_monthly: "The plan's monthly minimum is not on record, and a bill this small could be raised to it.",
  tier3: "No source confirms the top tier's rate.",
  debit_discount: "No source confirms that this tariff keeps the direct-debit discount.",
  power_factor: "No source confirms whether the power factor changes this tariff's basic charge.",
  capped: "No source confirms whether the cap applied to this item.",
  unit_low: "No source confirms the formula's base unit.",
};

export const notes = {
  about: (subject: string, note: string): string => `${subject}: ${note}`,
  estimatedPrices: (month: Month, tolerance: number): string =>
    `The import prices for ${month} are estimates, so the average fuel price may be off by ${tolerance} yen/kl.`,
  unverified: (field: string): string => UNVERIFIED[field] ?? `No source confirms the rate book's ${field}.`,
  assumedTerms: "This month is past the rate book, so the newest known formula and tariff are assumed.",
  assumedNoSubsidy: "This month's subsidy is not known yet, so none is assumed.",
  assumedSurcharge: "This month's renewable surcharge is not known yet, so the newest known rate is assumed.",
  splitWithoutDates: (day: Day): string =>
    `Prices changed on ${day}, so a real bill is split by days. This prices the whole month at the new prices; give the first and last day of use to split it.`,
  splitByDates: (day: Day): string =>
    `Prices changed on ${day}, so the bill is split by days. That follows the supply terms, but no printed bill confirms it.`,
  partMonth: (days: number, of: number): string =>
    `This is a part month, ${days} days of ${of}. That follows the supply terms, but no printed bill confirms it.`,
  seasonsWithoutDates:
    "This bill spans summer and another season, taken here as half each. Give the first and last day of use to share it out by days.",
  blockGuessed:
    "The minimum charge has its own fuel adjustment, taken here as its kWh × the slip's price. Give it as fuel-block= for the exact total.",
  approximatePrices: "Import prices marked ≈ are estimates.",
  confirmedAverage:
    "The import prices are approximate, but the month's published figures, which may be other areas', leave only this average.",
  sameAcrossTolerance: "The average fuel price is approximate, but the unit price is the same across its margin.",
  newFormula: (day: Day): string =>
    `This formula applies to use from ${day}. Earlier days of the same bill follow the one before.`,
  flatRateLeavesOut: "The island adjustment and subsidies for flat-rate items are not on record, and are left out.",
  noPreviousMonth: (month: Month): string => `${month} is not on record, so there is nothing to compare with.`,
  standardPowerFactor: "The power factor is taken as 85%. Give another as pf=90.",
  noPowerFactor: "This tariff has no power-factor adjustment, so pf= changes nothing.",
  debitIncluded: (amount: Millis): string =>
    `Includes the direct-debit discount of ${basics.sen(amount)} yen. Add no-debit to leave it out.`,
  slipPriceOwnMonth: "fuel= prices the first bill only. The other uses the rate book.",
};
