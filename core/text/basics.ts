import type { Period } from "../domain/calendar/day.js";
import { monthOfYear, runsOf, yearOf, type Month } from "../domain/calendar/month.js";
import type { ContractSizes } from "../domain/contract.js";
import { echo } from "./echo.js";
import { numberFormats } from "./numbers.js";

// How each language writes figures, dates and lists. The other text files build their sentences from these.

const MOST_LISTED = 20;

/** The sizes of each kind of contract that has any, as the items of a list. */
function sizeItems(contracts: ContractSizes, span: (from: string, to: string) => string): [string, string[]][] {
  return Object.entries(contracts)
    .filter(([unit]) => unit !== "none")
    .map(([unit, { listed, whole }]) => [
      unit,
      [...listed.map(String), ...(whole ? [span(`${whole[0]}`, `${whole[1]}`)] : [])],
    ]);
}

const MONTHS_EN = "January February March April May June July August September October November December".split(" ");

export const EN = {
  ...numberFormats("-"),
  yen: (amount: string): string => `${amount} yen`,
  per: { kwh: "yen/kWh", contract: "yen/contract", month: "yen/month", day: "yen/day", kl: "yen/kl", t: "yen/t" },
  withUnit: (amount: string, unit: string): string => `${amount} ${unit}`,
  about: (amount: string): string => `about ${amount}`,
  month: (month: Month): string => month,
  spokenMonth: (month: Month): string => `${MONTHS_EN[monthOfYear(month) - 1]} ${yearOf(month)}`,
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
  bracketed: (text: string, note: string): string => `${text} (${note})`,
  contractSizes: (contracts: ContractSizes): string =>
    sizeItems(contracts, EN.span)
      .map(([unit, sizes]) => `${sizes.join(", ")} ${unit}`)
      .join("; "),
  quotedList: (words: string[]): string =>
    words.slice(0, MOST_LISTED).map(EN.quoted).join(", ") + (words.length > MOST_LISTED ? ", …" : ""),
  sentences: (sentences: string[]): string => [...new Set(sentences)].filter(Boolean).join(" "),
  list: (items: string[]): string => items.join(", "),
};

const monthJa = (value: Month): string => `${yearOf(value)}年${monthOfYear(value)}月`;

const dayJa = (value: string): string => `${monthJa(value)}${Number(value.slice(8))}日`;

export const JA: typeof EN = {
  ...numberFormats("▲"),
  yen: (amount) => `${amount}円`,
  per: { kwh: "円/kWh", contract: "円/契約", month: "円/月", day: "円/日", kl: "円/kl", t: "円/t" },
  withUnit: (amount, unit) => amount + unit,
  about: (amount) => `約${amount}`,
  month: monthJa,
  spokenMonth: monthJa,
  billOf: (value) => `${monthJa(value)}分`,
  day: dayJa,
  span: (from, to) => `${from}～${to}`,
  period: ({ first, last }) => `${dayJa(first)}～${dayJa(last)}`,
  quoted: (word) => `「${echo(word)}」`,
  headed: (subject, note) => `${subject}：${note}`,
  months: (months) =>
    runsOf(months)
      .map(([first, last]) => (first === last ? monthJa(first) : `${monthJa(first)}～${monthJa(last)}`))
      .join("、"),
  bracketed: (text, note) => `${text}（${note}）`,
  contractSizes: (contracts) =>
    sizeItems(contracts, JA.span)
      .map(([unit, sizes]) => sizes.join("・") + unit)
      .join("、"),
  quotedList: (words) =>
    words.slice(0, MOST_LISTED).map(JA.quoted).join("") + (words.length > MOST_LISTED ? "など" : ""),
  sentences: (sentences) => [...new Set(sentences)].join(""),
  list: (items) => items.join("、"),
};
