import type { Period } from "../domain/calendar/day.js";
import type { Month } from "../domain/calendar/month.js";
import { EN, JA } from "../text/basics.js";
import type { Language } from "../text/language.js";

const andMoreEn = (more: number): string => (more > 0 ? `, and in ${EN.whole(more)} more places` : "");

const en = {
  atRow: (row: number, problem: string): string => `Row ${row}: ${problem}.`,
  tooLong: (days: Period, most: number): string =>
    `The file runs from ${EN.period(days)}, past the limit of ${EN.whole(most)} days.`,
  noLayout:
    "No half-hourly or hourly use was found. A meter file has a row for each day under columns such as 0:00-0:30 or 0-1時, or a row for each slot with its date (year first), time and kWh.",
  noReadings: "The meter file holds no use.",
  slotLength: (minutes: number): string =>
    `The file's slots are ${EN.whole(minutes)} minutes long. Only half hours and hours can be priced.`,
  mixedSlots: "The file's slots differ in length, or do not start on the hour or the half hour.",
  otherUnit: (unit: string): string => `The file's figures are in ${unit}. They must be use, in kWh or Wh.`,
  whichColumn: (headers: string[]): string =>
    `It is not clear which column holds the use${headers.length > 0 ? `: ${EN.list(headers.map(EN.quoted))}` : ""}. Head exactly one column kWh or 使用量. Running readings cannot be used.`,
  notUse: (cell: string): string => `${EN.quoted(cell)} is not a use of zero or more`,
  tooMuchUse: (cell: string): string =>
    `${EN.quoted(cell)} is more than a low-voltage contract can use in a slot. If the figures are Wh, say so in the header; running readings cannot be used`,
  notDay: (cell: string): string => `${EN.quoted(cell)} is not a date such as 2026/1/15`,
  notTime: (cell: string): string => `${EN.quoted(cell)} is not a time such as 0:30`,
  noYear: (cell: string): string =>
    `${EN.quoted(cell)} has no year, and no title gives one. Add a first line such as 2026年`,
  outsideTitle: (cell: string): string => `the dates in the file's title do not settle the year of ${EN.quoted(cell)}`,
  strayCells: "it has more cells than the header. A number with a comma needs quotes",
  missing: (slots: string, more: number): string => `The file has no reading for ${slots}${andMoreEn(more)}.`,
  doubled: (slots: string, more: number): string =>
    `The file has more than one reading for ${slots}${andMoreEn(more)}.`,
  noGapsPlease: "Nothing is taken as zero or counted twice: mend the file, or give dates that leave them out.",
  otherMonths: (first: Month, last: Month): string =>
    `The file holds the ${first === last ? `${first} bill` : `bills of ${first} to ${last}`}. A bill is named after the month in which the meter is read; give the first and last day of use for another.`,
  leftOutBills: (periods: Period[]): string => `So the ranking leaves out ${EN.list(periods.map(EN.period))}.`,
  leftOutDays: "Days that the file cuts short at its start or end are left out.",
  readingDay: (day: number): string =>
    `Each bill is taken to start on day ${day} of a month, as the file does. Give the first and last day to change that.`,
  times: {
    starts: "The file's times are read as the start of each slot.",
    ends: "The file's times are read as the end of each slot.",
  },
  file: "From the meter file",
  days: "Days priced",
  dayCount: (count: number): string => `${EN.whole(count)} day${count === 1 ? "" : "s"}`,
  use: "Use before rounding",
  peak: (slotMinutes: number): string => (slotMinutes === 30 ? "Highest half hour" : "Highest hour"),
  byHour: "Use by hour on an average day (kWh)",
};

const andMoreJa = (more: number): string => (more > 0 ? `（ほか${JA.whole(more)}か所）` : "");

const ja: typeof en = {
  atRow: (row, problem) => `${row}行目：${problem}。`,
  tooLong: (days, most) => `ファイルの期間（${JA.period(days)}）が上限の${JA.whole(most)}日を超えています。`,
  noLayout:
    "30分ごと・1時間ごとの使用量が見つかりません。「0:00-0:30」「0-1時」などの列に1日1行で並んだファイルか、日付（年から）・時刻・kWhが1行ずつ並んだファイルを指定してください。",
  noReadings: "ファイルに使用量がありません。",
  slotLength: (minutes) => `${JA.whole(minutes)}分ごとのデータです。計算できるのは30分ごと・1時間ごとのデータです。`,
  mixedSlots: "時間帯の長さがそろっていないか、毎時0分・30分から始まっていません。",
  otherUnit: (unit) => `単位が${unit}になっています。kWhまたはWhの使用量が必要です。`,
  whichColumn: (headers) =>
    `どの列が使用量か判断できません${headers.length > 0 ? `（${JA.list(headers.map(JA.quoted))}）` : ""}。1列だけ見出しを「使用量」または「kWh」にしてください。積算値は使えません。`,
  notUse: (cell) => `${JA.quoted(cell)}は使用量（0以上の数）として読めません`,
  tooMuchUse: (cell) =>
    `${JA.quoted(cell)}は低圧契約の使用量として大きすぎます。単位がWhの場合は見出しに明記してください。積算値は使えません`,
  notDay: (cell) => `${JA.quoted(cell)}は日付として読めません（例：2026/1/15）`,
  notTime: (cell) => `${JA.quoted(cell)}は時刻として読めません（例：0:30）`,
  noYear: (cell) => `${JA.quoted(cell)}の年がわかりません。1行目に「2026年」のように書き足してください`,
  outsideTitle: (cell) => `ファイル冒頭に書かれた期間からは、${JA.quoted(cell)}の年を特定できません`,
  strayCells: "見出しより多くのセルがあります。カンマを含む数値は引用符で囲んでください",
  missing: (slots, more) => `${slots}${andMoreJa(more)}の使用量がファイルにありません。`,
  doubled: (slots, more) => `${slots}${andMoreJa(more)}の使用量が重複しています。`,
  noGapsPlease:
    "欠けた値を0とみなしたり、二重に数えたりはしません。ファイルを修正するか、該当箇所を含まない期間を指定してください。",
  otherMonths: (first, last) =>
    `このファイルで計算できるのは${first === last ? JA.billOf(first) : JA.span(JA.billOf(first), JA.billOf(last))}です（請求月は検針日の属する月）。それ以外は使用開始日と終了日を指定してください。`,
  leftOutBills: (periods) => `そのため、${JA.list(periods.map(JA.period))}を除いて比較しています。`,
  leftOutDays: "ファイルの先頭・末尾で値がそろっていない日は除いています。",
  readingDay: (day) =>
    `ファイルの開始日に合わせ、毎月${day}日を検針日とみなしています。変更するには開始日と終了日を指定してください。`,
  times: {
    starts: "ファイルの時刻は、各時間帯の開始時刻として読みました。",
    ends: "ファイルの時刻は、各時間帯の終了時刻として読みました。",
  },
  file: "使用量ファイルの内容",
  days: "計算した期間",
  dayCount: (count) => `${JA.whole(count)}日間`,
  use: "ご使用量（端数処理前）",
  peak: (slotMinutes) => (slotMinutes === 30 ? "最大需要電力（30分）" : "最大需要電力（1時間）"),
  byHour: "時刻別のご使用量（1日平均、kWh）",
};

export type MeterText = typeof en;

/** Meter files. */
export const meterText: Record<Language, MeterText> = { en, ja };
