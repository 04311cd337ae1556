import type { Language } from "./language.js";

const en = {
  forAdmins: (advice: string): string => `For admins: ${advice}`,
  notExact: (reasons: string): string => `Only an estimate is on record. ${reasons}`,
  item: "Item",
  unit: "Unit",
  amount: "Amount",
  rate: "Rate",
};

const ja: typeof en = {
  forAdmins: (advice) => `管理者向け：${advice}`,
  notExact: (reasons) => `確定値がなく、概算しか出せません。${reasons}`,
  item: "項目",
  unit: "単位",
  amount: "金額",
  rate: "単価",
};

export const answerText: Record<Language, typeof en> = { en, ja };
