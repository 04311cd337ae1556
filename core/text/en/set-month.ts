import type { Month } from "../../domain/calendar/month.js";
import { basics } from "./basics.js";

export const setMonth = {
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
  replaces: (prices: string): string => `This replaces the prices on record: ${prices}.`,
  subsidyUnknown:
    "Warning: it is not on record whether this month has a subsidy, so bills are refused until it is. Add subsidy=0, or the rate.",
};
