import type { PlanRule } from "../../book/plan-file/faults.js";
import { EN, JA } from "../../text/basics.js";
import type { Catalogue, Phrase } from "../../text/catalogue.js";
import { echo } from "../../text/echo.js";
import type { Language } from "../../text/language.js";

/** Starts each line of the template's own guide, which an import passes over. */
export const GUIDE_MARK = "※※";

const en = {
  atCell: (sheet: string | undefined, address: string, heading: string, problem: string): string =>
    `${sheet ? `Sheet ${EN.quoted(sheet)}, cell` : "Cell"} ${address}${heading ? ` (${echo(heading)})` : ""}: ${problem}.`,
  atAbsentColumn: (sheet: string | undefined, row: number, heading: string, problem: string): string =>
    `${sheet ? `Sheet ${EN.quoted(sheet)}, row` : "Row"} ${row}, column ${EN.quoted(heading)}, which the sheet lacks: ${problem}.`,
  /** In the place of the words for a plan file, which speak of its keys. */
  rules: {
    missing: "needs a value",
    onePrice: "needs an energy rate: one rate, tiers or rates by season",
    lastTierOpen: "must be blank in the last tier, or else the next tier needs its rate",
    endsBeforeStart: "is before the start",
    repeatedVersion: "another row has this plan and area from the same month",
    blockWithBands: "a minimum charge cannot go with time bands",
    notASeason: "names a season that the Seasons cell lacks",
    needsHolidays: "tells weekdays from holidays, so Holiday weekdays must be filled in",
    hoursUncovered: "leaves hours in no band. Left blank, the last band takes the rest",
    capBelowBase: "is below the base fuel price",
  } satisfies Partial<Record<PlanRule, string>>,
  unused: "does not go with the row's other cells. Clear it, or correct them",
  unit: (word: string): string => `${EN.quoted(word)} does not fit here. Prices are in yen and include tax`,
  notAChoice: (cell: string, choices: string[]): string => `${EN.quoted(cell)} is not one of ${choices.join(", ")}`,
  notPairs: (cell: string): string => `${EN.quoted(cell)} is not a list like 30A=900; 40A=1200, with each name once`,
  errorCell: (cell: string): string => `holds the error ${EN.quoted(cell)}`,
  unknownColumn: "is not a column of a price sheet. Use a heading of the template, or Notes for remarks",
  repeatedColumn: "means the same as an earlier column",
  sharedName: (ids: string[]): string => `is the name of several plans (${ids.join(", ")}). Fill in Retailer or ID`,
  notRegulated:
    "does not fit the regulated tariff that this row is named after. For a plan of your own, fill in Retailer",
  noPlans: "The price sheet has no plan to import.",
  examples: (count: number): string =>
    `Example rows were not imported (${count}). Their names start with (example) or （例）.`,
  hiddenSheet: (sheet: string): string => `The hidden sheet ${EN.quoted(sheet)} was not imported.`,
  setAside: (text: string): string => `This note changes no price: ${EN.quoted(text)}`,
  retailerFromTitle: (retailer: string): string => `The retailer was taken from the title: ${EN.quoted(retailer)}.`,
  dropped: (plan: string, headings: string[]): string =>
    `Warning: ${EN.quoted(plan)} had ${EN.quotedList(headings)}. The sheet has no such column, so this version has none.`,
  farPrice: (plan: string, heading: string, before: string, after: string): string =>
    `Warning: ${EN.quoted(heading)} of ${EN.quoted(plan)} goes from ${before} to ${after}. Check the digits and the unit.`,
  tinyPercent: (plan: string, heading: string, percent: string, likely: string): string =>
    `Warning: ${EN.quoted(heading)} of ${EN.quoted(plan)} is ${percent}%. If you mean ${likely}%, write ${likely}%.`,
  newPlan: "new plan",
  revision: "revision",
  correction: "corrected",
  from: (start: string): string => `from ${start}`,
  was: (value: string): string => `was ${value}`,
  sample: "Sample bill",
  evenBands: "the same use in each band",
  unpriced: "cannot be priced yet",
};

