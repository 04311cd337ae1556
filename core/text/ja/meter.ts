import type { meter as english } from "../en/meter.js";
import { basics } from "./basics.js";

const { quoted, whole, period, list, billOf, span } = basics;
const andMore = (more: number): string => (more > 0 ? `（ほか${whole(more)}か所）` : "");

export const meter: typeof english = {
  atRow: (row, problem) => `${row}行目：${problem}。`,
  tooLong: (days, most) => `ファイルの期間（${period(days)}）が上限の${whole(most)}日を超えています。`,
  noLayout:
    "30分ごと・1時間ごとの使用量が見つかりません。「0:00-0:30」「0-1時」などの列に1日1行で並んだファイルか、日付（年から）・時刻・kWhが1行ずつ並んだファイルを指定してください。",
  noReadings: "ファイルに使用量がありません。",
  slotLength: (minutes) => `${whole(minutes)}分ごとのデータです。計算できるのは30分ごと・1時間ごとのデータです。`,
  mixedSlots: "時間帯の長さがそろっていないか、毎時0分・30分から始まっていません。",
  otherUnit: (unit) => `単位が${unit}になっています。kWhまたはWhの使用量が必要です。`,
  whichColumn: (headers) =>
    `どの列が使用量か判断できません${headers.length > 0 ? `（${list(headers.map(quoted))}）` : ""}。1列だけ見出しを「使用量」または「kWh」にしてください。積算値は使えません。`,
  notUse: (cell) => `${quoted(cell)}は使用量（0以上の数）として読めません`,
  tooMuchUse: (cell) =>
    `${quoted(cell)}は低圧契約の使用量として大きすぎます。単位がWhの場合は見出しに明記してください。積算値は使えません`,
  notDay: (cell) => `${quoted(cell)}は日付として読めません（例：2026/1/15）`,
  notTime: (cell) => `${quoted(cell)}は時刻として読めません（例：0:30）`,
  noYear: (cell) => `${quoted(cell)}の年がわかりません。1行目に「2026年」のように書き足してください`,
  outsideTitle: (cell) => `ファイル冒頭に書かれた期間からは、${quoted(cell)}の年を特定できません`,
  strayCells: "見出しより多くのセルがあります。カンマを含む数値は引用符で囲んでください",
  missing: (slots, more) => `${slots}${andMore(more)}の使用量がファイルにありません。`,
  doubled: (slots, more) => `${slots}${andMore(more)}の使用量が重複しています。`,
  noGapsPlease:
    "欠けた値を0とみなしたり、二重に数えたりはしません。ファイルを修正するか、該当箇所を含まない期間を指定してください。",
  otherMonths: (first, last) =>
    `このファイルで計算できるのは${first === last ? billOf(first) : span(billOf(first), billOf(last))}です（請求月は検針日の属する月）。それ以外は使用開始日と終了日を指定してください。`,
  leftOutBills: (periods) => `そのため、${list(periods.map(period))}を除いて比較しています。`,
  leftOutDays: "ファイルの先頭・末尾で値がそろっていない日は除いています。",
  readingDay: (day) =>
    `ファイルの開始日に合わせ、毎月${day}日を検針日とみなしています。変更するには開始日と終了日を指定してください。`,
  times: {
    starts: "ファイルの時刻は、各時間帯の開始時刻として読みました。",
    ends: "ファイルの時刻は、各時間帯の終了時刻として読みました。",
  },
  file: "使用量ファイルの内容",
  days: "計算した期間",
  dayCount: (count) => `${whole(count)}日間`,
  use: "ご使用量（端数処理前）",
  peak: (slotMinutes) => (slotMinutes === 30 ? "最大需要電力（30分）" : "最大需要電力（1時間）"),
  byHour: "時刻別のご使用量（1日平均、kWh）",
};
