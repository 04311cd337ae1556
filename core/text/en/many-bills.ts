import type { Month } from "../../domain/calendar/month.js";
import { basics } from "./basics.js";

/** Rankings, lists of plans and series of bills. Apart from the catalogue, which the add-in has to carry. */
export const manyBills = {
  ranking: "Plans compared",
  byPlan: "Cheapest first",
  cheapest: (plan: string): string => `${plan} is the cheapest.`,
  cheapestByEstimate: (plan: string): string => `${plan} is the cheapest by our estimate.`,
  onlyPlan: (plan: string): string => `Only ${plan} could be priced.`,
  tooClose: "No plan is clearly the cheapest: the lowest totals tie, or their ranges overlap.",
  ownHours:
    "Each plan has its own hours, and the same kWh by band are used for all. A meter file compares them fairly.",
  current: "current plan",
  saves: (amount: string): string => `saves ${amount}`,
  costsMore: (amount: string): string => `${amount} more`,
  same: "the same",
  skipped: "Not priced",
  whySkipped: {
    "contract-not-for-plan": "Another kind of contract",
    "needs-meter-file": "Needs a meter file",
    "not-on-record": "Not on record",
    "not-exact": "Only an estimate",
    "bad-input": "Does not fit",
  },
  nonePriced: (why: string): string => `No plan could be priced. ${why}`,
  bills: "Bills",
  billCount: (count: number): string => `${count} bills`,
  areaCount: (count: number): string => `${count} of 10 areas`,
  byMonth: "By month",
  byArea: "By area",
  average: "Average bill",
  noTotal: (months: Month[]): string => `There is no total, since these could not be priced: ${basics.months(months)}.`,
  pricedOf: (priced: number, count: number): string => `${priced} of ${count} bills priced`,
  eachMonth: (kwh: string): string => `${kwh} kWh a month`,
  planCount: (count: number): string => `${count} plan${count === 1 ? "" : "s"}`,
  planList: "Plans on record. Name one in a bill by its name, or as plan= with its id.",
  since: (start: string): string => `from ${start}`,
  date: (dayOrMonth: string): string => dayOrMonth,
};
