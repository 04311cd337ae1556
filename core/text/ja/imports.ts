import type { imports as english } from "../en/imports.js";
import { basics } from "./basics.js";
import { listed } from "./files.js";

const { quoted, billOf } = basics;

const counted = (count: number, unit: string): string => `${count}${unit === "row" ? "行" : "件"}`;

export const imports: typeof english = {
  csvOnly: "書き出しはCSV形式です（Excelで開けます）。ファイル名の末尾を .csv にしてください。",
  tableHeader:
    "「請求月,原油,LNG,石炭」「月分,燃料費調整単価」のように、月（または開始）と数値の列が必要です。独自の見出しは --columns month=…,price=… で指定できます。各表の列は nencho export で確認できます。",
  absentHeadings: (absent, seen) =>
    `--columns で指定された${listed(absent)}がファイルにありません。ファイルにある見出しは${listed(seen)}です。`,
  noRows: "見出しだけで、データの行がありません。",
  whichTable: (tables) => `列が ${tables.join(" と ")} のどちらにも当てはまります。--table で指定してください。`,
  readAsTable: (table, other) =>
    `${table} として読み込みました。${other} として読み込むには --table ${other} を付けてください。`,
  unknownTable: (word, tables) => `${quoted(word)}という表はありません。${tables.join("、")} から選んでください。`,
  unknownColumn: (table, columns, seen) =>
    `${table} にこの列はありません。使える列は ${columns.join("、")}、ファイルにある見出しは${listed(seen)}です。--columns で列を指定すると、ほかの列は読み飛ばします`,
  repeatedColumn: "同じ列が2つあります",
  titleQualifier: (word) =>
    `表題またはシート名に${quoted(word)}とありますが、この表の単位・条件と異なります。必要なら数値を換算したうえで削除してください`,
  strayCell: (value) => `${quoted(value)}に見出しがありません。カンマを含む数値は引用符で囲んでください`,
  repeatedRow: (key) => `${key} が重複しています`,
  leftOut: (headings) => `${listed(headings)}は取り込んでいません。`,
  skippedSheet: (sheet) => `シート${quoted(sheet)}は見出しが見つからないため、取り込んでいません。`,
  readAsDay: (key, day) =>
    `${key}：開始を${basics.day(day)}（その月の料金は日割）として読み込みました。請求月単位で適用する場合は年月だけを入力してください。`,
  readAsMonth: (heading, day, month) =>
    `注意：${quoted(heading)}は請求月の列のため、${basics.day(day)}を${billOf(month)}として読み込みました。使用日は、その後の検針の月分に含まれます。`,
  yields: (months) => `注意：公表値が収録済みの月は推定値で置き換えません。${listed(months)}は取り込んでいません。`,
  customsCode: (code) => `貿易統計のファイルに概況品コード ${code} の列がありません。`,
  customsFigure: (value) => `${quoted(value)}は整数ではありません`,
  customsLacks: (month) => `貿易統計のファイルに、${billOf(month)}の算定期間3か月分がそろっていません。`,
  customsOnly: "--replace は貿易統計のファイルでのみ使えます。ほかのファイルでは、含まれる行がそのまま置き換わります。",
  customsReach: (month) =>
    `貿易統計のファイルは${billOf(month)}まで計算できます。推定値のため、収録済みの月は --replace で指定しない限り変更しません。`,
  notCustoms: "概況品コードの行がなく、貿易統計（月別の輸入）のファイルではありません。",
  customsUnit: (unit, expected) => `単位が ${expected} ではなく${quoted(unit)}です`,
  cutOff: "ファイルがここで途切れています。ダウンロードし直してください",
  tooManyFiles: (most) => `一度に取り込めるファイルは${most}個までです。`,
  atPlan: (line, id, key, problem) =>
    `${line}行目${id ? `、プラン${quoted(id)}` : ""}${key ? `、キー${quoted(key)}` : ""}：${problem}。`,
  syntax: (cause) => `YAML・JSON の書式に誤りがあります（${cause}）`,
  notYaml: (cause) => `YAML・JSON として読み込めません（${cause}）。`,
  repeatedKey: "重複しています",
  noPlans: "ファイルにプランがありません。",
  repeatedVersion: (key) => `プラン ${key} が複数のファイルで重複しています。`,
  farPlanPrice: (version, key, before, after) =>
    `注意：${version} の ${key} が ${before} から ${after} に変わります。桁と単位を確認してください。`,
  yamlOnly: "プランは YAML か JSON で書き出します。ファイル名の末尾を .yaml か .json にしてください。",
  nothingNew: "変更はありません",
  wouldChange: (added, corrected, unit) =>
    `${counted(added, unit)}を追加、${counted(corrected, unit)}を修正する予定です`,
  changed: (added, corrected, unit) => `${counted(added, unit)}を追加、${counted(corrected, unit)}を修正しました`,
  dryRun: "確認のみで、保存はしていません。",
  added: "追加",
  corrected: "修正",
};
