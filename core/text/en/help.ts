import type { Month } from "../../domain/calendar/month.js";
import { basics } from "./basics.js";

export const helpAnswers = {
  monthFallback: (used: Month, thisMonth: Month): string => `for ${used}, the newest on record (${thisMonth} is not)`,
  monthNote: (note: string): string => `Priced ${note}.`,
  monthDefault: (used: Month): string => `for ${used}, this month`,
  monthRead: (word: string, month: Month): string => `for ${month} (from ${basics.quoted(word)})`,
  monthsRead: (word: string, first: Month, last: Month): string =>
    `for ${first} to ${last} (from ${basics.quoted(word)})`,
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
