import type { Gap } from "../../book/missing.js";
import type { TableName } from "../../book/tables.js";
import type { Month } from "../../domain/calendar/month.js";
import type { CommandNames } from "../wording.js";
import { basics } from "./basics.js";

const { quoted } = basics;

export const tables = {
  "fuel-prices": "Fuel prices",
  schemes: "Formulas",
  island: "Island adjustment",
  "flat-rate": "Flat-rate units",
  subsidies: "Subsidies",
  surcharges: "Surcharges",
  tariffs: "Tariffs",
  "high-voltage": "High-voltage formulas",
  "market-prices": "Market prices",
  "unit-prices": "Published unit prices",
  doubts: "Doubted rows",
  plans: "Plans",
};

export const rows = {
  empty: "is empty, and is needed",
  unreadable: (value: string, expected: string): string => `${quoted(value)} is not ${expected}`,
  planMismatch: "does not go with this area and basic_per",
  notForPlan: "must be empty for this plan",
  blockPastTier: "must be below the first tier's limit",
  endsBeforeStart: "is before the row's start",
  capBelowBase: "is below the base price",
  tolerance: "must be 0 for published prices and above 0 for estimated ones",
  onlyForSpot: "must be empty unless market is spot",
  weights: "must add up to 1 with all_day_weight",
  noPrice: "is needed where the net price is empty",
  onlyForHighVoltage: "can be yes only for high and extra-high voltage",
  regulatedId: "must be empty for a regulated plan, whose price is the area's",
  expected: {
    month: "a month such as 2026-01",
    start: "a month such as 2026-11 or a day such as 2026-11-01",
    months: "a list of months with spaces between",
    day: "a day such as 2026-11-01",
    window: "a window such as M-3/21..M-2/20 or M-5/01..M-3/last",
    hours: "a span of whole hours such as 8-16",
    price: "a price in yen to the sen, within ±1,000",
    planId: "a plan's id: up to 50 lower-case letters, digits and dashes, such as acme-night",
    supply: "low, block, high or extra-high",
    market: "none, spot or unknown",
    doubted: "fuel-prices, schemes, high-voltage, tariffs or plans",
    area: "one of the ten areas",
    areaOrAll: "all or one of the ten areas",
    areas: "a list of areas with spaces between",
    fuelPrice: "whole yen from 1,000 to 1,000,000",
    whole: "a whole number below 10,000",
    yen: "an amount of 0 or more, in yen to the sen",
    rate: "a rate of 0 or more, in yen per kWh to the sen",
    factor: "a number below 100 with at most six decimals",
    tiers: "rising tiers such as 120:18.37;300:23.97;:26.97",
    yesNo: "yes or no",
    evidence: "published or estimated",
    plan: "lighting, lighting-a, lighting-b, lighting-c or power",
    basicPer: "10A, kVA or kW",
    surcharge: "renewable or solar",
    item: "a flat-rate item such as lamp-10w",
    per: "month or day",
    fields: "a list of this table's column names",
    text: "one line of at most 500 characters",
  },
};

const missing = (what: string, month: Month): string => `Not on record for ${month}: ${what}.`;

const nearest = (months: Month[]): string =>
  months.length > 0 ? `Nearest on record: ${months.join(" and ")}.` : "No month has it.";

const howToAdd = (table: TableName, month: Month, fuelCommand: string): string => {
  if (table === "fuel-prices") {
    return `A rates admin adds the month with ${fuelCommand} set ${month} crude=… lng=… coal=…, or NENCHO_UPDATE=on has the server fetch it. Until then, a bill can be priced with fuel= and the unit price on the slip.`;
  }
  if (table === "subsidies") return `A rates admin adds it with ${fuelCommand} set ${month} subsidy=… (0 for none).`;
  if (table === "unit-prices")
    return `A rates admin adds it with ${fuelCommand} set ${month} price=…, or nencho import.`;
  if (table === "market-prices") return "A rates admin adds it by importing JEPX's spot results with nencho import.";
  return `A rates admin adds it to the ${table} table with nencho import.`;
};

/** Names what is missing, the nearest months that have it, and how it gets added. */
export function gapText(what: string, gap: Gap, commands: CommandNames): string {
  const { table, month } = gap;
  return basics.sentences([missing(what, month), nearest(gap.nearest()), howToAdd(table, month, commands.fuel)]);
}
