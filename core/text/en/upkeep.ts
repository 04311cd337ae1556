import type { Month } from "../../domain/calendar/month.js";
import { basics } from "./basics.js";

export const upkeep = {
  adminsOnly:
    "Only the rates admins, listed in NENCHO_ADMINS, can change rates, in Slack or with the nencho command on the server.",
  needsMonth: "“set” needs the billing month.",
  needsPrice: (name: string): string => `“set” needs ${name}= too, in whole yen as the notice prints it.`,
  wholeYen: (word: string): string => `${basics.quoted(word)} must be whole yen, as the notice prints it.`,
  needsLowSubsidy: "subsidy-high= needs subsidy= too.",
  windowOpen: (month: Month): string =>
    `Warning: the import prices for ${month} cannot be out yet: their three months have not ended. Check the year and month.`,
  nothingToUndo: "There is no change to take back.",
  check: (month: Month): string => `Check ${month} before saving`,
  compareWithNotice: "Nothing is saved yet. Compare these figures with the printed notice.",
  saved: (month: Month): string => `Saved ${month}`,
  savedSubject: "Slack has it now. The page and Excel have it when they next start or refresh.",
  unchanged: (month: Month): string => `${month} is already on record with these figures`,
  replaces: (prices: string): string => `This replaces the prices on record: ${prices}.`,
  farFrom: (fuel: string, percent: number, month: Month, price: string): string =>
    `Warning: ${fuel} is ${percent}% away from ${month} (${price}). Check for a swapped or dropped digit.`,
  leavesGap: (month: Month): string => `Warning: ${month} is not on record, so this leaves a gap. Check the month.`,
  subsidyUnknown:
    "Warning: it is not on record whether this month has a subsidy, so bills are refused until it is. Add subsidy=0, or the rate.",
  undoCheck: "Take back this change?",
  undone: "The change is taken back",
  undoSubject: "The record keeps both the change and its undoing.",
  statusFigure: (month: Month): string => `Fuel prices reach ${month}`,
  behind: (month: Month): string => `This month, ${month}, is not on record yet.`,
  reach: "How far each table reaches",
  newestRevision: (start: string): string => `newest revision ${start}`,
  estimates: (count: number): string => `Months with estimated import prices: ${count}`,
  changes: "Changes, newest first",
  noChanges: "Nothing has been added to the built-in rate book.",
  earlierChanges: (count: number): string =>
    `${count} earlier changes are not listed. nencho fuel-adj status --json has them all.`,
  takenBack: "taken back",
};
