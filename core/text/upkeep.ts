import type { Language } from "./language.js";

const en = {
  adminsOnly: "Only an admin can change the rates, in Slack or on the server.",
  savedSubject: "Slack has it now. The page and Excel have it when they next start or refresh.",
};

const ja: typeof en = {
  adminsOnly: "料金データを変更できるのは管理者だけです（Slackまたはサーバーで操作します）。",
  savedSubject: "Slackには反映済みです。ページとExcelには、次回の起動時か更新時に反映されます。",
};

export const upkeepText: Record<Language, typeof en> = { en, ja };
