import type { status as english } from "../en/status.js";
import { basics } from "./basics.js";

const { billOf } = basics;

export const status: typeof english = {
  nothingToUndo: "取り消せる変更はありません。",
  undoCheck: "この変更を取り消しますか？",
  undone: "変更を取り消しました",
  undoSubject: "変更と取り消しは、どちらも履歴に残ります。",
  statusFigure: (month) => `燃料価格は${billOf(month)}まで収録`,
  behind: (month) => `今月（${billOf(month)}）はまだ収録されていません。`,
  reach: "各表の収録範囲",
  newestRevision: (start) => `最新の改定 ${start}`,
  changes: "変更履歴（新しい順）",
  noChanges: "内蔵データへの追加はありません。",
  takenBack: "取り消し済み",
  estimates: (count, newest) => `燃料価格が推定値の月は${count}か月です（最新は${billOf(newest)}）。`,
  plansOnRecord: (count, ended) => (ended > 0 ? `${count}件（うち${ended}件は期限切れ）` : `${count}件`),
  someOf: (shown, count) => `${count}件中${shown}件`,
  restInJson: "残りは nencho fuel-adj status --json で確認できます。",
  masks: "内蔵データへの上書き",
  maskedCell: (column, stored, builtIn) => `${column} ${stored}（内蔵は ${builtIn}）`,
  effects: {
    adds: "利用者が追加",
    agrees: "内蔵データと同じ値",
    masks: "内蔵データを上書き",
    yields: "推定値のため公表値を優先",
    unfit: "適用されていません",
  },
  unfit: (key) =>
    `${key} の保存内容は現在の内蔵データと合わないため、適用されていません。取り込み直すか、復元してください。`,
  howToRevert: (command, key) => `内蔵データに戻すには：${command} 復元 ${key}`,
  revertNeedsKey: "「復元」には、表と行のキー、または plans とプランのIDを指定してください。",
  noneFits: (text) => `${basics.quoted(text)}には保存内容がありません。`,
  severalFit: (text) => `${basics.quoted(text)}には複数が該当します。キーを省略せずに指定してください。`,
  storedKeys: (keys) => `復元できるのは ${keys.join("、")} などです。`,
  revertCheck: "この保存内容を破棄しますか？",
  reverted: "保存内容を破棄しました",
  revertSubject: "この操作も履歴に残り、「取消」で元に戻せます。",
  nothingBeneath: "利用者が追加した分には、代わりになる内蔵データがありません。",
  updatesOn: "サーバーが毎日、財務省貿易統計で新しい月を確認しています。",
  updatesOff:
    "新しい月の自動取得はオフです。サーバーに NENCHO_UPDATE=on を設定するか、nencho update を実行してください。",
  lastCheck: (time) => `貿易統計の最終確認は ${time} です。`,
  updateFailed: (time) => `${time} の更新は失敗しました。データは変更されていません。`,
};
