import type { Month } from "../../domain/calendar/month.js";

export const upkeep = {
  adminsOnly:
    "Only the rates admins, listed in NENCHO_ADMINS, can change rates, in Slack or with the nencho command on the server.",
  nothingToUndo: "There is no change to take back.",
  savedSubject: "Slack has it now. The page and Excel have it when they next start or refresh.",
  farFrom: (fuel: string, percent: number, month: Month, price: string): string =>
    `Warning: ${fuel} is ${percent}% away from ${month} (${price}). Check for a swapped or dropped digit.`,
  leavesGap: (month: Month): string => `Warning: ${month} is not on record, so this leaves a gap. Check the month.`,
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
