import type { DoubtedTable, PriceDoubt, PriceRemark } from "../../domain/certainty/price-reasons.js";
import type { Wording } from "../wording.js";
import { basics } from "./basics.js";
import { names } from "./names.js";

const { areas } = names;

const DOUBTED: Record<DoubtedTable, string> = {
  "fuel-prices": "that month's import prices may be mistyped",
  schemes: "the formula may have been revised",
  "high-voltage": "the high-voltage formula may have been revised",
  tariffs: "the tariff may have been revised",
  plans: "the plan's formula may have been revised",
};

const before = (month: string | null): string => (month ? ` before ${month}` : "");

export const priceDoubts: Wording<PriceDoubt> = {
  "estimated-prices": ({ month, tolerance }) =>
    `The import prices for ${month} are estimates, so the average fuel price may be off by ${tolerance} yen/kl.`,
  "assumed-terms": () => "This month is past the rate book, so the newest known formula and tariff are assumed.",
  "assumed-no-subsidy": () => "This month's subsidy is not known yet, so none is assumed.",
  "block-by-kwh": ({ kwh }) =>
    `The minimum charge's own adjustment is not on record, so it is taken as ${kwh} kWh × the price per kWh.`,
  "unconfirmed-formula": ({ area, confirmedFrom }) =>
    `No published price confirms ${areas[area]}'s high-voltage formula${before(confirmedFrom)}.`,
  "unconfirmed-market": ({ area, confirmedFrom }) =>
    `No published price confirms ${areas[area]}'s market term${before(confirmedFrom)}.`,
  "off-formula": ({ area, month }) =>
    `${areas[area]}'s published high-voltage price for ${month} was not what its formula gives, probably because of a discount.`,
  "doubted-row": ({ table, area, month, figure }) =>
    `${areas[area]}'s notice for ${month} was entered with ${figure}, which the rate book does not give, so ${DOUBTED[table]}.`,
  "estimated-months": ({ months }) =>
    `Estimated months: ${basics.months(months)}. Their import prices or formula are not confirmed.`,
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
    "The base fuel price was revised between these months, along with the tariff, so that jump is not a change in fuel costs.",
  "no-adjustment": () => "This plan has no fuel cost adjustment.",
  published: ({ isPrice, isNet }) =>
    `The ${isPrice ? (isNet ? "unit price and the net price are" : "unit price is") : "net price is"} as published, and entered by a rates admin.`,
  "not-as-derived": ({ derived }) => `The formula on record gives ${basics.signed(derived)}. The published price wins.`,
  "net-not-as-summed": ({ sum }) =>
    `The terms on record add up to ${basics.signed(sum)}. The published net price wins.`,
  "older-contracts": () => "Older high-voltage contracts may still be on the area's earlier formula.",
  "model-proposed": ({ area, parameters }) =>
    `Parts of ${areas[area]}'s high-voltage formula were proposed by a model and kept because they reproduce published prices: ${parameters}.`,
  "has-first-day": () =>
    "Meters read on the 1st, and contracts of 500 kW or more, have another market term. Add first-day for it.",
  "one-window": () => "No other window is on record for meters read on the 1st, so first-day changes nothing.",
  "own-market": () => "The market term is your own figure.",
  "some-lack-market": () => "Where the market term is not on record, there is no net price.",
  "some-model-proposed": () =>
    "Parts of the high-voltage formulas were proposed by a model and kept because they reproduce published prices.",
  "approximate-causes": () => "Some import prices are estimates, so each fuel's share is approximate.",
  "amount-without-block": () =>
    "On a minimum-charge plan the first kWh have an amount of their own, so its slip can differ from this. A bill shows both.",
  "estimated-high-voltage": () => "High-voltage figures marked ≈ are estimates. Ask with high for their reasons.",
  "model-bills": () =>
    "Model households are 30 A or the minimum-charge plan, with direct debit: 250 kWh in Kyushu, 230 in Hokkaido and Hokuriku, 260 elsewhere.",
};
