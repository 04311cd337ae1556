import type { upkeep as english } from "../en/upkeep.js";

export const upkeep: typeof english = {
  adminsOnly:
    "料金データを変更できるのは管理者（NENCHO_ADMINS）だけです。Slackか、サーバー上の nencho コマンドから操作します。",
  savedSubject: "Slackには反映済みです。ページとExcelには、次回の起動時か更新時に反映されます。",
};
