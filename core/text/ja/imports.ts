import { echo } from "../echo.js";
import type { imports as english } from "../en/imports.js";
import { basics } from "./basics.js";
import { listed } from "./files.js";

const { quoted, billOf } = basics;

const MOST_SHOWN = 5;

const some = (items: string[]): string =>
  items.slice(0, MOST_SHOWN).join("、") + (items.length > MOST_SHOWN ? `、ほか${items.length - MOST_SHOWN}件` : "");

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
  badFlag: (flag, problem) => `--${flag}：${problem}。`,
  idleFlag: (flag) => `--${flag} は、月別の単価・補助・賦課金の表でのみ使えます。`,
  unknownHeading: (seen) =>
    `この見出しを読み取れません。ファイルにある見出しは${listed(seen)}です。--columns month=…,price=… のように列を指定すると、ほかの列は読み飛ばします`,
  unknownLabel: (label) => `${quoted(label)}を、この列の年月・エリア・供給区分・項目として読み取れません`,
  labelsDisagree: "行と列で、年月・エリア・供給区分・項目のいずれかが食い違っています",
  whichFigure: "燃料費調整単価・補助・賦課金のどれなのか分かりません。--table で指定してください",
  whichMonth: "請求月を特定できません。年を付けた月か、開始と終了の両方を入力してください",
  titleDisputes: {
    area: "表題に複数のエリアがあります。--area で指定してください",
    supply: "表題に複数の供給区分があります。--supply で指定してください",
    withSubsidy: "表題に補助込みと補助前の両方があります。どちらなのか見出しに書いてください",
  },
  titleSaysUse:
    "注意：表題に使用月とありますが、請求月として読み込みました。使用月の場合は、見出しを「使用月」にしてください。",
  unknownPlan: (plan) =>
    `${quoted(plan)}というプランはこのエリアに収録されていません。プランのファイルも取り込んでください`,
  whichPlan: (plan, fits) => `${quoted(plan)}は${listed(fits)}に当てはまります。ID と --area で指定してください`,
  needsSubsidy: (month) => `この単価の換算には${billOf(month)}の補助が必要ですが、未収録です。先に登録してください`,
  looksSubsidised: (value, heading) =>
    `${value} は補助を差し引いた後の単価のようですが、見出しに記載がなく、補助が二重に引かれてしまいます。見出しに「(補助込み)」か「(補助前)」を付けるか、--columns net=${echo(heading)}（補助前なら price=）を指定してください`,
  looksUnsubsidised: (value, heading) =>
    `${value} は補助を差し引く前の単価のようですが、見出しに記載がなく、料金に補助が反映されません。補助前なら見出しに「(補助前)」を付け、補助込みなら --columns net=${echo(heading)} を指定してください`,
  subsidySupply: "補助は、低圧と高圧の1kWhあたりの単価だけを登録できます",
  homeArea: (area) => `エリアの記載がないため、${area}として読み込みました。ほかのエリアは --area で指定できます。`,
  differsFromFormula: (prices) =>
    `注意：次の単価は算定式の結果と異なりますが、算定式より優先されます：${some(prices)}。エリア、年月、単価に含まれるものを確認してください。`,
  differsFromNational: (figures) =>
    `注意：次の値は収録済みの値と異なるため、取り込んでいません：${some(figures)}。修正するには、書き出した表を編集してください。`,
  customsCode: (code) => `貿易統計のファイルに概況品コード ${code} の列がありません。`,
  customsFigure: (value) => `${quoted(value)}は整数ではありません`,
  customsLacks: (month) => `貿易統計のファイルに、${billOf(month)}の算定期間3か月分がそろっていません。`,
  customsOnly: "--replace は貿易統計のファイルでのみ使えます。ほかのファイルでは、含まれる行がそのまま置き換わります。",
  customsReach: (month) =>
    `貿易統計のファイルは${billOf(month)}まで計算できます。推定値のため、収録済みの月は --replace で指定しない限り変更しません。`,
  notCustoms: "概況品コードの行がなく、貿易統計（月別の輸入）のファイルではありません。",
  customsUnit: (unit, expected) => `単位が ${expected} ではなく${quoted(unit)}です`,
  noSpotPrices: "JEPX のファイルに「エリアプライス九州(円/kWh)」などの列がありません。",
  spotSlot: (cell) => `${quoted(cell)}は1〜48の時刻コードではありません`,
  spotReach: (first, last, windows) =>
    `JEPX の価格は${basics.period({ first, last })}で、全日がそろう算定期間は${windows}件です。4月1日をまたぐ期間は、両年度のファイルを一緒に取り込んでください。`,
  spotHoles: (months) => `注意：次の算定期間は価格の欠けた時間帯があるため、取り込んでいません：${some(months)}。`,
  cutOff: "ファイルがここで途切れています。ダウンロードし直してください",
  tooManyColumns: (most) => `列数が上限の${basics.whole(most)}列を超えています。`,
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
