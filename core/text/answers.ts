import type { Language } from "./language.js";

const en = {
  withEstimates: "includes estimates",
  restsOn: (figure: string): string => `our figure is ${figure}`,
  reasonsTitle: "Why this is an estimate",
  forAdmins: (advice: string): string => `For admins: ${advice}`,
  lowerBy: (amount: string): string => `${amount} less`,
  higherBy: (amount: string): string => `${amount} more`,
  item: "Item",
  unit: "Unit",
  amount: "Amount",
  rate: "Rate",
  followUps: {
    previous: "◀ Month before",
    next: "Month after ▶",
    "vs-month": "Compare with last month",
    "vs-year": "Compare with last year",
  },
};

const ja: typeof en = {
  withEstimates: "概算を含みます",
  restsOn: (figure) => `計算結果は${figure}`,
  reasonsTitle: "概算の理由",
  forAdmins: (advice) => `管理者向け：${advice}`,
  lowerBy: (amount) => `${amount}安い`,
  higherBy: (amount) => `${amount}高い`,
  item: "項目",
  unit: "単位",
  amount: "金額",
  rate: "単価",
  followUps: { previous: "◀ 前月", next: "翌月 ▶", "vs-month": "前月と比較", "vs-year": "前年同月と比較" },
};

export const answerText: Record<Language, typeof en> = { en, ja };
