import type { GivenPrices } from "../domain/given-prices.js";
import type { Language } from "./language.js";

const en = {
  plan: "Given prices",
  asGiven: "as given",
  unexplained:
    "No likely change gives this total. Check the prices that were given, and look for a discount or a fee on the slip.",
  offer:
    "You can still price the bill with the caller's own prices. Give the contract's rates as basic-rate= and rate=, or the slip's amounts as basic-charge= and energy-charge=.",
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
  unexplained: "条件を変えても一致しません。単価や金額の入力と、検針票に割引・手数料がないかをご確認ください。",
  offer:
    "プランの代わりに、ご契約の単価（基本料金単価= と 電力量単価=）か、検針票の金額（基本料金額= と 電力量料金額=）を指定すると計算できます。",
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
