import { EN, JA } from "../../../core/text/basics.js";
import type { Language } from "../../../core/text/language.js";

const en = {
  title: "Import rates",
  preview: "Preview",
  files: "Files",
  filesHint: (megabytes: number): string =>
    `A price sheet, a table of rates, a plan file, or a file from JEPX or Japan Customs. Up to ${megabytes} MB each.`,
  optionsIntro: "Leave the rest empty, unless the preview asks for one of them.",
  fields: {
    table: "Table",
    area: "Area",
    supply: "Supply",
    plan: "Plan",
    columns: "Columns",
    replace: "Months to replace",
  },
  hints: {
    table: "Where the headers do not show what the figures are.",
    area: "For monthly prices that do not name their area.",
    supply: "For monthly prices that do not name their supply.",
    plan: "For one plan's monthly prices: its name or id.",
    columns: "For headers of your own: month=Billing month,price=Adjustment. Other columns are then left out.",
    replace: "Months on record that Japan Customs' file may replace: 2026-11, 2026-12",
  },
  asInFile: "As the file says",
  field: (label: string): string => `the field “${label}”`,
  valueInField: (label: string, value: string): string => `${value} in the field “${label}”`,
  noFile: "Choose a file.",
  tooLarge: (name: string, megabytes: number): string => `${EN.quoted(name)} is over the limit of ${megabytes} MB.`,
  notInSlack: (name: string): string =>
    `${EN.quoted(name)} is not kept on Slack's own file host. Upload the file itself, and not a link to it.`,
  reading: "Reading the file…",
  notDownloaded: (name: string): string =>
    `${EN.quoted(name)} could not be fetched from Slack. Go back and try again. The server's log has the cause.`,
  notImported: "This cannot be imported",
  notOpened: "The import form could not be opened",
  tryAgain: "Give the command again. The server's log has the cause.",
  needsScope:
    "The app needs the scope files:read to take a file. Whoever manages the Slack app adds it under OAuth & Permissions → Bot Token Scopes, and reinstalls the app. Everything else works without it.",
  notYetSaved: "Nothing is saved yet. Check this, and press Save.",
  inDoubt: "The file says something that was not accounted for. Read the warnings before you save.",
  saveAnyway: "Save anyway",
  page: (page: number, pages: number): string => `Page ${page} of ${pages}. Save stores every page.`,
  previous: "Previous page",
  next: "Next page",
  expired: "This preview has expired. Go back and preview the file again.",
  changedMeanwhile: "The rates have changed since this preview. Go back and preview the file again.",
  howToUndo: (command: string): string => `${command} undo takes it back.`,
};

const ja: typeof en = {
  title: "料金データの取り込み",
  preview: "内容を確認",
  files: "ファイル",
  filesHint: (megabytes) =>
    `料金表、単価の一覧、プランのファイル、JEPXや貿易統計のファイルを選べます（1つ${megabytes}MBまで）。`,
  optionsIntro: "以下の欄は、確認画面で求められたときだけ入力してください。",
  fields: {
    table: "表の種類",
    area: "エリア",
    supply: "供給区分",
    plan: "プラン",
    columns: "列の対応",
    replace: "置き換える月",
  },
  hints: {
    table: "見出しだけでは何の数値か分からないときに選びます。",
    area: "月別の単価の表に、エリアの記載がないときに選びます。",
    supply: "月別の単価の表に、供給区分の記載がないときに選びます。",
    plan: "特定のプランの月別単価であれば、プラン名かIDを入力します。",
    columns: "独自の見出しは「請求月=年月,燃料費調整単価=調整額」のように指定します。ほかの列は読み飛ばします。",
    replace: "貿易統計のファイルで置き換える収録済みの月です（例：2026年11月、2026年12月）。",
  },
  asInFile: "ファイルの記載どおり",
  field: (label) => `「${label}」欄`,
  valueInField: (label, value) => `「${label}」欄に ${value}`,
  noFile: "ファイルを選んでください。",
  tooLarge: (name, megabytes) => `${JA.quoted(name)}は上限の${megabytes}MBを超えています。`,
  notInSlack: (name) =>
    `${JA.quoted(name)}はSlackに保存されたファイルではありません。リンクではなく、ファイルそのものをアップロードしてください。`,
  reading: "ファイルを読み込んでいます…",
  notDownloaded: (name) =>
    `${JA.quoted(name)}をSlackから取得できませんでした。戻ってもう一度お試しください。原因はサーバーのログに記録されています。`,
  notImported: "この内容では取り込めません",
  notOpened: "取り込みフォームを開けませんでした",
  tryAgain: "もう一度コマンドを入力してください。原因はサーバーのログに記録されています。",
  needsScope:
    "ファイルを受け取るには、アプリに files:read の権限が必要です。Slackアプリの管理者が OAuth & Permissions の Bot Token Scopes に追加し、アプリを再インストールしてください。ほかの機能はこのまま使えます。",
  notYetSaved: "まだ保存していません。内容を確認して「保存」を押してください。",
  inDoubt: "ファイルに、反映できなかった記載があります。保存する前に、注意事項を確認してください。",
  saveAnyway: "このまま保存",
  page: (page, pages) => `${page}/${pages}ページ。保存すると、すべてのページの内容が登録されます。`,
  previous: "前のページ",
  next: "次のページ",
  expired: "この確認画面は有効期限が切れました。戻ってもう一度内容を確認してください。",
  changedMeanwhile: "確認画面を開いた後に料金データが変更されました。戻ってもう一度内容を確認してください。",
  howToUndo: (command) => `${command} 取消 で元に戻せます。`,
};

/** The form that takes a file, and its preview. */
export const uploadText: Record<Language, typeof en> = { en, ja };

/** A flag of `nencho import`, and the id of the field that stands for it. */
export type ImportFlag = keyof typeof en.fields;
