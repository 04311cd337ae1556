import type { Area } from "../../domain/areas.js";
import type { Month } from "../../domain/calendar/month.js";
import { basics } from "./basics.js";
import { names } from "./names.js";

export const asking = {
  oldMonth: (month: Month): string => `Price ${month}, the newest on record`,
  mended: "Try:",
  fillIn: "Try, with the customer's own figures:",
  monthFallback: (used: Month, thisMonth: Month): string => `for ${used}, the newest on record (${thisMonth} is not)`,
  monthDefault: (used: Month): string => `for ${used}, this month`,
  monthsRead: (word: string, first: Month, last: Month): string =>
    `for ${first} to ${last} (from ${basics.quoted(word)})`,
  readAs: (command: string): string => `Read as: ${command}`,
  prefectureRead: (word: string, area: Area): string => `${basics.quoted(word)} is in the ${names.areas[area]} area.`,
  kilowattsRead: (word: string, kwh: string): string => `${basics.quoted(word)} was taken as a use of ${kwh} kWh.`,
  meterRead: (previous: string, current: string, kwh: string): string =>
    `Meter readings: ${current} − ${previous} = ${kwh} kWh.`,
  customerNumberLeftOut: "A customer's number was left out. It is not needed, and is not kept.",
  notUsed: (words: string): string => `Not used: ${basics.quoted(words)}.`,
  helpSubject:
    "Words go in any order, in English or Japanese. Every figure is exact, marked as an estimate, or refused.",
  helpNotes: [
    "Ask in a sentence, or paste the text of a slip. A word that is not understood is named, never skipped.",
    "Name an area as tokyo, TEPCO, 関電 or a prefecture, and a month as 2026-01, 令和8年1月 or 先月.",
    "In Slack only you see the answer, unless you add share. Add ja for Japanese.",
  ],
  help: {
    fuel: [
      ["2026-01", "The month's unit price, with its working"],
      ["2026-01 vs 2025-01", "Why did it move? By fuel"],
      ["2026-09 kyushu high", "Another supply: uncapped, block, high, extra-high"],
      ["2026-01 all", "Ten areas side by side"],
      ["FY2025", "A trend; also 2025-04..2026-03, or last 12 months"],
      ["2026-01 notice", "Everything on the monthly notice"],
      ["2026-01 kyushu lamp 150W x3", "A flat-rate contract"],
      ["crude=+10%", "What if? Also avg=45000, or crude=$80 fx=150"],
      ["status", "How current the rates are; admins also have set and undo"],
    ],
    bill: [
      ["30A 250kWh 2026-01 kyushu", "A bill, line by line"],
      ["260kWh 2026-01 shikoku no-debit", "A minimum-charge plan, without direct debit"],
      ["30A 250kWh 2026-03 kyushu vs 2026-01", "Why did it change? Also vs last year"],
      ["30A 250kWh 2026-01 kyushu 7521yen", "Is this total right?"],
      ["30A 2026-01 kyushu 7466yen", "How many kWh was that?"],
      ["30A 250kWh kyushu 2026-10-15..2026-11-13", "By days of use; add move-in or move-out for a move"],
      ["30A 250kWh 2026-12 kyushu fuel=1.03", "With the unit price on the slip"],
      ["40A 400kWh 2026-01 plan=tepco-standard-s", "Another plan; time-of-use takes night=300 day=100"],
      ["30A 250kWh 2026-01 kyushu plans", "Which plan is cheapest?"],
      ["30A 250kWh kyushu FY2025", "A year's bills"],
      ["5kW 400kWh 2024-01 kyushu pf=90", "Low-voltage power"],
    ],
  } as Record<"fuel" | "bill", [words: string, meaning: string][]>,
};
