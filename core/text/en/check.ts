import type { Month } from "../../domain/calendar/month.js";
import { basics } from "./basics.js";

const { whole } = basics;

export const checkAnswers = {
  matches: (total: string): string => `${total} matches`,
  mismatch: (quoted: string, gap: number): string =>
    `${quoted} does not match: ${whole(Math.abs(gap))} yen ${gap > 0 ? "more" : "less"} than calculated`,
  quotedTotal: "Quoted",
  calculated: "Calculated",
  explanations: "Any one of these fits the quoted total",
  explain: {
    debit: (debit: boolean): string => (debit ? "with the direct-debit discount" : "without the direct-debit discount"),
    discount: (name: string, applies: boolean): string => `${applies ? "with" : "without"} ${name}`,
    plan: (name: string): string => `the plan ${name}`,
    month: (month: Month): string => `the ${month} bill`,
    contract: (contract: string): string => `${/^(8|1[18]k)/.test(contract) ? "an" : "a"} ${contract} contract`,
    cap: (uncapped: boolean): string => (uncapped ? "a menu with no cap" : "a menu with the cap"),
    kwh: (kwh: number): string => `a use of ${whole(kwh)} kWh`,
    dates: (period: string): string => `a bill split by days, such as ${period}`,
  },
  supposing: (changes: string[]): string => {
    const text = changes.join(", and ");
    return text.charAt(0).toUpperCase() + text.slice(1);
  },
  inItsRange: "within its estimate's range",
  withinRange: "The quoted total is inside the estimate's range, so it may well be right.",
  twoChanges: "No single change gives it. Two together can fit by chance, so confirm them with the customer.",
  unexplained: (kwh: number): string =>
    `No single change gives it, nor any two. Tried: the discounts, the months either side, the contract size, the cap, other plans, and up to ${kwh} kWh either way.`,
};
