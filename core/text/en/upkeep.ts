export const upkeep = {
  adminsOnly:
    "Only the rates admins, listed in NENCHO_ADMINS, can change rates, in Slack or with the nencho command on the server.",
  savedSubject: "Slack has it now. The page and Excel have it when they next start or refresh.",
};
