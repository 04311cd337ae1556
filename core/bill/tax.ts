import type { Month } from "../domain/calendar/month.js";

// Use before 1 October 2019 kept the old rate, and the change did not split a bill.
const FIRST_BILL_AT_TEN_PERCENT = "2019-11";

export function taxPercent(month: Month): number {
  return month < FIRST_BILL_AT_TEN_PERCENT ? 8 : 10;
}

/** The consumption tax in a total, as a slip prints it (消費税等相当額). Both are whole yen. */
export function taxIn(total: number, month: Month): number {
  const percent = taxPercent(month);
  return Math.floor((total * percent) / (100 + percent));
}
