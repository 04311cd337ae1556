import type { RateBook } from "../../book/book.js";
import { fuelPricesFor } from "../../book/lookup.js";
import type { Gap } from "../../book/missing.js";
import type { Month } from "../../domain/calendar/month.js";
import { type Problem, unlessRefused } from "../../domain/refusal.js";
import { looksAhead } from "./outlook.js";

const SUPPLIED_BY_OUTLOOK = ["no-fuel-prices", "no-island-price", "no-subsidy", "no-surcharge"];

/** Whether a refusal is for something still to be announced, in a month that the outlook reaches. */
export function isNotYetKnown(book: RateBook, problem: Problem & { gap?: Gap; month?: Month }): boolean {
  const month = problem.gap?.month ?? problem.month;
  if (!month || !SUPPLIED_BY_OUTLOOK.includes(problem.code)) return false;
  const isToCome = !fuelPricesFor(book, month) || month > book.subsidiesThrough || problem.code === "no-surcharge";
  return isToCome && unlessRefused(() => looksAhead(book, { month, outlook: true })) === true;
}
