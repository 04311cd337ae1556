import type { upkeep as english } from "../en/upkeep.js";
import { basics } from "./basics.js";

const { billOf } = basics;

export const upkeep: typeof english = {
  adminsOnly:
    "料金データを変更できるのは管理者（NENCHO_ADMINS）だけです。Slackか、サーバー上の nencho コマンドから操作します。",
  savedSubject: "Slackには反映済みです。ページとExcelには、次回の起動時か更新時に反映されます。",
  farFrom: (fuel, percent, month, price) =>
    `注意：${fuel}が${billOf(month)}（${price}）と${percent}%異なります。桁の抜けや入れ違いがないかご確認ください。`,
  leavesGap: (month) => `注意：${billOf(month)}が未収録のため、間が空きます。年月をご確認ください。`,
};
