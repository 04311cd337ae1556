import type { Day } from "../../domain/calendar/day.js";
import { EN, JA } from "../../text/basics.js";
import { echo } from "../../text/echo.js";
import type { Language } from "../../text/language.js";
import type { NoChoice } from "./choose.js";
import type { Warning } from "./warning.js";

const zoneEn = (zone: string): string => (zone === "JST" ? "Japan's time (JST)" : `${zone}, moved to Japan's time`);

const en = {
  read: (column: string, unit: string, isStated: boolean, zone: string): string =>
    `Use was read from ${EN.quoted(column)}, in ${unit}${isStated ? "" : " (the file names no unit)"}, with times in ${zoneEn(zone)}.`,
  averagePower: "Each figure is taken as its slot's average power, and converted to kWh.",
  running: "The figures are running readings, so use is the difference from each to the next.",
  dailyRunning:
    "The figures are running readings, each taken at the start of its day. Use is the difference to the next.",
  times: {
    starts: "The file's times are read as the start of each slot.",
    ends: "The file's times are read as the end of each slot.",
  },
  warnings: {
    unapplied: (words: string): string =>
      `The file says ${EN.quoted(words)}, which was not applied. Check that it does not change what the figures are.`,
    unlabelled: (column: string): string =>
      `Nothing in the file says what ${EN.quoted(column)} holds. It was taken as electricity bought.`,
    "unknown-words": (heading: string): string =>
      `${EN.quoted(heading)} has words that we do not know. Check that it is all the electricity bought.`,
    named: (column: string): string =>
      `${EN.quoted(column)} was read because you named it, though the file does not show it to be energy bought.`,
    "looks-running": (column: string): string =>
      `${EN.quoted(column)} only ever rises, as running readings do, but was read as use. If it is a running total, add 積算 to its header.`,
    "not-running": (column: string): string =>
      `${EN.quoted(column)} rises and falls, so it was read as use and not as running readings.`,
  } satisfies Record<Warning["code"], (words: string) => string>,
  moreWarnings: (count: number): string => `There are ${EN.whole(count)} more such warnings.`,
  leftOut: (names: string[]): string => `These hold no use, and were left out: ${EN.quotedList(names)}.`,
  noChoice: {
    "not-bought": (words: string[]): string =>
      `The file holds ${EN.quotedList(words)}, and not electricity bought in kWh.`,
    unclear: (words: string[]): string =>
      `It is not clear which column holds the electricity bought: ${EN.quotedList(words)}.`,
    "own-power": ([use = "", made = ""]: string[]): string =>
      `${EN.quoted(use)} stands beside ${EN.quoted(made)}, so it may count the home's own power, which is not billed. No column says what was bought (買電量).`,
    absent: (words: string[], columns: string[]): string =>
      `The file has no column ${EN.quotedList(words)}. Its columns of figures are ${EN.quotedList(columns)}.`,
  } satisfies Record<NoChoice["code"], (words: string[], columns: string[]) => string>,
  naming: {
    flag: (columns: string[]): string =>
      columns.length === 1
        ? `If it is what was bought, add --columns "kwh=${echo(columns[0] ?? "")}".`
        : "If a column is what was bought, name it with --columns kwh=HEADER.",
    list: (): string => "If a column is what was bought, choose it from the list.",
  } as Record<"flag" | "list", (columns: string[]) => string>,
  inTheFuture: (last: Day, today: Day): string =>
    `The file has use for ${EN.day(last)}, and today is ${EN.day(today)}. Check its year, or give dates that end by today.`,
  overCapacity: (day: Day, kwh: string, contract: string): string =>
    `The file has ${kwh} kWh on ${EN.day(day)}, which is more than a ${contract} contract can draw in a day. Check the contract, and whether the figures are Wh or running readings.`,
  overPeak: (kw: string, contract: string): string =>
    `The file reaches ${kw} kW, which is more than a ${contract} contract allows. Check the contract and the figures.`,
};

const zoneJa = (zone: string): string => (zone === "JST" ? "日本時間（JST）" : `${zone}（日本時間に換算）`);

const ja: typeof en = {
  read: (column, unit, isStated, zone) =>
    `${JA.quoted(column)}を使用量として読みました。単位は${unit}${isStated ? "" : "（ファイルに記載なし）"}、時刻は${zoneJa(zone)}です。`,
  averagePower: "各値を時間帯の平均電力とみなし、kWhに換算しました。",
  running: "積算値のため、前後の差を使用量としました。",
  dailyRunning: "積算値のため、各日の始めの値とみなし、翌日との差を使用量としました。",
  times: {
    starts: "ファイルの時刻は、各時間帯の開始時刻として読みました。",
    ends: "ファイルの時刻は、各時間帯の終了時刻として読みました。",
  },
  warnings: {
    unapplied: (words) =>
      `ファイルにある${JA.quoted(words)}は計算に反映していません。数値の意味が変わらないか確認してください。`,
    unlabelled: (column) => `${JA.quoted(column)}が何の値かファイルに記載がないため、買電量とみなしました。`,
    "unknown-words": (heading) =>
      `${JA.quoted(heading)}に読み取れない語があります。買電量の全体かどうか確認してください。`,
    named: (column) => `指定により${JA.quoted(column)}を読みましたが、ファイルの記載からは買電量と確認できません。`,
    "looks-running": (column) =>
      `${JA.quoted(column)}は積算値のように増え続けていますが、使用量として読みました。積算値の場合は見出しに「積算」と書き足してください。`,
    "not-running": (column) => `${JA.quoted(column)}は増減があるため、積算値ではなく使用量として読みました。`,
  },
  moreWarnings: (count) => `同様の注意がほかに${JA.whole(count)}件あります。`,
  leftOut: (names) => `${JA.quotedList(names)}は使用量のデータではないため、除いています。`,
  noChoice: {
    "not-bought": (words) => `ファイルの内容は${JA.quotedList(words)}で、買電量（kWh）ではありません。`,
    unclear: (words) => `どの列が買電量か判断できません（${JA.quotedList(words)}）。`,
    "own-power": ([use = "", made = ""]) =>
      `${JA.quoted(made)}があるため、${JA.quoted(use)}には料金のかからない自家消費分が含まれている可能性があります。買電量の列が見つかりません。`,
    absent: (words, columns) =>
      `${JA.quotedList(words)}という列はありません。数値の列は${JA.quotedList(columns)}です。`,
  },
  naming: {
    flag: (columns) =>
      columns.length === 1
        ? `買電量で間違いなければ --columns "kwh=${echo(columns[0] ?? "")}" を付けてください。`
        : "買電量の列があれば --columns kwh=見出し で指定してください。",
    list: () => "買電量の列があれば、一覧から選んでください。",
  },
  inTheFuture: (last, today) =>
    `ファイルに${JA.day(last)}の使用量がありますが、今日は${JA.day(today)}です。年を確認するか、今日までの期間を指定してください。`,
  overCapacity: (day, kwh, contract) =>
    `${JA.day(day)}の使用量が${kwh} kWhで、${contract}の契約で1日に使える量を超えています。契約容量と、値がWhや積算値でないかを確認してください。`,
  overPeak: (kw, contract) =>
    `最大${kw} kWを使用しており、${contract}の契約を超えています。契約容量と数値を確認してください。`,
};

/** What a meter file's figures were taken to be, and why some cannot be taken. */
export const evidenceText: Record<Language, typeof en> = { en, ja };
