import type { Language } from "./language.js";

const en = {
  estimateRange: (range: string): string => `estimate, ${range}`,
  withEstimates: "≈ marks estimates",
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
  estimateRange: (range) => `概算 ${range}`,
  withEstimates: "≈ は概算",
  item: "項目",
  unit: "単位",
  amount: "金額",
  rate: "単価",
  followUps: { previous: "◀ 前月", next: "翌月 ▶", "vs-month": "前月と比較", "vs-year": "前年同月と比較" },
};

export const answerText: Record<Language, typeof en> = { en, ja };
