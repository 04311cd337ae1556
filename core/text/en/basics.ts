import type { Period } from "../../domain/calendar/day.js";
import { monthOfYear, runsOf, yearOf, type Month } from "../../domain/calendar/month.js";
import { echo } from "../echo.js";
import { numberFormats } from "../numbers.js";

const MONTHS = "January February March April May June July August September October November December".split(" ");

export const basics = {
  ...numberFormats("-"),
  yen: (amount: string): string => `${amount} yen`,
  per: { kwh: "yen/kWh", contract: "yen/contract", month: "yen/month", day: "yen/day", kl: "yen/kl", t: "yen/t" },
  withUnit: (amount: string, unit: string): string => `${amount} ${unit}`,
  about: (amount: string): string => `about ${amount}`,
  month: (month: Month): string => month,
  spokenMonth: (month: Month): string => `${MONTHS[monthOfYear(month) - 1]} ${yearOf(month)}`,
  billOf: (month: Month): string => `${month} bill`,
  day: (day: string): string => day,
  span: (from: string, to: string): string => `${from} to ${to}`,
  period: ({ first, last }: Period): string => `${first} to ${last}`,
  quoted: (word: string): string => `“${echo(word)}”`,
  headed: (subject: string, note: string): string => `${subject}: ${note}`,
  months: (months: readonly Month[]): string =>
    runsOf(months)
      .map(([first, last]) => (first === last ? first : `${first} to ${last}`))
      .join(", "),
  aside: (text: string, aside: string): string => `${text} (${aside})`,
  sentences: (sentences: string[]): string => [...new Set(sentences)].filter(Boolean).join(" "),
  list: (items: string[]): string => items.join(", "),
};
