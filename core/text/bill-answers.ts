import type { Language } from "./language.js";

const en = {
  ofWhichBlock: "Of which for the minimum charge",
  block: "minimum-charge part",
  partOf: (days: number, of: number): string => `${days} of ${of} days`,
  powerFactor: (percent: number): string => `power factor ${percent}%`,
  readOut: "To read out",
  causes: "What changed, largest first",
  thisBill: "This bill",
  otherBill: "Compared with",
  noKwh: (total: string): string => `No number of kWh comes to ${total}`,
};

const ja: typeof en = {
  ofWhichBlock: "うち最低料金分",
  block: "最低料金分",
  partOf: (days, of) => `日割 ${days}/${of}日`,
  powerFactor: (percent) => `力率${percent}%`,
  readOut: "お客さまへのご案内",
  causes: "差額の内訳（大きい順）",
  thisBill: "今回",
  otherBill: "比較対象",
  noKwh: (total) => `${total}になる使用量はありません`,
};

export const billAnswerText: Record<Language, typeof en> = { en, ja };
