import type { Language } from "../../text/language.js";

const en = {
  changeSides: ["Before the change", "After the change"] as readonly [string, string],
  dependsOnReadingDay: "estimate, depends on the reading day",
  byReadingDay: "The difference by reading day",
  readOn: (day: number): string => `Read on day ${day}`,
  causesAtNewPrices: "What changed, if every day were at the new prices",
  causesInHalves: "What changed, with half of the use in each season",
  revision: "Price revision",
};

const ja: typeof en = {
  changeSides: ["変更前", "変更後"],
  dependsOnReadingDay: "概算（検針日によって変わります）",
  byReadingDay: "検針日ごとの差額",
  readOn: (day) => `検針日${day}日`,
  causesAtNewPrices: "差額の内訳（全期間を改定後の料金とした場合）",
  causesInHalves: "差額の内訳（2つの季節を半分ずつとした場合）",
  revision: "料金改定",
};

export const compareText: Record<Language, typeof en> = { en, ja };
