import type { Month } from "../../domain/calendar/month.js";
import type { CauseId } from "../../report/compare.js";
import { basics } from "./basics.js";

const { whole } = basics;

/** Each cause as it reads after “because”: when it raises the bill, and when it lowers it. */
const REASONS: Record<CauseId, [string, string]> = {
  use: ["more electricity was used", "less electricity was used"],
  contract: ["the contract is different", "the contract is different"],
  days: ["more days were billed", "fewer days were billed"],
  tariff: ["the tariff is higher", "the tariff is lower"],
  plan: ["the plan's prices are higher", "the plan's prices are lower"],
  extras: ["the plan's discounts and fees add more", "the plan's discounts and fees take more off"],
  season: ["more of the use was at the summer rate", "less of the use was at the summer rate"],
  "monthly-minimum": ["the monthly minimum adds more", "the monthly minimum adds less"],
  fuel: ["the fuel cost adjustment is higher", "the fuel cost adjustment is lower"],
  island: ["the island adjustment is higher", "the island adjustment is lower"],
  subsidy: ["there is less government subsidy", "there is more government subsidy"],
  surcharge: ["the renewable energy surcharge is higher", "the renewable energy surcharge is lower"],
  discount: ["there is less direct-debit discount", "there is more direct-debit discount"],
  rounding: ["of rounding", "of rounding"],
};

export interface SpokenCause {
  id: CauseId;
  /** Signed whole yen. */
  yen: number;
}

export interface Spoken {
  month: Month;
  /** Absent where both bills are for one month. */
  otherMonth?: Month;
  difference: number;
  estimated: boolean;
  /** The largest causes in the direction of the difference, and the largest against it. */
  main: SpokenCause[];
  offset?: SpokenCause;
}

function reason({ id, yen }: SpokenCause): string {
  return `${REASONS[id][yen > 0 ? 0 : 1]} (about ${whole(Math.abs(yen))} yen)`;
}

function script({ month, otherMonth, difference, estimated, main, offset }: Spoken): string {
  const other = otherMonth ? `your ${basics.spokenMonth(otherMonth)} bill` : "the other bill";
  const change =
    difference === 0 ? "the same as" : `${whole(Math.abs(difference))} yen ${difference > 0 ? "higher" : "lower"} than`;
  const opening = `${estimated ? "By our estimate, your" : "Your"} ${basics.spokenMonth(month)} bill is ${change} ${other}.`;
  if (main.length === 0) return opening;
  const lead = difference === 0 ? "It changed" : "That is mainly";
  return `${opening} ${lead} because ${main.map(reason).join(" and ")}${offset ? `, offset because ${reason(offset)}` : ""}.`;
}

export const billAnswers = {
  script,
  ofWhichBlock: "Of which for the block",
  block: "block",
  firstKwh: (kwh: number): string => `first ${kwh} kWh`,
  halved: "halved at 0 kWh",
  wholePeriod: "Whole period",
  partOf: (days: number, of: number): string => `${days} of ${of} days`,
  powerFactor: (percent: number): string => `power factor ${percent}%`,
  readOut: "To read out",
  causes: "What changed, largest first",
  thisBill: "This bill",
  otherBill: "Compared with",
  noKwh: (total: string): string => `No use gives ${total}`,
  nearestTotals: "Nearest totals",
};
