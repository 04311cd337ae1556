import type { Gap } from "../../book/missing.js";
import type { TableName } from "../../book/tables.js";
import type { Month } from "../../domain/calendar/month.js";
import type { CommandNames } from "../wording.js";
import { basics } from "./basics.js";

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
