import { EN, JA } from "../text/basics.js";
import { echo } from "../text/echo.js";
import type { Language } from "../text/language.js";

const MOST_SHOWN = 5;

const someEn = (items: string[]): string =>
  items.slice(0, MOST_SHOWN).join("; ") +
  (items.length > MOST_SHOWN ? `; and ${EN.whole(items.length - MOST_SHOWN)} more` : "");

type Counted = "row" | "plan version" | "item";

const countedEn = (count: number, unit: Counted): string => `${EN.whole(count)} ${unit}${count === 1 ? "" : "s"}`;

/** Words each verb with its count, and leaves out a count of zero. */
const bothOf = (counts: Record<string, number>, word: (verb: string, count: number) => string): string[] =>
  Object.entries(counts).flatMap(([verb, count]) => (count > 0 ? word(verb, count) : []));

const MONTHS_NAMED = 6;

function monthsInBrief(months: readonly string[], comma: string): string {
  return [...months.slice(0, MONTHS_NAMED), ...(months.length > MONTHS_NAMED ? ["…"] : [])].join(comma);
}

const en = {
  csvOnly: "Export writes CSV, which Excel opens. Name the file with .csv.",
  tableHeader:
    "A table needs the month or start, and the figures, as in month,crude,lng,coal or month,price. Name the file's own headers with --columns month=…,price=…. nencho export shows each table's columns, and nencho export template those of a price sheet.",
  absentHeadings: (absent: string[], seen: string[]): string =>
    `--columns names ${EN.quotedList(absent)}, which the file lacks. The headers seen are ${EN.quotedList(seen)}.`,
  noRows: "The file has a header but no rows.",
  whichTable: (tables: string[]): string => `The columns fit ${tables.join(" and ")}. Say which with --table.`,
  readAsTable: (table: string, other: string): string =>
    `The columns were read as ${table}. For ${other}, which they fit too, add --table ${other}.`,
  unknownTable: (word: string, tables: readonly string[]): string =>
    `${EN.quoted(word)} is not a table. The tables are ${tables.join(", ")}.`,
  unknownColumn: (table: string, columns: string[], seen: string[]): string =>
    `${table} has no such column. It has ${columns.join(", ")}. The headers seen are ${EN.quotedList(seen)}. With --columns you can name them, and the rest are left out`,
  repeatedColumn: "this column is there twice",
  titleQualifier: (word: string): string =>
    `a title, note or sheet name says ${EN.quoted(word)}, which is not how these figures are kept. Convert them if need be, and remove it`,
  strayCell: (value: string): string =>
    `${EN.quoted(value)} stands under no header. A number with a comma needs quotes`,
  repeatedRow: (key: string): string => `${key} is there twice`,
  leftOut: (headings: string[]): string => `Left out: ${EN.quotedList(headings)}.`,
  skippedSheet: (sheet: string): string => `Sheet ${EN.quoted(sheet)} has no table's header, so it was left out.`,
  readAsDay: (key: string, day: string): string =>
    `${key}: the start is read as the day ${day}, which splits that month's bill. For whole bills, write the month alone.`,
  readAsMonth: (heading: string, day: string, month: string): string =>
    `Warning: ${EN.quoted(heading)} takes billing months, so ${day} is read as the ${month} bill. Days of use belong to the bill whose meter reading follows them.`,
  yields: (months: string[]): string =>
    `Warning: an estimate never replaces a month that is built in as published. Left out: ${EN.quotedList(months)}.`,
  badFlag: (flag: string, problem: string): string => `--${flag}: ${problem}.`,
  idleFlag: (flag: string): string => `--${flag} applies only to a table of monthly prices, subsidies or surcharges.`,
  unknownHeading: (seen: string[]): string =>
    `this header is not understood. The headers seen are ${EN.quotedList(seen)}. Name the ones to read with --columns, as in month=…,price=…, and the rest are left out`,
  unknownLabel: (label: string): string =>
    `${EN.quoted(label)} is not a month, area, supply or kind of figure that this column takes`,
  labelsDisagree: "its row and its column name different months, areas, supplies or figures",
  whichFigure: "nothing says whether this is a unit price, a subsidy or a surcharge. Say which with --table",
  whichMonth: "its billing month is not clear. Give each month with its year, or both a start and an end",
  titleDisputes: {
    area: "the title names several areas. Say which with --area",
    supply: "the title names several supplies. Say which with --supply",
    withSubsidy: "the title speaks of prices both with and without the subsidy. Say which in the header",
    capped: "the title speaks of prices both with and without a cap. Say which in the header",
    isRegulated: "the title speaks of both the regulated price and other menus'. Say which in the header",
  },
  titleSaysUse:
    "Warning: the title speaks of months of use, but the months were read as billing months. If they are months of use, head them 使用月.",
  unknownPlan: (plan: string): string =>
    `${EN.quoted(plan)} is not a plan on record in this area. Import its plan file too`,
  whichPlan: (plan: string, fits: string[]): string =>
    `${EN.quoted(plan)} fits ${EN.quotedList(fits)}. Give the id, and the area with --area`,
  needsSubsidy: (month: string): string =>
    `this price can be kept only with the subsidy of ${month}, which is not on record. Add that first`,
  looksSubsidised: (value: string, heading: string): string =>
    `${value} looks like the price after the subsidy, but nothing says so, and bills would take the subsidy off twice. Add (with subsidy) or (without subsidy) to the header, or use --columns net=${echo(heading)} or price=`,
  looksUnsubsidised: (value: string, heading: string): string =>
    `${value} looks like the price before the subsidy, but nothing says so, and bills would lack the subsidy. Add (without subsidy) or (with subsidy) to the header, or use --columns net=${echo(heading)}`,
  subsidySupply: "subsidies are kept per kWh, for low and high voltage only",
  homeArea: (area: string): string => `The table names no area, so it was read as ${area}. --area names another.`,
  differsFromFormula: (prices: string[]): string =>
    `Warning: these differ from what the formula gives, and are used in its place: ${someEn(prices)}. Check the area, the months and what the prices include.`,
  differsFromNational: (figures: string[]): string =>
    `Warning: these differ from the record, and were left out: ${someEn(figures)}. To correct the record, edit its export.`,
  customsCode: (code: string): string => `The customs file has no column for code ${code}.`,
  customsFigure: (value: string): string => `${EN.quoted(value)} is not a whole number`,
  customsLacks: (month: string): string => `The customs file does not have all three months behind the ${month} bill.`,
  customsTooFew: (months: readonly string[]): string =>
    `A bill needs three months in a row with figures for crude oil, LNG and coal. The customs file has ${months.length > 0 ? `them only for ${monthsInBrief(months, ", ")}` : "no such month"}. Use the whole file as Customs publishes it.`,
  customsOnly: "--replace applies only to the customs file. Other files replace the rows that they hold.",
  customsReach: (month: string): string =>
    `The customs file reaches the ${month} bill. Its figures are estimates, so months on record stay as they are unless named with --replace.`,
  notCustoms: "It is not Japan Customs' file of monthly imports: it has no row of commodity codes (概況品コード).",
  customsUnit: (unit: string, expected: string): string => `the unit is ${EN.quoted(unit)}, and not ${expected}`,
  noSpotPrices: "The JEPX file has no area's prices, such as エリアプライス九州(円/kWh).",
  spotSlot: (cell: string): string => `${EN.quoted(cell)} is not a time code from 1 to 48`,
  spotReach: (first: string, last: string, windows: number): string =>
    `JEPX's prices run from ${first} to ${last}, and cover ${EN.whole(windows)} whole window${windows === 1 ? "" : "s"}. For a window across 1 April, import both years' files together.`,
  spotHoles: (months: string[]): string =>
    `Warning: half hours are missing from these windows, so they were left out: ${someEn(months)}.`,
  cutOff: "the file breaks off here. Download it again",
  tooManyColumns: (most: number): string => `The file has more than the limit of ${EN.whole(most)} columns.`,
  tooManyFiles: (most: number): string => `An import takes at most ${most} files.`,
  sheetFormats: "A price sheet is written as xlsx or CSV. Name the file with .xlsx or .csv.",
  nothingNew: "Nothing to change",
  wouldChange: (added: number, corrected: number, unit: Counted): string =>
    `Would ${bothOf({ add: added, correct: corrected }, (verb, count) => `${verb} ${countedEn(count, unit)}`).join(" and ")}`,
  changed: (added: number, corrected: number, unit: Counted): string =>
    bothOf(
      { Added: added, [added > 0 ? "corrected" : "Corrected"]: corrected },
      (verb, count) => `${verb} ${countedEn(count, unit)}`,
    ).join(" and "),
  dryRun: "Dry run: nothing is saved.",
  added: "new",
  corrected: "corrected",
};

