import type { Period } from "../../domain/calendar/day.js";
import { basics } from "./basics.js";

const { quoted, whole, period, list } = basics;

/** Meter files. Apart from the catalogue, which the add-in has to carry. */
export const meter = {
  atRow: (row: number, problem: string): string => `Row ${row}: ${problem}.`,
  tooLarge: (megabytes: number): string => `The meter file is larger than the limit of ${megabytes} MB.`,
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
  outsideTitle: (cell: string): string => `${quoted(cell)} is outside the dates in the file's title`,
  strayCells: "it has more cells than the header. A number with a comma needs quotes",
};
