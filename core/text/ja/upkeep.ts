import type { upkeep as english } from "../en/upkeep.js";
import { basics } from "./basics.js";

const { billOf } = basics;

export const upkeep: typeof english = {
  adminsOnly:
    "料金データを変更できるのは管理者（NENCHO_ADMINS）だけです。Slackか、サーバー上の nencho コマンドから操作します。",
  needsMonth: "「登録」には請求月を指定してください。",
  needsPrice: (name) => `「登録」には ${name}= も必要です。お知らせに記載の金額を円単位で指定してください。`,
  wholeYen: (word) => `${basics.quoted(word)}は、お知らせに記載の金額を円単位で指定してください。`,
  needsLowSubsidy: "高圧補助= は 補助= と一緒に指定してください。",
  windowOpen: (month) =>
    `注意：${billOf(month)}は算定期間が終わっていないため、燃料価格はまだ公表されていません。年月をご確認ください。`,
  nothingToUndo: "取り消せる変更はありません。",
  check: (month) => `${billOf(month)}の登録内容をご確認ください`,
  compareWithNotice: "まだ保存していません。電力会社のお知らせと照合してください。",
  saved: (month) => `${billOf(month)}を登録しました`,
  savedSubject: "Slackには反映済みです。ページとExcelには、次回の起動時か更新時に反映されます。",
  unchanged: (month) => `${billOf(month)}は同じ内容で登録済みです`,
  replaces: (prices) => `収録済みの価格（${prices}）を置き換えます。`,
  farFrom: (fuel, percent, month, price) =>
    `注意：${fuel}が${billOf(month)}（${price}）と${percent}%異なります。桁の抜けや入れ違いがないかご確認ください。`,
  leavesGap: (month) => `注意：${billOf(month)}が未収録のため、間が空きます。年月をご確認ください。`,
  subsidyUnknown:
    "注意：この月の補助の有無が未収録のため、このままでは料金を計算できません。補助=0 または補助単価も指定してください。",
  undoCheck: "この変更を取り消しますか？",
  undone: "変更を取り消しました",
  undoSubject: "変更と取り消しは、どちらも履歴に残ります。",
  statusFigure: (month) => `燃料価格は${billOf(month)}まで収録`,
  behind: (month) => `今月（${billOf(month)}）はまだ収録されていません。`,
  reach: "各表の収録範囲",
  newestRevision: (start) => `最新の改定 ${start}`,
  estimates: (count) => `燃料価格が推定値の月：${count}か月`,
  changes: "変更履歴（新しい順）",
  noChanges: "内蔵データへの追加はありません。",
  earlierChanges: (count) =>
    `これより前の${count}件は省略しています。nencho fuel-adj status --json ですべて確認できます。`,
  takenBack: "取り消し済み",
};
