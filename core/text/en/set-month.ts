import type { Area } from "../../domain/areas.js";
import type { DoubtedTable } from "../../domain/certainty/price-reasons.js";
import type { Month } from "../../domain/calendar/month.js";
import { basics } from "./basics.js";
import { names } from "./names.js";

const REPLACED = { "fuel-prices": "prices", subsidies: "subsidy", "unit-prices": "published price" };

const DOUBTED: Record<Exclude<DoubtedTable, "fuel-prices">, string> = {
  schemes: "formula",
  "high-voltage": "high-voltage formula",
  tariffs: "household tariff",
  plans: "formula for this plan",
};

export const setTexts = {
  needsMonth: "“set” needs the billing month.",
  needsPrice: (name: string): string => `“set” needs ${name}= too, in whole yen as the notice prints it.`,
  wholeYen: (word: string): string => `${basics.quoted(word)} must be whole yen, as the notice prints it.`,
  needsLowSubsidy: "subsidy-high= needs subsidy= too.",
  windowOpen: (month: Month): string =>
    `Warning: the import prices for ${month} cannot be out yet: their three months have not ended. Check the year and month.`,
  check: (month: Month): string => `Check ${month} before saving`,
  compareWithNotice: "Nothing is saved yet. Compare these figures with the printed notice.",
  saved: (month: Month): string => `Saved ${month}`,
  unchanged: (month: Month): string => `${month} is already on record with these figures`,
  replaces: (table: keyof typeof REPLACED, figures: string): string =>
    `This replaces the ${REPLACED[table]} on record: ${figures}.`,
  noBlock: (area: Area): string =>
    `${names.areas[area]} has no regulated plan with a minimum charge, so it has no block.`,
  agrees: "Agrees with our calculation",
  differs: (word: string, ours: string, hasPrices: boolean): string =>
    `Warning: ${word} disagrees with ${hasPrices ? "the entered import prices, which give" : "the rate book, which gives"} ${ours}.`,
  unchecked: (word: string, why: string): string => `Warning: ${word} could not be checked. ${why}`,
  likely: {
    meant: (words: string): string => `A typo is likely: with ${words}, the figures agree.`,
    prices: "A typo in the import prices is likely: the average and the unit price agree with each other.",
    figure: (name: string): string => `A typo in ${name}= is likely: check its sign and digits.`,
    net: "A typo is likely: that is the net price, which is entered as net=.",
    uncapped: "A typo is likely: that is the price without the cap. Enter the regulated price, or name its plan=.",
    "new-formula": "A new formula is likely. Compare the notice's weights, base price and base unit with the working.",
    "new-tariff": "A new tariff is likely, unless the month's subsidy or surcharge differs from the one on record.",
    "formula-or-tariff":
      "A new tariff is likely, unless the month's subsidy or surcharge differs from the one on record. Add price= to check the fuel adjustment too.",
  },
  doubted: (table: DoubtedTable, area: Area, month: Month): string =>
    table === "fuel-prices"
      ? `With this saved, every area's prices for ${month} are estimates until the import prices are corrected.`
      : `With this saved, what rests on ${names.areas[area]}'s ${DOUBTED[table]} is an estimate from ${month} until it is renewed with nencho import.`,
  subsidyUnknown:
    "Warning: it is not on record whether this month has a subsidy, so bills are refused until it is. Add subsidy=0, or the rate.",
};
