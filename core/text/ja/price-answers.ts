import type { priceAnswers as english } from "../en/price-answers.js";
import { basics } from "./basics.js";
import { names } from "./names.js";

const { quoted } = basics;

export const priceAnswers: typeof english = {
  working: "計算の根拠",
  cappedAt: (cap) => `上限を超えるため${cap}で計算`,
  ownAverage: "指定値を100円単位に四捨五入",
  noticeTitle: "燃料費調整単価の計算書",
  noticeDisclaimer: "収録データにもとづく独自の計算です。電力会社が発行するお知らせではありません。",
  highVoltageOnly: (word) => `${quoted(word)}は高圧用の指定です。「高圧」か「特別高圧」も付けてください。`,
  noSuchPlan: (word, area) => `${names.areas[area]}エリアに${quoted(word)}はありません。`,
};
