import type { Month } from "../../domain/calendar/month.js";
import { basics } from "./basics.js";

const { whole } = basics;

export const priceViews = {
  fuelAdjustment: "Fuel cost adjustment",
  changeOn: (month: Month): string => `Change on ${month}`,
  was: (figure: string): string => `was ${figure}`,
  fromCap: "Average against the cap",
  capDistance: (gap: number, cap: number): string =>
    gap === 0
      ? `at the cap of ${whole(cap)}`
      : `${whole(Math.abs(gap))} yen/kl ${gap > 0 ? "above" : "below"} the cap of ${whole(cap)}`,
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
  noticeGroups: {
    metered: "Metered supply",
    "high-voltage": "High voltage",
    flat: "Flat-rate supply",
    prices: "Fuel prices",
    bill: "Model household",
  },
  byFormula: "by the formula",
  withCap: "with the cap",
  firstDay: "read on the 1st",
  marketWindow: "Spot price window",
  allDayMean: "Mean spot price, all day",
  daytimeMean: (hours: string): string => `Mean spot price, ${hours.replace("-", ":00 to ")}:00`,
  marketMean: "Average market price",
  amountFor: (kwh: number): string => `Adjustment for ${whole(kwh)} kWh`,
  onTheSlip: "On the slip",
  priceCauses: {
    cap: "Cap",
    formula: "Formula",
    published: "Published price",
    rounding: "Rounding",
  },
  steps: "Steps charged",
  count: "Count",
  days: "Days",
};
