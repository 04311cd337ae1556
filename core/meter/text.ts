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
    "No half-hourly or hourly use was found, nor use day by day. A meter file has a row for each day under columns such as 0:00-0:30 or 0-1時, or a row for each slot or day with its date (year first), any time, and kWh.",
  noDate:
    "The file's rows have times but no date, and neither its title nor its name gives one day. Add a first line such as 2026年1月15日.",
  tooManyFiles: (most: number): string => `At most ${EN.whole(most)} meter files are read at once.`,
  tooManyCells: (most: number): string => `There are more than the limit of ${EN.whole(most)} cells.`,
  tooManyColumns: (most: number): string => `The table has more than the limit of ${EN.whole(most)} columns.`,
  tooManyNotes: (most: number): string => `The file has more than the limit of ${EN.whole(most)} different remarks.`,
  tooManyKinds: (most: number): string => `the table has more than the limit of ${most} kinds of row`,
  secondTable: "a second table starts here. Give each table a sheet or a file of its own",
  oneColumn: "--columns names one column of a meter file, as kwh=HEADER or wh=HEADER.",
  needsSlots: (plan: string): string =>
    `The file has only each day's use, and ${EN.quoted(plan)} charges by the hour. It needs half-hourly or hourly use.`,
  noReadings: "The meter file holds no use.",
  slotLength: (minutes: number): string =>
    `The file's slots are ${EN.whole(minutes)} minutes long. Only half hours and hours can be priced.`,
  mixedSlots: "The file's slots differ in length, or do not start on the hour or the half hour.",
  otherUnit: (unit: string): string => `The file's figures are in ${unit}. They must be use, in kWh or Wh.`,
  twoUnits: (one: string, other: string): string =>
    `The figures are said to be both in ${one} and in ${other}. Leave only the right unit, in their header.`,
  otherZone: (zone: string): string =>
    `The file's times are in ${EN.quoted(zone)}. Write the zone as JST, UTC or an offset such as UTC-5.`,
  twoZones: (one: string, other: string): string =>
    `The file's times are said to be both in ${one} and in ${other}. Name the right zone in their header.`,
  zoneSplitsSlots: (zone: string): string =>
    `The file's times are in ${zone}, so its days or slots do not line up with Japan's.`,
  runningFalls: (column: string, cell: string): string =>
    `${EN.quoted(column)} holds running readings, but falls to ${EN.quoted(cell)}, so the use up to there is not known`,
  runningTwice: (cell: string): string => `${EN.quoted(cell)} differs from another running reading at the same time`,
  notUse: (cell: string): string => `${EN.quoted(cell)} is not a use of zero or more`,
  tooMuchUse: (cell: string): string =>
    `${EN.quoted(cell)} is more than a low-voltage contract can use in a slot. If the figures are Wh or running readings, add (Wh) or 積算 to their header. For high voltage, say high`,
  tooMuchForAny: (cell: string): string =>
    `${EN.quoted(cell)} is more than any contract can use in a slot. If the figures are Wh or running readings, add (Wh) or 積算 to their header`,
  notDay: (cell: string): string => `${EN.quoted(cell)} is not a date such as 2026/1/15`,
  notTime: (cell: string): string => `${EN.quoted(cell)} is not a time such as 0:30`,
  noYear: (cell: string): string =>
    `${EN.quoted(cell)} has no year, and no title gives one. Add a first line such as 2026年`,
  outsideTitle: (cell: string): string => `the dates in the file's title do not settle the year of ${EN.quoted(cell)}`,
  strayCells: "it has more cells than the header. A number with a comma needs quotes",
  missing: (slots: string, more: number): string => `The file has no reading for ${slots}${andMoreEn(more)}.`,
  doubled: (slots: string, more: number): string =>
    `The file has more than one reading for ${slots}${andMoreEn(more)}.`,
  noGapsPlease: "Nothing is taken as zero or counted twice. Correct the file, or give dates that leave them out.",
  otherMonths: (first: Month, last: Month): string =>
    `The file holds the ${first === last ? `${first} bill` : `bills of ${first} to ${last}`}. A bill is named after the month in which the meter is read; give the first and last day of use for another.`,
  leftOutBills: (periods: Period[]): string => `So the ranking leaves out ${EN.list(periods.map(EN.period))}.`,
  leftOutDays: "Days that the file cuts short at its start or end are left out.",
  readingDay: (day: number): string =>
    `Each bill is taken to start on day ${day} of a month, as the file does. Give the first and last day to change that.`,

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
    "30分ごと・1時間ごと・1日ごとの使用量が見つかりません。「0:00-0:30」「0-1時」などの列に1日1行で並んだファイルか、日付（年から）・時刻・kWhが1行ずつ並んだファイルを指定してください。",
  noDate:
    "時刻だけで日付がなく、表題やファイル名からも日付を特定できません。1行目に「2026年1月15日」のように書き足してください。",
  tooManyFiles: (most) => `一度に読み込める使用量ファイルは${JA.whole(most)}個までです。`,
  tooManyCells: (most) => `セルの数が上限の${JA.whole(most)}を超えています。`,
  tooManyColumns: (most) => `列数が上限の${JA.whole(most)}列を超えています。`,
  tooManyNotes: (most) => `備考の種類が上限の${JA.whole(most)}を超えています。`,
  tooManyKinds: (most) => `行の種類が上限の${most}を超えています`,
  secondTable: "ここから別の表が始まっています。表ごとにシートかファイルを分けてください",
  oneColumn: "--columns で指定できる列は1つです（kwh=見出し または wh=見出し）。",
  needsSlots: (plan) =>
    `ファイルには1日ごとの使用量しかありません。${JA.quoted(plan)}は時間帯別の料金のため、30分ごと・1時間ごとの使用量が必要です。`,
  noReadings: "ファイルに使用量がありません。",
  slotLength: (minutes) => `${JA.whole(minutes)}分ごとのデータです。計算できるのは30分ごと・1時間ごとのデータです。`,
  mixedSlots: "時間帯の長さがそろっていないか、毎時0分・30分から始まっていません。",
  otherUnit: (unit) => `単位が${unit}になっています。kWhまたはWhの使用量が必要です。`,
  twoUnits: (one, other) => `単位が${one}と${other}の両方で示されています。正しい単位だけを見出しに書いてください。`,
  otherZone: (zone) =>
    `時刻が${JA.quoted(zone)}になっています。JST、UTC、または UTC-5 のような時差で記載してください。`,
  twoZones: (one, other) => `時刻が${one}と${other}の両方で示されています。正しいほうを日時の見出しに書いてください。`,
  zoneSplitsSlots: (zone) => `時刻が${zone}のため、日や時間帯の区切りが日本時間と合いません。`,
  runningFalls: (column, cell) =>
    `${JA.quoted(column)}は積算値ですが${JA.quoted(cell)}に減っており、その間の使用量がわかりません`,
  runningTwice: (cell) => `${JA.quoted(cell)}が同じ時刻の別の積算値と一致しません`,
  notUse: (cell) => `${JA.quoted(cell)}は使用量（0以上の数）として読めません`,
  tooMuchUse: (cell) =>
    `${JA.quoted(cell)}は低圧契約の使用量として大きすぎます。Whや積算値の場合は、見出しに「(Wh)」「積算」と書き足してください。高圧の場合は「高圧」と指定してください`,
  tooMuchForAny: (cell) =>
    `${JA.quoted(cell)}は使用量として大きすぎます。Whや積算値の場合は、見出しに「(Wh)」「積算」と書き足してください`,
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
