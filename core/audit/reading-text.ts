import { EN, JA } from "../text/basics.js";
import type { Language } from "../text/language.js";

/** Whether the user names columns and gives words by flags, or in a form. */
export type Advice = "flags" | "form";

export const rowCountEn = (count: number): string => `${EN.whole(count)} row${count === 1 ? "" : "s"}`;

const en = {
  header: "An audit needs the total, the kWh, and the month or the first and last day, as in contract,kwh,month,total.",
  twice: (column: string, headings: string[]): string =>
    `${EN.quotedList(headings)} could each be the column for ${column}.`,
  absentHeading: (heading: string): string => `The file has no header ${EN.quoted(heading)}.`,
  noMonth: (seen: string[]): string =>
    `The file has no column for the billing month among ${EN.quotedList(seen)}, and no title gives one.`,
  noContracts: "The file has no column for the contract.",
  /** Each follows a sentence. */
  advice: {
    flags: {
      headers: " Name other headers with --columns total=HEADER.",
      column: (name: string): string => ` Say which is meant with --columns ${name}=HEADER.`,
      month: " Add it after the file's name, such as 2026-01, or name its column with --columns month=HEADER.",
      contract: " If all rows have the same, add it after the file's name, such as 30A.",
    },
    form: {
      headers: " Choose them from the lists.",
      column: (): string => " Choose the column from its list.",
      month: " Choose its column from the list, or give one month for all rows, such as 2026-01.",
      contract: " If all rows have the same, give it for them all, such as 30A.",
    },
  },
  noRows: "The file has a header but no bills.",
  needsBothDays: "The file has a first or a last day of use, but not both.",
  notBills: { sum: "A row of sums, not a bill", note: "A note, not a bill", header: "The header again, not a bill" },
  places: {
    title: (row: number): string => `The title in row ${EN.whole(row)}`,
    footnote: (row: number): string => `The note in row ${EN.whole(row)}`,
    remark: (row: number): string => `The remark in row ${EN.whole(row)}`,
    comment: (): string => "A comment or text box",
    sheet: (): string => "The sheet's name",
  },
  qualified: (place: string, word: string, heading: string): string =>
    `${place} says ${EN.quoted(word)}, which changes what ${EN.quoted(heading)} means. An audit takes yen with tax, and kWh. Convert the figures if need be, and write their unit in the header.`,
  qualifiedRow: (word: string, heading: string): string =>
    `The row says ${EN.quoted(word)}, which changes what ${EN.quoted(heading)} means. An audit takes yen with tax, and kWh.`,
  notApplied: (place: string, word: string): string => `${place} says ${EN.quoted(word)}, which was not applied.`,
  readColumns: (pairs: string): string => `Columns read: ${pairs}.`,
  passedColumns: (headings: string): string => `Not read, and passed through: ${headings}.`,
  unreadColumn: (heading: string, cell: string): string =>
    `The column ${EN.quoted(heading)} was not read, though it holds ${EN.quoted(cell)}.`,
  blankArea: (heading: string, row: number, area: string): string =>
    `${EN.quoted(heading)} is blank in row ${EN.whole(row)}. A blank stands for ${area}, not for the area above it.`,
  rivalTotal: (heading: string, other: string): string =>
    `${EN.quoted(heading)} was taken as the electricity bill, though the file also has ${EN.quoted(other)}.`,
  otherRows: (rows: number, first: number): string =>
    `Not counted, as sums, notes or repeated headers: ${rowCountEn(rows)}, first in row ${EN.whole(first)}.`,
  given: (words: string): string => `For rows that do not say: ${words}.`,
  titleUnits: (units: string): string => `Units taken from the title: ${units}.`,
  defaultArea: (area: string): string => `A row that names no area or plan is priced in ${area}.`,
  skippedSheet: (sheet: string): string => `Only one sheet is audited, so ${EN.quoted(sheet)} was left out.`,
  leadingZeros: (heading: string): string =>
    `${EN.quoted(heading)} is kept as it is, but Excel drops leading zeros and long digits when it opens a CSV file. Save the result as xlsx to keep them there.`,
};

