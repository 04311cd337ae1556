import type { Area } from "../domain/areas.js";
import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";
import { names } from "./names.js";

const en = {
  working: "Working",
  cappedAt: (cap: string): string => `above the cap, so it counts as ${cap}`,
  ownAverage: "your own figure, to the nearest 100",
  noticeTitle: "Fuel cost adjustment: calculation",
  noticeDisclaimer: "This is our own calculation from the rate book, not the utility's notice.",
  highVoltageOnly: (word: string): string => `${EN.quoted(word)} is for high voltage. Add high or extra-high.`,
  noSuchPlan: (word: string, area: Area): string => `${names.en.areas[area]} has no plan called ${EN.quoted(word)}.`,
};

const ja: typeof en = {
  working: "計算の根拠",
  cappedAt: (cap) => `上限を超えるため${cap}で計算`,
  ownAverage: "指定値を100円単位に四捨五入",
  noticeTitle: "燃料費調整単価の計算書",
  noticeDisclaimer: "収録データにもとづく独自の計算です。電力会社が発行するお知らせではありません。",
  highVoltageOnly: (word) => `${JA.quoted(word)}は高圧用の指定です。「高圧」か「特別高圧」も付けてください。`,
  noSuchPlan: (word, area) => `${names.ja.areas[area]}エリアに${JA.quoted(word)}はありません。`,
};

export const priceAnswerText: Record<Language, typeof en> = { en, ja };
