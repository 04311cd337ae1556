import type { Language } from "../../core/text/language.js";

const en = {
  usage: `nencho: Japan's fuel cost adjustment (燃料費調整) and electricity bills, to the yen

  nencho fuel-adj [WORDS] [--json]     a month's unit price: nencho fuel-adj 2026-01
  nencho bill WORDS [--json]           a bill: nencho bill 30A 250kWh 2026-01
  nencho bill - [WORDS] < FILE         a pasted slip, from standard input
  nencho bill help                     more examples
  nencho meter FILE… [WORDS] [--json]  price meter files, or rank plans on them: nencho meter use.csv 40A plans
  nencho audit FILE [WORDS] [--out FILE] [--columns OURS=THEIRS,…] [--yes] [--json]
  nencho batch                         a slash command a line in, a JSON line each out

  nencho update [--dry-run] [--json]   fetch new months from Japan Customs
  nencho fuel-adj set MONTH crude=… lng=… coal=… [--yes]
  nencho fuel-adj undo [--yes]
  nencho fuel-adj revert TABLE KEY… [--yes]
  nencho fuel-adj status
  nencho import FILE… [--dry-run] [--table TABLE] [--columns OURS=THEIRS,…]
      [--area AREA] [--supply SUPPLY] [--plan PLAN] [--replace MONTH] [--json]
  nencho export TABLE|plans|template [FILE] [--yes]
  nencho export workbook FILE.xlsx [--yes]
  nencho export site FOLDER --url URL [--yes]

  nencho serve [--dev-cert]            the Slack app, the page and the Excel add-in
  nencho manifest slack [--url URL] [--chat] [--posts] [--files] [--out FILE] [--yes]
  nencho manifest excel --url URL [--namespace NAME] [--revision N] [--id GUID] [--out FILE] [--yes]

-y is short for --yes.
Exit codes: 0 answered, 1 a setting, the store or an update failed, 2 bad input, 3 not on record,
4 an audited bill differs or is unpriced.
`,
  addYes: "Add --yes to save it.",
  rejoined: (split: string, number: string): string =>
    `“${split}” was read as ${number}, since PowerShell turns a comma into a space.`,
  locked: (path: string, cause: string): string =>
    `${path} cannot be written (${cause}). Close it if it is open in Excel or another program, and check that it is not read-only.`,
  keptBeside: (path: string, kept: string): string =>
    `${path} could not be replaced, and may be open in another program. The result is in ${kept}.`,
  unknownCommand: (word: string): string => `${word} is not a command. nencho --help lists them.`,
  usageOf: (usage: string): string => `Usage: nencho ${usage}`,
  badUrl: "--url must be the server's https address, such as https://nencho.example.com.",
};

const ja: typeof en = {
  usage: `nencho：燃料費調整と電気料金を1円単位で計算します

  nencho fuel-adj [条件] [--json]      燃料費調整単価（例：nencho fuel-adj 2026年1月）
  nencho bill 条件 [--json]            電気料金（例：nencho bill 30A 250kWh 2026年1月）
  nencho bill - [条件] < ファイル      検針票の内容を標準入力から読んで計算
  nencho bill ヘルプ                   入力例の一覧
  nencho meter ファイル… [条件] [--json]  使用量ファイルで計算・比較（例：nencho meter use.csv 40A プラン比較）
  nencho audit ファイル [条件] [--out ファイル] [--columns 項目=見出し,…] [--yes] [--json]
  nencho batch                         1行に1コマンドを読み、1行ずつJSONで出力

  nencho update [--dry-run] [--json]   貿易統計から新しい月を取得
  nencho fuel-adj 登録 年月 原油=… LNG=… 石炭=… [--yes]
  nencho fuel-adj 取消 [--yes]
  nencho fuel-adj revert 表 キー… [--yes]
  nencho fuel-adj 状況
  nencho import ファイル… [--dry-run] [--table 表] [--columns 項目=見出し,…]
      [--area エリア] [--supply 供給区分] [--plan プラン] [--replace 年月] [--json]
  nencho export 表|plans|template [ファイル] [--yes]
  nencho export workbook ファイル.xlsx [--yes]
  nencho export site フォルダー --url URL [--yes]

  nencho serve [--dev-cert]            Slackアプリ、ページ、Excelアドインを起動
  nencho manifest slack [--url URL] [--chat] [--posts] [--files] [--out ファイル] [--yes]
  nencho manifest excel --url URL [--namespace 名前] [--revision 番号] [--id GUID] [--out ファイル] [--yes]

--yes は -y と略せます。
終了コード：0 正常、1 設定・保存データ・取得の異常、2 入力の誤り、3 未収録、4 点検で不一致または計算不能あり
`,
  addYes: "保存するには --yes を付けて実行してください。",
  rejoined: (split, number) => `「${split}」は ${number} として読みました（PowerShellではカンマが空白に変わります）。`,
  locked: (path, cause) =>
    `${path}に書き込めません（${cause}）。Excelなどで開いている場合は閉じ、読み取り専用になっていないか確認してください。`,
  keptBeside: (path, kept) =>
    `${path}を置き換えられませんでした。ほかのプログラムで開かれている可能性があります。結果は${kept}に保存しました。`,
  unknownCommand: (word) => `${word}というコマンドはありません。nencho --help で一覧を確認できます。`,
  usageOf: (usage) => `使い方：nencho ${usage}`,
  badUrl: "--url には https://nencho.example.com のようにサーバーのhttpsアドレスを指定してください。",
};

export const terminalText: Record<Language, typeof en> = { en, ja };