const ja: typeof en = {
  header: "照合には、請求金額、使用量、請求月（または使用開始日と使用終了日）の列が必要です。",
  twice: (column, headings) => `${column} に当たる列が2つあります（${JA.quotedList(headings)}）。`,
  absentHeading: (heading) => `指定した見出し${JA.quoted(heading)}がファイルにありません。`,
  noMonth: (seen) => `見出し（${JA.quotedList(seen)}）に請求月の列がなく、表題からも請求月が分かりません。`,
  noContracts: "契約の列がありません。",
  advice: {
    flags: {
      headers: "見出しが異なるときは --columns 請求金額=見出し のように指定してください。",
      column: (name) => `使う列は --columns ${name}=見出し で指定できます。`,
      month: "ファイル名の後に 2026-01 のように付けるか、--columns 請求月=見出し で列を指定してください。",
      contract: "全行が同じ契約なら、ファイル名の後に 30A のように付けてください。",
    },
    form: {
      headers: "それぞれの列を一覧から選んでください。",
      column: () => "使う列は一覧から選べます。",
      month: "列を一覧から選ぶか、全行に共通の条件として 2026-01 のように入力してください。",
      contract: "全行が同じ契約なら、共通の条件として 30A のように入力してください。",
    },
  },
  noRows: "見出しだけで、請求の行がありません。",
  needsBothDays: "使用開始日と使用終了日の列は、両方が必要です。",
  notBills: { sum: "合計行のため照合の対象外", note: "注記のため照合の対象外", header: "見出し行のため照合の対象外" },
  places: {
    title: (row) => `${JA.whole(row)}行目の表題`,
    footnote: (row) => `${JA.whole(row)}行目の注記`,
    remark: (row) => `${JA.whole(row)}行目の備考`,
    comment: () => "コメントまたはテキストボックス",
    sheet: () => "シート名",
  },
  qualified: (place, word, heading) =>
    `${place}に${JA.quoted(word)}とあり、${JA.quoted(heading)}の意味が変わります。照合できるのは税込の円とkWhです。必要なら換算したうえで、単位を見出しに書いてください。`,
  qualifiedRow: (word, heading) =>
    `この行には${JA.quoted(word)}とあり、${JA.quoted(heading)}の意味が変わります。照合できるのは税込の円とkWhです。`,
  notApplied: (place, word) => `${place}にある${JA.quoted(word)}は、計算に反映していません。`,
  readColumns: (pairs) => `読み取った列：${pairs}`,
  passedColumns: (headings) => `計算に使わず、そのまま残す列：${headings}`,
  unreadColumn: (heading, cell) =>
    `${JA.quoted(heading)}の列には${JA.quoted(cell)}などがありますが、計算に使っていません。`,
  blankArea: (heading, row, area) =>
    `${JA.whole(row)}行目の${JA.quoted(heading)}が空欄です。空欄は上の行と同じではなく、${area}エリアとして扱います。`,
  rivalTotal: (heading, other) =>
    `${JA.quoted(other)}の列もありますが、${JA.quoted(heading)}を電気料金として照合しました。`,
  otherRows: (rows, first) =>
    `合計・注記・見出しの${JA.whole(rows)}行（最初は${JA.whole(first)}行目）は、件数に含めていません。`,
  given: (words) => `指定のない行に適用した条件：${words}`,
  titleUnits: (units) => `表題から読み取った単位：${units}`,
  defaultArea: (area) => `エリアもプランも指定のない行は、${area}エリアで計算します。`,
  skippedSheet: (sheet) => `照合するシートは1つだけのため、${JA.quoted(sheet)}は照合していません。`,
  leadingZeros: (heading) =>
    `${JA.quoted(heading)}はそのまま残していますが、CSVをExcelで開くと先頭の0や長い数字が崩れます。Excelで使うときはxlsxで保存してください。`,
};

/** How a file of bills was read, or why it could not be. */
export const auditReadingText: Record<Language, typeof en> = { en, ja };
