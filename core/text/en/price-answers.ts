import type { Month } from "../../domain/calendar/month.js";
import { basics } from "./basics.js";

const { whole } = basics;

export const priceAnswers = {
  fuelAdjustment: "Fuel cost adjustment",
  changeOn: (month: Month): string => `Change on ${month}`,
  was: (figure: string): string => `was ${figure}`,
  working: "Working",
  cappedAt: (cap: string): string => `above the cap, so it counts as ${cap}`,
  fromCap: "Average against the cap",
  capDistance: (gap: number, cap: number): string =>
    gap === 0
      ? `at the cap of ${whole(cap)}`
      : `${whole(Math.abs(gap))} yen/kl ${gap > 0 ? "above" : "below"} the cap of ${whole(cap)}`,
  ownAverage: "your own figure, to the nearest 100",
  besideReal: "What-if beside the real month",
  real: (month: Month): string => `Real, ${month}`,
  whatIf: "What-if",
  allAreas: (count: number): string => `${count} of 10 areas`,
  netShort: "Net",
  billShort: "Model bill",
  trend: "Trend",
  highest: "Highest",
  lowest: "Lowest",
  atCap: "At the cap",
  capLine: "Price at the cap",
  monthCount: (count: number): string => `${count} month${count === 1 ? "" : "s"}`,
  byYear: "By year: lowest to highest",
  noticeTitle: "Fuel cost adjustment: calculation",
  noticeDisclaimer: "This is our own calculation from the rate book, not the utility's notice.",
  noticeGroups: { metered: "Metered supply", flat: "Flat-rate supply", prices: "Fuel prices", bill: "Model household" },
  steps: "Steps charged",
  count: "Count",
  days: "Days",
};
