import type { answers as english } from "../en/answers.js";

export const answers: typeof english = {
  estimateRange: (range) => `概算 ${range}`,
  withEstimates: "≈ は概算",
  item: "項目",
  unit: "単位",
  amount: "金額",
  rate: "単価",
  followUps: { previous: "◀ 前月", next: "翌月 ▶", "vs-month": "前月と比較", "vs-year": "前年同月と比較" },
};
