import type { Language } from "../../core/text/catalogue.js";

const en = {
  usage: `nencho: Japan's fuel cost adjustment (燃料費調整) and electricity bills, to the yen

  nencho fuel-adj [WORDS] [--json]     a month's unit price: nencho fuel-adj 2026-01
  nencho bill WORDS [--json]           a bill: nencho bill 30A 250kWh 2026-01
  nencho bill help                     more examples
  nencho batch                         a slash command a line in, a JSON line each out

  nencho fuel-adj set MONTH crude=… lng=… coal=… [--yes]
  nencho fuel-adj undo [--yes]
  nencho fuel-adj status
  nencho import FILE [--dry-run] [--table TABLE] [--replace MONTH] [--json]
  nencho export TABLE [FILE] [--yes]

  nencho serve [--dev-cert]            the Slack app, the page and the Excel add-in
  nencho manifest slack [--url URL]
  nencho manifest excel --url URL [--namespace NAME]

Exit codes: 0 answered, 1 a setting or the store is wrong, 2 bad input, 3 not on record.
`,
  addYes: "Add --yes to save it.",
  unknownCommand: (word: string): string => `${word} is not a command. nencho --help lists them.`,
  usageOf: (usage: string): string => `Usage: nencho ${usage}`,
  badUrl: "--url must be the server's https address, such as https://nencho.example.com.",
};

const ja: typeof en = {
  usage: `nencho：燃料費調整と電気料金を1円単位で計算します

  nencho fuel-adj [条件] [--json]      燃料費調整単価（例：nencho fuel-adj 2026年1月）
  nencho bill 条件 [--json]            電気料金（例：nencho bill 30A 250kWh 2026年1月）
  nencho bill ヘルプ                   入力例の一覧
  nencho batch                         1行に1コマンドを読み、1行ずつJSONで出力

  nencho fuel-adj 登録 年月 原油=… LNG=… 石炭=… [--yes]
  nencho fuel-adj 取消 [--yes]
  nencho fuel-adj 状況
  nencho import ファイル [--dry-run] [--table 表] [--replace 年月] [--json]
  nencho export 表 [ファイル] [--yes]

  nencho serve [--dev-cert]            Slackアプリ、ページ、Excelアドインを起動
  nencho manifest slack [--url URL]
  nencho manifest excel --url URL [--namespace 名前]

終了コード：0 正常、1 設定または保存データの異常、2 入力の誤り、3 未収録
`,
  addYes: "保存するには --yes を付けて実行してください。",
  unknownCommand: (word) => `${word}というコマンドはありません。nencho --help で一覧を確認できます。`,
  usageOf: (usage) => `使い方：nencho ${usage}`,
  badUrl: "--url には https://nencho.example.com のようにサーバーのhttpsアドレスを指定してください。",
};

export const terminalText: Record<Language, typeof en> = { en, ja };
