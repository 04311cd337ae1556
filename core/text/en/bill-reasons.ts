import type { BillDoubt, BillRemark } from "../../domain/certainty/bill-reasons.js";
import type { Unverified } from "../../domain/certainty/marks.js";
import type { Wording } from "../wording.js";
import { basics } from "./basics.js";

const UNVERIFIED: Record<string, string> = {
  min_monthly:
    "The plan's monthly minimum is not on record, so the last known one stands in. A bill this small could be raised to it.",
  minimum: "The plan's monthly minimum is not on record, so none is applied.",
  rates: "No source confirms this plan's prices.",
  fuel: "No source confirms how this plan's fuel adjustment is set.",
  tier3: "No source confirms the top tier's rate.",
  debit_discount: "No source confirms this tariff's direct-debit discount.",
  power_factor: "No source confirms whether the power factor changes this tariff's basic charge.",
  capped: "No source confirms whether the cap applies.",
  unit_low: "No source confirms the formula's base unit.",
};

export const billDoubts: Wording<BillDoubt | Unverified> = {
  unverified: ({ field }) => UNVERIFIED[field] ?? `No source confirms the rate book's ${field}.`,
  "assumed-surcharge": () => "This month's renewable surcharge is not known yet, so the newest known rate is assumed.",
  "split-without-dates": ({ day }) =>
    `Prices changed on ${day}, so a real bill is split by days. This prices the whole month at the new prices; give the first and last day of use to split it.`,
  "split-by-dates": ({ day }) =>
    `Prices changed on ${day}, so the bill is split by days. That follows the supply terms, but no printed bill confirms it.`,
  "part-month": ({ days, of }) =>
    `This is a part month, ${days} of ${of} days. That follows the supply terms, but no printed bill confirms it.`,
  "long-period": ({ days, of }) =>
    `This period is long, so the fixed charges and tiers are scaled by ${days}/${of}. That follows retailers' supply terms, but no printed bill confirms it.`,
  "may-be-next-month": ({ month }) =>
    `If the customer moved out, the prices are those of the next bill, ${month}. Add move-out, or move-in.`,
  "seasons-without-dates": () =>
    "This bill spans two seasons, taken here as half each. Give the first and last day of use to share it out by days.",
  "minimum-then-discount": () =>
    "The monthly minimum is applied first and the direct-debit discount after it, but no source confirms that order.",
  "power-factor-unused": () =>
    "With no use, the power factor is taken as 85%. That is the rule for high voltage; no source confirms it for low.",
  "price-may-not-be-net": () =>
    "That price is not the net one on record. It is taken as net of the island adjustment and the subsidy; if it is, give it as fuel=.",
  "meter-rounding": () =>
    "The kWh come from a meter file, each band rounded half up. The retailer may round differently.",
  "unknown-holidays": () =>
    "The plan's own holidays, such as New Year, are not on record, so they are priced as weekdays.",
  "block-guessed": () =>
    "The minimum charge has its own fuel adjustment, taken here as its kWh × the slip's price. Give it as fuel-block= for the exact total.",
};

export const billRemarks: Wording<BillRemark> = {
  "standard-power-factor": () => "The power factor is taken as 85%. Give another as pf=90.",
  "no-power-factor": () => "This tariff has no power-factor adjustment, so pf= changes nothing.",
  "debit-included": ({ amount }) =>
    `Includes the direct-debit discount of ${basics.sen(amount)} yen. Add no-debit to leave it out.`,
  "read-as-formula-price": ({ price }) =>
    `${basics.sen(price)} is this month's price by the formula, so the island adjustment and the subsidy are added to it. For a net price, use fuel=.`,
  "net-equals-formula-price": ({ price }) =>
    `fuel= is taken as the net price, but ${basics.sen(price)} is this month's price before the island adjustment and the subsidy. If the slip lists those apart, leave fuel= out.`,
  "slip-price-own-month": () => "fuel= prices the first bill only. The other uses the rate book.",
};
