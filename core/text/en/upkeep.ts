import type { Month } from "../../domain/calendar/month.js";

export const upkeep = {
  adminsOnly:
    "Only the rates admins, listed in NENCHO_ADMINS, can change rates, in Slack or with the nencho command on the server.",
  savedSubject: "Slack has it now. The page and Excel have it when they next start or refresh.",
  farFrom: (fuel: string, percent: number, month: Month, price: string): string =>
    `Warning: ${fuel} is ${percent}% away from ${month} (${price}). Check for a swapped or dropped digit.`,
  leavesGap: (month: Month): string => `Warning: ${month} is not on record, so this leaves a gap. Check the month.`,
};
