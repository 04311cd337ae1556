import { monthOfYear, runsOf, yearOf, type Month } from "../../domain/calendar/month.js";
import { echo } from "../echo.js";
import type { basics as english } from "../en/basics.js";
import { numberFormats } from "../numbers.js";

const month = (value: Month): string => `${yearOf(value)}年${monthOfYear(value)}月`;
const day = (value: string): string => `${month(value)}${Number(value.slice(8))}日`;

export const basics: typeof english = {
  ...numberFormats("▲"),
  yen: (amount) => `${amount}円`,
  per: { kwh: "円/kWh", contract: "円/契約", month: "円/月", day: "円/日", kl: "円/kl", t: "円/t" },
  withUnit: (amount, unit) => amount + unit,
  about: (amount) => `約${amount}`,
  month,
  spokenMonth: month,
  billOf: (value) => `${month(value)}分`,
  day,
  span: (from, to) => `${from}～${to}`,
  period: ({ first, last }) => `${day(first)}～${day(last)}`,
  quoted: (word) => `「${echo(word)}」`,
  headed: (subject, note) => `${subject}：${note}`,
  months: (months) =>
    runsOf(months)
      .map(([first, last]) => (first === last ? month(first) : `${month(first)}～${month(last)}`))
      .join("、"),
  aside: (text, aside) => `${text}（${aside}）`,
  sentences: (sentences) => [...new Set(sentences)].join(""),
  list: (items) => items.join("、"),
};