const someJa = (items: string[]): string =>
  items.slice(0, MOST_SHOWN).join("、") + (items.length > MOST_SHOWN ? `、ほか${items.length - MOST_SHOWN}件` : "");

const countedJa = (count: number, unit: string): string => `${count}${unit === "row" ? "行" : "件"}`;

const changesJa = (added: number, corrected: number, unit: Counted): string =>
  JA.list(bothOf({ 追加: added, 修正: corrected }, (verb, count) => `${countedJa(count, unit)}を${verb}`));

const ja: typeof en = {
  csvOnly: "書き出しはCSV形式です（Excelで開けます）。ファイル名の末尾を .csv にしてください。",
  tableHeader:
    "「請求月,原油,LNG,石炭」「月分,燃料費調整単価」のように、月（または開始）と数値の列が必要です。独自の見出しは --columns month=…,price=… で指定できます。各表の列は nencho export で、料金表の列は nencho export template で確認できます。",
  absentHeadings: (absent, seen) =>
    `--columns で指定された${JA.quotedList(absent)}がファイルにありません。ファイルにある見出しは${JA.quotedList(seen)}です。`,
  noRows: "見出しだけで、データの行がありません。",
  whichTable: (tables) => `列が ${tables.join(" と ")} のどちらにも当てはまります。--table で指定してください。`,
  readAsTable: (table, other) =>
    `${table} として読み込みました。${other} として読み込むには --table ${other} を付けてください。`,
  unknownTable: (word, tables) => `${JA.quoted(word)}という表はありません。${tables.join("、")} から選んでください。`,
  unknownColumn: (table, columns, seen) =>
    `${table} にこの列はありません。使える列は ${columns.join("、")}、ファイルにある見出しは${JA.quotedList(seen)}です。--columns で列を指定すると、ほかの列は読み飛ばします`,
  repeatedColumn: "同じ列が2つあります",
  titleQualifier: (word) =>
    `表題・注記・シート名のいずれかに${JA.quoted(word)}とありますが、この表の単位・条件と異なります。必要なら数値を換算したうえで削除してください`,
  strayCell: (value) => `${JA.quoted(value)}に見出しがありません。カンマを含む数値は引用符で囲んでください`,
  repeatedRow: (key) => `${key} が重複しています`,
  leftOut: (headings) => `${JA.quotedList(headings)}は取り込んでいません。`,
  skippedSheet: (sheet) => `シート${JA.quoted(sheet)}は見出しが見つからないため、取り込んでいません。`,
  readAsDay: (key, day) =>
    `${key}：開始を${JA.day(day)}（その月の料金は日割）として読み込みました。請求月単位で適用する場合は年月だけを入力してください。`,
  readAsMonth: (heading, day, month) =>
    `注意：${JA.quoted(heading)}は請求月の列のため、${JA.day(day)}を${JA.billOf(month)}として読み込みました。使用日は、その後の検針の月分に含まれます。`,
  yields: (months) =>
    `注意：公表値が収録済みの月は推定値で置き換えません。${JA.quotedList(months)}は取り込んでいません。`,
  badFlag: (flag, problem) => `--${flag}：${problem}。`,
  idleFlag: (flag) => `--${flag} は、月別の単価・補助・賦課金の表でのみ使えます。`,
  unknownHeading: (seen) =>
    `この見出しを読み取れません。ファイルにある見出しは${JA.quotedList(seen)}です。--columns month=…,price=… のように列を指定すると、ほかの列は読み飛ばします`,
  unknownLabel: (label) => `${JA.quoted(label)}を、この列の年月・エリア・供給区分・項目として読み取れません`,
  labelsDisagree: "行と列で、年月・エリア・供給区分・項目のいずれかが食い違っています",
  whichFigure: "燃料費調整単価・補助・賦課金のどれなのか分かりません。--table で指定してください",
  whichMonth: "請求月を特定できません。年を付けた月か、開始と終了の両方を入力してください",
  titleDisputes: {
    area: "表題に複数のエリアがあります。--area で指定してください",
    supply: "表題に複数の供給区分があります。--supply で指定してください",
    withSubsidy: "表題に補助込みと補助前の両方があります。どちらなのか見出しに書いてください",
    capped: "表題に上限ありと上限なしの両方があります。どちらなのか見出しに書いてください",
    isRegulated: "表題に規制料金と自由料金の両方があります。どちらなのか見出しに書いてください",
  },
  titleSaysUse:
    "注意：表題に使用月とありますが、請求月として読み込みました。使用月の場合は、見出しを「使用月」にしてください。",
  unknownPlan: (plan) =>
    `${JA.quoted(plan)}というプランはこのエリアに収録されていません。プランのファイルも取り込んでください`,
  whichPlan: (plan, fits) =>
    `${JA.quoted(plan)}は${JA.quotedList(fits)}に当てはまります。ID と --area で指定してください`,
  needsSubsidy: (month) => `この単価の換算には${JA.billOf(month)}の補助が必要ですが、未収録です。先に登録してください`,
  looksSubsidised: (value, heading) =>
    `${value} は補助を差し引いた後の単価のようですが、見出しに記載がなく、補助が二重に引かれてしまいます。見出しに「(補助込み)」か「(補助前)」を付けるか、--columns net=${echo(heading)}（補助前なら price=）を指定してください`,
  looksUnsubsidised: (value, heading) =>
    `${value} は補助を差し引く前の単価のようですが、見出しに記載がなく、料金に補助が反映されません。補助前なら見出しに「(補助前)」を付け、補助込みなら --columns net=${echo(heading)} を指定してください`,
  subsidySupply: "補助は、低圧と高圧の1kWhあたりの単価だけを登録できます",
  homeArea: (area) => `エリアの記載がないため、${area}として読み込みました。ほかのエリアは --area で指定できます。`,
  differsFromFormula: (prices) =>
    `注意：次の単価は算定式の結果と異なりますが、算定式より優先されます：${someJa(prices)}。エリア、年月、単価に含まれるものを確認してください。`,
  differsFromNational: (figures) =>
    `注意：次の値は収録済みの値と異なるため、取り込んでいません：${someJa(figures)}。修正するには、書き出した表を編集してください。`,
  customsCode: (code) => `貿易統計のファイルに概況品コード ${code} の列がありません。`,
  customsFigure: (value) => `${JA.quoted(value)}は整数ではありません`,
  customsLacks: (month) => `貿易統計のファイルに、${JA.billOf(month)}の算定期間3か月分がそろっていません。`,
  customsTooFew: (months) =>
    `計算には、原油・LNG・石炭の数値がそろった月が3か月続けて必要です。このファイルには${months.length > 0 ? ` ${monthsInBrief(months, "、")} しか` : "そのような月が"}ありません。税関が公表しているファイルをそのままお使いください。`,
  customsOnly: "--replace は貿易統計のファイルでのみ使えます。ほかのファイルでは、含まれる行がそのまま置き換わります。",
  customsReach: (month) =>
    `貿易統計のファイルは${JA.billOf(month)}まで計算できます。推定値のため、収録済みの月は --replace で指定しない限り変更しません。`,
  notCustoms: "概況品コードの行がなく、貿易統計（月別の輸入）のファイルではありません。",
  customsUnit: (unit, expected) => `単位が ${expected} ではなく${JA.quoted(unit)}です`,
  noSpotPrices: "JEPX のファイルに「エリアプライス九州(円/kWh)」などの列がありません。",
  spotSlot: (cell) => `${JA.quoted(cell)}は1〜48の時刻コードではありません`,
  spotReach: (first, last, windows) =>
    `JEPX の価格は${JA.period({ first, last })}で、全日がそろう算定期間は${windows}件です。4月1日をまたぐ期間は、両年度のファイルを一緒に取り込んでください。`,
  spotHoles: (months) => `注意：次の算定期間は価格の欠けた時間帯があるため、取り込んでいません：${someJa(months)}。`,
  cutOff: "ファイルがここで途切れています。ダウンロードし直してください",
  tooManyColumns: (most) => `列数が上限の${JA.whole(most)}列を超えています。`,
  tooManyFiles: (most) => `一度に取り込めるファイルは${most}個までです。`,
  sheetFormats: "料金表は xlsx か CSV で書き出します。ファイル名の末尾を .xlsx か .csv にしてください。",
  nothingNew: "変更はありません",
  wouldChange: (added, corrected, unit) => `${changesJa(added, corrected, unit)}する予定です`,
  changed: (added, corrected, unit) => `${changesJa(added, corrected, unit)}しました`,
  dryRun: "確認のみで、保存はしていません。",
  added: "追加",
  corrected: "修正",
};

export type ImportText = typeof en;

/** Importing and exporting rates and plans. */
export const importText: Record<Language, ImportText> = { en, ja };
