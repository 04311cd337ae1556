import type { Month } from "../../domain/calendar/month.js";
import { basics } from "./basics.js";

const { whole } = basics;

export const checkAnswers = {
  matches: (total: string): string => `${total} matches`,
  mismatch: (quoted: string, gap: number): string =>
    `${quoted} does not match: ${whole(Math.abs(gap))} yen ${gap > 0 ? "more" : "less"} than calculated`,
  quotedTotal: "Quoted",
  calculated: "Calculated",
  explanations: "Any one of these gives the quoted total exactly",
  explain: {
    debit: (debit: boolean): string => (debit ? "With the direct-debit discount" : "Without the direct-debit discount"),
    month: (month: Month): string => `The ${month} bill`,
    contract: (contract: string): string => `A ${contract} contract`,
    cap: (uncapped: boolean): string => (uncapped ? "A menu with no cap" : "A menu with the cap"),
    kwh: (kwh: number): string => `A use of ${whole(kwh)} kWh`,
    dates: (period: string): string => `A bill split by days, such as ${period}`,
  },
  withinRange: "The quoted total is inside the estimate's range, so it may well be right.",
  unexplained: (kwh: number): string =>
    `No single change gives it. Tried: the debit discount, the months either side, the contract size, the cap, and up to ${kwh} kWh either way.`,
};
