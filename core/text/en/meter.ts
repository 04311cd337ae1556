import type { Period } from "../../domain/calendar/day.js";
import type { Month } from "../../domain/calendar/month.js";
import { basics } from "./basics.js";

const { quoted, whole, period, list } = basics;
const andMore = (more: number): string => (more > 0 ? `, and in ${whole(more)} more places` : "");

/** Meter files. Apart from the catalogue, which the add-in has to carry. */
export const meter = {
  atRow: (row: number, problem: string): string => `Row ${row}: ${problem}.`,
  tooLong: (days: Period, most: number): string =>
    `The file runs from ${period(days)}, past the limit of ${whole(most)} days.`,
  noLayout:
    "No half-hourly or hourly use was found. A meter file has a row for each day under columns such as 0:00-0:30 or 0-1時, or a row for each slot with its date (year first), time and kWh.",
  noReadings: "The meter file holds no use.",
  slotLength: (minutes: number): string =>
    `The file's slots are ${whole(minutes)} minutes long. Only half hours and hours can be priced.`,
  mixedSlots: "The file's slots differ in length, or do not start on the hour or the half hour.",
  otherUnit: (unit: string): string => `The file's figures are in ${unit}. They must be use, in kWh or Wh.`,
  whichColumn: (headers: string[]): string =>
    `It is not clear which column holds the use${headers.length > 0 ? `: ${list(headers.map(quoted))}` : ""}. Head exactly one column kWh or 使用量. Running readings cannot be used.`,
  notUse: (cell: string): string => `${quoted(cell)} is not a use of zero or more`,
  tooMuchUse: (cell: string): string =>
    `${quoted(cell)} is more than a low-voltage contract can use in a slot. If the figures are Wh, say so in the header; running readings cannot be used`,
  notDay: (cell: string): string => `${quoted(cell)} is not a date such as 2026/1/15`,
  notTime: (cell: string): string => `${quoted(cell)} is not a time such as 0:30`,
  noYear: (cell: string): string =>
    `${quoted(cell)} has no year, and no title gives one. Add a first line such as 2026年`,
  outsideTitle: (cell: string): string => `the dates in the file's title do not settle the year of ${quoted(cell)}`,
  strayCells: "it has more cells than the header. A number with a comma needs quotes",
  missing: (slots: string, more: number): string => `The file has no reading for ${slots}${andMore(more)}.`,
  doubled: (slots: string, more: number): string => `The file has more than one reading for ${slots}${andMore(more)}.`,
  noGapsPlease: "Nothing is taken as zero or counted twice: mend the file, or give dates that leave them out.",
  otherMonths: (first: Month, last: Month): string =>
    `The file holds the ${first === last ? `${first} bill` : `bills of ${first} to ${last}`}. A bill is named after the month in which the meter is read; give the first and last day of use for another.`,
  leftOutBills: (periods: Period[]): string => `So the ranking leaves out ${list(periods.map(period))}.`,
  leftOutDays: "Days that the file cuts short at its start or end are left out.",
  readingDay: (day: number): string =>
    `Each bill is taken to start on day ${day} of a month, as the file does. Give the first and last day to change that.`,
  times: {
    starts: "The file's times are read as the start of each slot.",
    ends: "The file's times are read as the end of each slot.",
  },
  file: "From the meter file",
  days: "Days priced",
  dayCount: (count: number): string => `${whole(count)} day${count === 1 ? "" : "s"}`,
  use: "Use before rounding",
  peak: (slotMinutes: number): string => (slotMinutes === 30 ? "Highest half hour" : "Highest hour"),
  byHour: "Use by hour on an average day (kWh)",
};
