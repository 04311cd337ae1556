import type { GivenPrices } from "../domain/given-prices.js";
import type { Language } from "./language.js";

const en = {
  plan: "Given prices",
  asGiven: "as given",
  names: {
    basicRate: "basic rate",
    basicCharge: "basic charge",
    minimumCharge: "minimum charge",
    energyRate: "energy rate",
    summerRate: "summer rate",
    energyCharge: "energy charge",
  } satisfies Record<keyof GivenPrices, string>,
};

const ja: typeof en = {
  plan: "ご指定の料金",
  asGiven: "ご指定の値",
  names: {
    basicRate: "基本料金単価",
    basicCharge: "基本料金",
    minimumCharge: "最低料金",
    energyRate: "電力量単価",
    summerRate: "夏季単価",
    energyCharge: "電力量料金",
  },
};

export const givenPricesText: Record<Language, typeof en> = { en, ja };
