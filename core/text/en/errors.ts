import type { Area } from "../../domain/areas.js";
import type { Month } from "../../domain/calendar/month.js";
import type { TariffPlan } from "../../domain/contract.js";
import { LIMITS } from "../../domain/limits.js";
import type { FlatKind } from "../../domain/supply.js";
import { masked } from "../masked.js";
import { basics } from "./basics.js";
import { billNames } from "./bill-names.js";
import { names } from "./names.js";

const quoted = (word: string, digits?: number): string => basics.quoted(masked(word, digits));
const { whole } = basics;
const { flatKinds } = names;

export const errors = {
  tryThis: "Try:",
  tooLong: (length: number): string =>
    `The command has ${whole(length)} characters, and the limit is ${LIMITS.commandLength}.`,
  command: (word: string, commands: string[]): string =>
    `${quoted(word)} is not a command. Start with ${commands.join(" or ")}.`,
  unknown: (word: string): string => `I don't understand ${quoted(word)}.`,
  unknownPlan: (word: string, nearest: string[], fuelCommand: string): string =>
    `${quoted(word)} is not a plan on record. ${nearest.length > 0 ? `Did you mean ${nearest.map(basics.quoted).join(" or ")}?` : `${fuelCommand} plans lists them.`}`,
  misplaced: (word: string): string => `${quoted(word)} does not apply to this question.`,
  conflict: (one: string, other: string): string => `${quoted(one)} and ${quoted(other)} cannot both apply. Keep one.`,
  bareNumber: (word: string): string =>
    `It is not clear what ${quoted(word)} is. Add the unit, as in 30A, 250kWh or 7466yen, or write a month as 2026-01.`,
  ambiguousArea: (word: string, candidates: Area[]): string =>
    `${quoted(word)} could be ${candidates.join(" or ")}. Say which.`,
  dividedPrefecture: (word: string, one: Area, other: Area): string =>
    `${quoted(word)} is divided between two areas. Say ${one} or ${other}: the slip names the utility.`,
  changesMeaning: (word: string): string =>
    `${quoted(word)} changes the question in a way that I cannot price. Give the figures that apply, tax included.`,
  labelDisagrees: (word: string): string => `In ${quoted(word)}, the value does not go with its label.`,
  lineAmount: (word: string): string => `${quoted(word)} needs the line's amount in yen, to the sen.`,
  needsBothReadings: (word: string): string => `${quoted(word)} needs one previous and one current meter reading.`,
  meterBackwards: (previous: string, current: string): string =>
    `The current reading, ${current}, is below the previous one, ${previous}. If the meter was changed or went round, give the kWh.`,
  lengthNeedsDates: (word: string): string =>
    `${quoted(word)} is not an ordinary month. Give the first and last day of use, or days=15/30.`,
  ambiguousMove: (word: string): string => `${quoted(word)} could be move-in or move-out. Say which.`,
  area: (word: string): string => `${quoted(word)} is not an area. Use a name such as kyushu, tokyo or 関西.`,
  month: (word: string): string =>
    `${quoted(word)} does not name one month. Write the year and the month, as in 2026-01.`,
  unquotedMonth: (word: string): string =>
    `${quoted(word)} is not a month. Put it in quotes, as "2026-01": without them Excel reads it as arithmetic.`,
  maybeOctober: (year: string): string =>
    `The number ${year}.1 may be October, since Excel drops the last zero of ${year}.10. Write "${year}-10", or "${year}-01" for January.`,
  dayOrDays: (word: string, count: string): string =>
    `${quoted(word)} could be a date or a part month. Give the month alone, or add days=${count} for a part month.`,
  dateOrUse: (word: string, number: string): string =>
    `In ${quoted(word)}, ${number} could be a year, a day or a use. Write the year in full, or ${number}kWh.`,
  range: (word: string): string =>
    `${quoted(word)} needs two months, as in 2025-04..2026-03, or two days, as in 2026-10-15..2026-11-13.`,
  backwards: (word: string): string => `${quoted(word)} ends before it starts.`,
  periodTooLong: (word: string): string =>
    `${quoted(word)} is longer than one bill's period, which is at most ${LIMITS.periodDays} days.`,
  trendTooLong: (word: string): string => `${quoted(word)} is more than the limit of ${LIMITS.trendMonths} months.`,
  periodOfOtherMonth: (word: string, billed: Month, asked: Month): string =>
    `${quoted(word)} belongs to the ${billed} bill, not ${asked}.`,
  contract: (word: string): string =>
    `${quoted(word)} is not a contract on offer: 10, 15, 20, 30, 40, 50 or 60 A; 6 to 49 kVA; 0.5 or 1 to 49 kW.`,
  otherPlan: (word: string, plan: TariffPlan): string =>
    `${quoted(word)} does not go with this area and contract, which come under “${billNames.plans[plan]}”.`,
  needsBothDays: "Give both the first and the last day of use, or neither.",
  needsKwh: "A bill needs the use, such as 250kWh.",
  kwh: (word: string): string => `${quoted(word, 10)} is not a use from 0 to ${whole(LIMITS.kwh)} kWh.`,
  wholeNumber: (word: string, low: number, high: number): string =>
    `${quoted(word, 10)} must be a whole number from ${low} to ${whole(high)}.`,
  setting: (word: string, form: string): string => `${quoted(word)} needs ${form}.`,
  settingForms: {
    crude: "yen per kl, a signed percentage or dollars per barrel: crude=70000, crude=+10%, crude=$80",
    lng: "yen per tonne, a signed percentage or dollars per tonne: lng=85000, lng=+10%, lng=$550",
    coal: "yen per tonne, a signed percentage or dollars per tonne: coal=19000, coal=+10%, coal=$120",
    avg: "yen per kl or a signed percentage: avg=45000, avg=+10%",
    fx: "yen per dollar, from 10 to 1,000: fx=150",
    slipPrice: `yen per kWh to the sen, within ±${LIMITS.slipUnitPrice}: fuel=1.03, fuel=-1.20`,
    price: `yen per kWh to the sen, within ±${LIMITS.slipUnitPrice}: price=1.86`,
    net: `yen per kWh to the sen, within ±${LIMITS.slipUnitPrice}: net=-2.56`,
    market: `yen per kWh to the sen, within ±${LIMITS.slipUnitPrice}: market=0.89`,
    modelBill: "the model household's bill in whole yen: bill=6985",
    slipBlockPrice: "yen per contract, to the sen: fuel-block=-9.09",
    powerFactor: "a whole percentage from 1 to 100: pf=90",
    days: `the days supplied and the days of a whole month, each at most ${LIMITS.periodDays}: days=15/30, days=36/30`,
    subsidy: "yen per kWh to the sen, not negative: subsidy=4.50",
    highSubsidy: "yen per kWh to the sen, not negative: subsidy-high=2.30",
  },
  rateWithoutDollars: (word: string): string => `${quoted(word)} needs a price in dollars to convert.`,
  powerFactorNeedsKw: (word: string): string => `${quoted(word)} applies only to a kW contract.`,
  blockPriceAlone: (word: string): string =>
    `${quoted(word)} applies only to a minimum-charge plan, together with fuel=.`,
  flatKind: (word: string): string =>
    `${quoted(word)} is not a flat-rate kind: lamp, appliance, temp-lighting, temp-power, farm or night-a.`,
  flatUnit: (word: string, kind: FlatKind): string =>
    `${quoted(word)} is in the wrong unit for ${flatKinds[kind].toLowerCase()}.`,
  emptyCell: (argument: string): string => `${argument} is empty.`,
  emptyOrZero: (argument: string): string => `${argument} is empty or 0.`,
  errorCell: (argument: string): string => `${argument} holds an error.`,
  oneCell: (position: number): string => `Argument ${position} must be one value, since this function spills a table.`,
  rangeSizes: "The ranges differ in size. Give ranges of one size, single values, or one row and one column.",
  tooManyCells: (cells: number): string =>
    `That is ${whole(cells)} results, and the limit is ${whole(LIMITS.excelCells)}.`,
  notExact: (reasons: string): string => `Only an estimate is on record. ${reasons}`,
};
