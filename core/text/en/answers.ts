import type { CauseId } from "../../report/compare.js";
import type { Month } from "../../domain/calendar/month.js";
import { basics } from "./basics.js";

const { whole } = basics;

/** Each cause as it reads after “because”: when it raises the bill, and when it lowers it. */
const REASONS: Record<CauseId, [string, string]> = {
  use: ["more electricity was used", "less electricity was used"],
  contract: ["the contract is different", "the contract is different"],
  days: ["more days were billed", "fewer days were billed"],
  tariff: ["the tariff is higher", "the tariff is lower"],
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

export const answers = {
  script,
  monthFallback: (used: Month, thisMonth: Month): string => `for ${used}, the newest on record (${thisMonth} is not)`,
  monthNote: (note: string): string => `Priced ${note}.`,
  monthDefault: (used: Month): string => `for ${used}, this month`,
  monthRead: (word: string, month: Month): string => `for ${month} (from ${basics.quoted(word)})`,
  estimateRange: (range: string): string => `estimate, ${range}`,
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
  modelBills:
    "Model households are 30 A or the minimum-charge plan, with direct debit: 250 kWh in Kyushu, 230 in Hokkaido and Hokuriku, 260 elsewhere.",
  withEstimates: "≈ marks estimates",
  baseChanged:
    "The base fuel price was revised in this range, along with the tariff, so a jump there is not a change in fuel costs.",
  netShort: "Net",
  billShort: "Model bill",
  trend: "Trend",
  highest: "Highest",
  lowest: "Lowest",
  atCap: "At the cap",
  capLine: "Price at the cap",
  monthCount: (count: number): string => `${count} month${count === 1 ? "" : "s"}`,
  byYear: "By year: lowest to highest",
  estimatedMonths: (months: string): string =>
    `Estimated months: ${months}. Their import prices or base unit are not confirmed.`,
  missingMonths: (months: string): string => `Not on record: ${months}.`,
  noticeTitle: "Fuel cost adjustment: calculation",
  noticeDisclaimer: "This is our own calculation from the rate book, not the utility's notice.",
  noticeGroups: { metered: "Metered supply", flat: "Flat-rate supply", prices: "Fuel prices", bill: "Model household" },
  item: "Item",
  unit: "Unit",
  amount: "Amount",
  rate: "Rate",
  steps: "Steps charged",
  count: "Count",
  days: "Days",
  ofWhichBlock: "Of which for the block",
  block: "block",
  firstKwh: (kwh: number): string => `first ${kwh} kWh`,
  halved: "halved at 0 kWh",
  wholePeriod: "Whole period",
  partOf: (days: number, of: number): string => `${days} days of ${of}`,
  powerFactor: (percent: number): string => `power factor ${percent}%`,
  readOut: "To read out",
  causes: "What changed, largest first",
  thisBill: "This bill",
  otherBill: "Compared with",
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
  noKwh: (total: string): string => `No use gives ${total}`,
  nearestTotals: "Nearest totals",
  followUps: {
    previous: "◀ Month before",
    next: "Month after ▶",
    "vs-month": "Compare with last month",
    "vs-year": "Compare with last year",
  },
  refusals: { "bad-input": "Please check the command", "not-on-record": "Not on record" },
  helpTitle: "How to ask",
  helpSubject:
    "Words go in any order, in English or Japanese. Every figure is exact, marked as an estimate, or refused.",
  helpNotes: [
    "Name an area as tokyo, TEPCO or 関電, and a month as 2026-01, 令和8年1月 or 先月.",
    "In Slack only you see the answer, unless you add share. Add ja for Japanese.",
  ],
  help: {
    fuel: [
      ["2026-01", "The month's unit price, with its working"],
      ["2023-03 kyushu high", "Another supply: uncapped, block, high, extra-high"],
      ["2026-01 all", "Ten areas side by side"],
      ["2025-04..2026-03", "A trend"],
      ["2026-01 notice", "Everything on the monthly notice"],
      ["2026-01 kyushu lamp 150W x3", "A flat-rate contract"],
      ["crude=+10%", "What if? Also avg=45000, or crude=$80 fx=150"],
      ["status", "How current the rates are; admins also have set and undo"],
    ],
    bill: [
      ["30A 250kWh 2026-01 kyushu", "A bill, line by line"],
      ["260kWh 2026-01 shikoku no-debit", "A minimum-charge plan, without direct debit"],
      ["30A 250kWh 2026-03 kyushu vs 2026-01", "Why did it change?"],
      ["30A 250kWh 2026-01 kyushu 7521yen", "Is this total right?"],
      ["30A 2026-01 kyushu 7466yen", "How many kWh was that?"],
      ["30A 250kWh kyushu 2026-10-15..2026-11-13", "By days of use; days=15/30 for a part month"],
      ["30A 250kWh 2026-12 kyushu fuel=1.03", "With the unit price on the slip"],
      ["5kW 400kWh 2024-01 kyushu pf=90", "Low-voltage power"],
    ],
  } as Record<"fuel" | "bill", [words: string, meaning: string][]>,
};
