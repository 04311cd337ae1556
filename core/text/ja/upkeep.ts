import type { upkeep as english } from "../en/upkeep.js";
import { basics } from "./basics.js";

const { billOf } = basics;

export const upkeep: typeof english = {
  adminsOnly:
    "料金データを変更できるのは管理者（NENCHO_ADMINS）だけです。Slackか、サーバー上の nencho コマンドから操作します。",
  nothingToUndo: "取り消せる変更はありません。",
  savedSubject: "Slackには反映済みです。ページとExcelには、次回の起動時か更新時に反映されます。",
  farFrom: (fuel, percent, month, price) =>
    `注意：${fuel}が${billOf(month)}（${price}）と${percent}%異なります。桁の抜けや入れ違いがないかご確認ください。`,
  leavesGap: (month) => `注意：${billOf(month)}が未収録のため、間が空きます。年月をご確認ください。`,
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