export type SheetText = typeof en;

const ja: SheetText = {
  atCell: (sheet, address, heading, problem) =>
    `${sheet ? `シート${JA.quoted(sheet)}の` : ""}セル ${address}${heading ? `（${echo(heading)}）` : ""}：${problem}。`,
  atAbsentColumn: (sheet, row, heading, problem) =>
    `${sheet ? `シート${JA.quoted(sheet)}の` : ""}${row}行目、${JA.quoted(heading)}（列がありません）：${problem}。`,
  rules: {
    missing: "入力が必要です",
    onePrice: "電力量単価、段階別の単価、季節別の単価のいずれかを入力してください",
    lastTierOpen: "最後の段階では空欄にするか、次の段階の単価を入力してください",
    endsBeforeStart: "適用開始より前になっています",
    repeatedVersion: "プランとエリアが同じで、同じ月に始まる行がほかにあります",
    blockWithBands: "最低料金は時間帯別のプランでは使えません",
    notASeason: "「季節」の欄にない季節です",
    needsHolidays: "平日と休日を区別するには「休日の曜日」の入力が必要です",
    hoursUncovered: "どの時間帯にも入らない時間があります。空欄にすると、最後の時間帯が残りすべてになります",
    capBelowBase: "基準燃料価格を下回っています",
  },
  unused: "同じ行のほかの欄と両立しません。空欄にするか、ほかの欄を直してください",
  unit: (word) => `${JA.quoted(word)}はここでは使えません。料金は税込の円で入力してください`,
  notAChoice: (cell, choices) => `${JA.quoted(cell)}は使えません。${choices.join("、")}のいずれかにしてください`,
  notPairs: (cell) =>
    `${JA.quoted(cell)}を読み取れません。「30A=900; 40A=1200」の形で、重複のないように入力してください`,
  errorCell: (cell) => `エラー値${JA.quoted(cell)}が入っています`,
  unknownColumn: "料金表にない列です。ひな形の見出しに合わせるか、メモであれば見出しを「備考」にしてください",
  repeatedColumn: "同じ意味の列がすでにあります",
  sharedName: (ids) => `同じ名前のプランが複数あります（${ids.join("、")}）。「小売事業者」か「ID」を入力してください`,
  notRegulated:
    "この行は名前から規制料金として読み取りましたが、その内容に合いません。自社のプランであれば「小売事業者」を入力してください",
  noPlans: "料金表に取り込めるプランがありません。",
  examples: (count) => `プラン名が（例）で始まる記入例の${count}行は取り込んでいません。`,
  hiddenSheet: (sheet) => `非表示のシート${JA.quoted(sheet)}は取り込んでいません。`,
  setAside: (text) => `次の注記は料金に反映していません：${JA.quoted(text)}`,
  retailerFromTitle: (retailer) => `小売事業者は表題から${JA.quoted(retailer)}としました。`,
  dropped: (plan, headings) =>
    `注意：${JA.quoted(plan)}にあった${JA.quotedList(headings)}は、料金表に列がないため、この版ではなくなります。`,
  farPrice: (plan, heading, before, after) =>
    `注意：${JA.quoted(plan)}の${JA.quoted(heading)}が${before}から${after}に大きく変わります。桁と単位をご確認ください。`,
  tinyPercent: (plan, heading, percent, likely) =>
    `注意：${JA.quoted(plan)}の${JA.quoted(heading)}が${percent}%になっています。${likely}%の場合は「${likely}%」と入力してください。`,
  newPlan: "新規",
  revision: "改定",
  correction: "訂正",
  from: (start) => `${start}から`,
  was: (value) => `変更前 ${value}`,
  sample: "料金の例",
  evenBands: "各時間帯に均等",
  unpriced: "まだ計算できません",
};

export const sheetText: Record<Language, SheetText> = { en, ja };

export function sheetPhrase(words: (s: SheetText, t: Catalogue) => string): Phrase {
  return (t) => words(sheetText[t.language], t);
}
