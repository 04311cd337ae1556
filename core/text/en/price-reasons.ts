import type { PriceDoubt, PriceRemark } from "../../domain/certainty/price-reasons.js";
import type { Wording } from "../wording.js";
import { basics } from "./basics.js";

export const priceDoubts: Wording<PriceDoubt> = {
  "estimated-prices": ({ month, tolerance }) =>
    `The import prices for ${month} are estimates, so the average fuel price may be off by ${tolerance} yen/kl.`,
  "assumed-terms": () => "This month is past the rate book, so the newest known formula and tariff are assumed.",
  "assumed-no-subsidy": () => "This month's subsidy is not known yet, so none is assumed.",
  "block-by-kwh": ({ kwh }) =>
    `The minimum charge's own adjustment is not on record, so it is taken as ${kwh} kWh × the price per kWh.`,
  "estimated-months": ({ months }) =>
    `Estimated months: ${basics.months(months)}. Their import prices or base unit are not confirmed.`,
};

export const priceRemarks: Wording<PriceRemark> = {
  "approximate-prices": () => "Import prices marked ≈ are estimates.",
  "confirmed-average": () =>
    "The import prices are approximate, but the month's published figures, which may be other areas', leave only this average.",
  "same-across-tolerance": () =>
    "The average fuel price is approximate, but the unit price is the same across its margin.",
  "new-formula": ({ day }) =>
    `This formula applies to use from ${day}. Earlier days of the same bill follow the one before.`,
  "flat-rate-leaves-out": () =>
    "The island adjustment and subsidies for flat-rate items are not on record, and are left out.",
  "no-previous-month": ({ month }) => `${month} is not on record, so there is nothing to compare with.`,
  "missing-months": ({ months }) => `Not on record: ${basics.months(months)}.`,
  "base-changed": () =>
    "The base fuel price was revised in this range, along with the tariff, so a jump there is not a change in fuel costs.",
  "no-adjustment": () => "This plan has no fuel cost adjustment.",
  "model-bills": () =>
    "Model households are 30 A or the minimum-charge plan, with direct debit: 250 kWh in Kyushu, 230 in Hokkaido and Hokuriku, 260 elsewhere.",
};
