import type { TableName } from "../../book/tables.js";
import type { Area } from "../../domain/areas.js";
import type { Month } from "../../domain/calendar/month.js";
import type { TariffPlan } from "../../domain/contract.js";
import { LIMITS } from "../../domain/limits.js";
import type { Millis } from "../../domain/money/millis.js";
import type { Supply } from "../../domain/supply.js";
import type { FlatKind } from "../../fuel/flat-rate.js";
import { basics } from "./basics.js";
import { billNames } from "./bill-names.js";
import { names } from "./names.js";

const { quoted, whole, sen } = basics;
const { areas, flatKinds } = names;

export const errors = {
  tryThis: "Try:",
  tooLong: (length: number): string =>
    `The command has ${whole(length)} characters, and the limit is ${LIMITS.commandLength}.`,
  command: (word: string, commands: string[]): string =>
    `${quoted(word)} is not a command. Start with ${commands.join(" or ")}.`,
  unknown: (word: string): string => `I don't understand ${quoted(word)}.`,
  misplaced: (word: string): string => `${quoted(word)} does not apply to this question.`,
  conflict: (one: string, other: string): string => `${quoted(one)} and ${quoted(other)} cannot both apply. Keep one.`,
  bareNumber: (word: string): string =>
    `It is not clear what ${quoted(word)} is. Add the unit, as in 30A, 250kWh or 7466yen, or write a month as 2026-01.`,
  ambiguousArea: (word: string, candidates: Area[]): string =>
    `${quoted(word)} could be ${candidates.join(" or ")}. Say which.`,
  area: (word: string): string => `${quoted(word)} is not an area. Use a name such as kyushu, tokyo or 関西.`,
  month: (word: string): string =>
    `${quoted(word)} does not name one month. Write the year and the month, as in 2026-01.`,
  unquotedMonth: (word: string): string =>
    `${quoted(word)} is not a month. Put it in quotes, as "2026-01": without them Excel reads it as arithmetic.`,
  range: (word: string): string =>
    `${quoted(word)} needs two months, as in 2025-04..2026-03, or two days, as in 2026-10-15..2026-11-13.`,
  backwards: (word: string): string => `${quoted(word)} ends before it starts.`,
  periodTooLong: (word: string): string =>
    `${quoted(word)} is longer than one bill's period, which is at most ${LIMITS.periodDays} days.`,
  trendTooLong: (word: string): string => `${quoted(word)} is more than the limit of ${LIMITS.trendMonths} months.`,
  periodOfOtherMonth: (word: string, billed: Month, asked: Month): string =>
    `${quoted(word)} belongs to the ${billed} bill, not ${asked}.`,
  days: (word: string): string => `${quoted(word)} has more days supplied than the period has.`,
  daysDisagree: (supplied: number, dated: number): string =>
    `“days=${supplied}” does not agree with the dates, which cover ${dated} days.`,
  contract: (word: string): string =>
    `${quoted(word)} is not a contract on offer: 10, 15, 20, 30, 40, 50 or 60 A; 6 to 49 kVA; 0.5 or 1 to 49 kW.`,
  needsContract: (area: Area): string => `A bill in ${areas[area]} needs the contract, such as 30A or 8kVA.`,
  noAmpereContracts: (area: Area): string =>
    `${areas[area]} has no ampere contracts. Leave the contract out for its minimum-charge plan.`,
  otherPlan: (word: string, plan: TariffPlan): string =>
    `${quoted(word)} does not go with this area and contract, which come under “${billNames.plans[plan]}”.`,
  needsBothDays: "Give both the first and the last day of use, or neither.",
  needsKwh: "A bill needs the use, such as 250kWh.",
  kwh: (word: string): string => `${quoted(word)} is not a use from 0 to ${whole(LIMITS.kwh)} kWh.`,
  wholeNumber: (word: string, low: number, high: number): string =>
    `${quoted(word)} must be a whole number from ${low} to ${whole(high)}.`,
  totalPastLimit: (total: number): string => `${whole(total)} yen is more than ${whole(LIMITS.kwh)} kWh would cost.`,
  setting: (word: string, form: string): string => `${quoted(word)} needs ${form}.`,
  settingForms: {
    crude: "yen per kl, a signed percentage or dollars per barrel: crude=70000, crude=+10%, crude=$80",
    lng: "yen per tonne, a signed percentage or dollars per tonne: lng=85000, lng=+10%, lng=$550",
    coal: "yen per tonne, a signed percentage or dollars per tonne: coal=19000, coal=+10%, coal=$120",
    avg: "yen per kl or a signed percentage: avg=45000, avg=+10%",
    fx: "yen per dollar, from 10 to 1,000: fx=150",
    slipPrice: `yen per kWh to the sen, within ±${LIMITS.slipUnitPrice}: fuel=1.03, fuel=-1.20`,
    slipBlockPrice: "yen per contract, to the sen: fuel-block=-9.09",
    powerFactor: "a whole percentage from 1 to 100: pf=90",
    days: `the days supplied out of the period's, at most ${LIMITS.periodDays}: days=15/30`,
    subsidy: "yen per kWh to the sen, not negative: subsidy=4.50",
    highSubsidy: "yen per kWh to the sen, not negative: subsidy-high=2.30",
  },
  fuelPrice: (word: string): string =>
    `${quoted(word)} does not give a price from ${whole(LIMITS.lowestFuelPrice)} to ${whole(LIMITS.highestFuelPrice)} yen.`,
  needsRate: (word: string): string => `${quoted(word)} is in dollars, so it needs an exchange rate, such as fx=150.`,
  rateWithoutDollars: (word: string): string => `${quoted(word)} needs a price in dollars to convert.`,
  slipPriceTooLow: (price: Millis): string =>
    `“fuel=${sen(price)}” would make each kWh cost less than nothing. Give the price per kWh, not the line's amount.`,
  powerFactorNeedsKw: (word: string): string => `${quoted(word)} applies only to a kW contract.`,
  blockPriceAlone: (word: string): string =>
    `${quoted(word)} applies only to a minimum-charge plan, together with fuel=.`,
  flatKind: (word: string): string =>
    `${quoted(word)} is not a flat-rate kind: lamp, appliance, temp-lighting, temp-power, farm or night-a.`,
  flatUnit: (word: string, kind: FlatKind): string =>
    `${quoted(word)} is in the wrong unit for ${flatKinds[kind].toLowerCase()}.`,
  flatNeedsSize: (kind: FlatKind): string => `“${kind}” needs a size above zero.`,
  flatNeedsDays: (kind: FlatKind): string => `“${kind}” is charged by the day, so it needs the number of days.`,
  flatTooLarge: (kind: FlatKind, size: string, limit: string): string =>
    `${quoted(size)} is past the flat-rate table: “${kind}” above ${limit} is metered supply.`,
  emptyCell: (argument: string): string => `${argument} is empty.`,
  errorCell: (argument: string): string => `${argument} holds an error.`,
  oneCell: (position: number): string => `Argument ${position} must be one value, since this function spills a table.`,
  rangeSizes: "The ranges differ in size. Give ranges of one size, single values, or one row and one column.",
  tooManyCells: (cells: number): string =>
    `That is ${whole(cells)} results, and the limit is ${whole(LIMITS.excelCells)}.`,
  notExact: (reasons: string): string => `Only an estimate is on record. ${reasons}`,
  islandNeedsCrude: (month: Month): string =>
    `The island adjustment needs the crude price, which is not on record for ${month}. Add crude= for the net price.`,
  missing: (what: string, month: Month): string => `Not on record for ${month}: ${what}.`,
  what: {
    fuelPrices: "the import prices of fuel",
    scheme: (area: Area): string => `${areas[area]}'s formula`,
    baseUnit: (area: Area, supply: Supply): string => `${areas[area]}'s base unit for “${names.supplies[supply]}”`,
    islandBlock: (area: Area): string => `${areas[area]}'s island adjustment for the block`,
    subsidy: "whether there is a government subsidy",
    surcharge: "the renewable surcharge",
    tariff: (area: Area, plan: TariffPlan, day?: string): string =>
      `${areas[area]}'s tariff for “${billNames.plans[plan]}”${day ? ` on ${day}` : ""}`,
  },
  nearest: (months: Month[]): string =>
    months.length > 0 ? `Nearest on record: ${months.join(" and ")}.` : "No month has it.",
  howToAdd: (table: TableName, month: Month, fuelCommand: string): string => {
    if (table === "fuel-prices") {
      return `A rates admin adds the month with ${fuelCommand} set ${month} crude=… lng=… coal=…. Until then, a bill can be priced with fuel= and the unit price on the slip.`;
    }
    if (table === "subsidies") return `A rates admin adds it with ${fuelCommand} set ${month} subsidy=… (0 for none).`;
    return `A rates admin adds it to the ${table} table with nencho import.`;
  },
};
