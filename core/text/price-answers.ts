import type { Language } from "./language.js";

const en = {
  working: "Working",
  cappedAt: (cap: string): string => `above the cap, so it counts as ${cap}`,
  ownAverage: "your own figure, to the nearest 100",
  noticeTitle: "Fuel cost adjustment: calculation",
  noticeDisclaimer: "This is our own calculation from the rates on record, and not the utility's notice.",
};

const ja: typeof en = {
  working: "計算の根拠",
  cappedAt: (cap) => `上限を超えるため${cap}で計算`,
  ownAverage: "指定値を100円単位に四捨五入",
  noticeTitle: "燃料費調整単価の計算書",
  noticeDisclaimer: "収録データにもとづく独自の計算です。電力会社が発行するお知らせではありません。",
};

export const priceAnswerText: Record<Language, typeof en> = { en, ja };
