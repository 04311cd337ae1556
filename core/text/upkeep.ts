import type { Language } from "./language.js";

const en = {
  adminsOnly:
    "Only the rates admins, listed in NENCHO_ADMINS, can change rates, in Slack or with the nencho command on the server.",
  savedSubject: "Slack has it now. The page and Excel have it when they next start or refresh.",
};

const ja: typeof en = {
  adminsOnly:
    "料金データを変更できるのは管理者（NENCHO_ADMINS）だけです。Slackか、サーバー上の nencho コマンドから操作します。",
  savedSubject: "Slackには反映済みです。ページとExcelには、次回の起動時か更新時に反映されます。",
};

export const upkeepText: Record<Language, typeof en> = { en, ja };
