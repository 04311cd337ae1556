import type { DoubtedTable, PriceDoubt } from "../domain/certainty/price-reasons.js";
import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";
import { mergedText } from "./merged.js";
import { names } from "./names.js";
import type { Wording } from "./wording.js";

const DOUBTED_EN: Record<DoubtedTable, string> = {
  "fuel-prices": "that month's import prices may be mistyped",
  schemes: "the formula may have been revised",
  "high-voltage": "the high-voltage formula may have been revised",
  tariffs: "the tariff may have been revised",
  plans: "the plan's formula may have been revised",
};

const beforeEn = (month: string | null): string => (month ? ` before ${month}` : "");

const en: Wording<PriceDoubt> = {
  "estimated-prices": ({ month }) => mergedText.en.estimatedPrices([month]),
  "assumed-terms": () => "This month is not on record yet, so the latest formula and tariff are assumed.",
  "assumed-no-subsidy": () => "Where no subsidy has been announced yet, none is assumed.",
  "block-by-kwh": ({ kwh }) =>
    `The minimum charge's own adjustment is not on record, so it is taken as ${kwh} kWh × the price per kWh.`,
  "unconfirmed-formula": ({ area, confirmedFrom }) =>
    `No published price confirms ${names.en.areas[area]}'s high-voltage formula${beforeEn(confirmedFrom)}.`,
  "unconfirmed-market": ({ area, confirmedFrom }) =>
    `No published price confirms ${names.en.areas[area]}'s market price adjustment${beforeEn(confirmedFrom)}.`,
  "off-formula": ({ area, month }) =>
    `${names.en.areas[area]}'s published high-voltage price for ${month} was not what its formula gives, probably because of a discount.`,
  "doubted-row": ({ table, area, month, figure }) =>
    `${names.en.areas[area]}'s notice for ${month} was entered with ${figure}, which our calculation does not give, so ${DOUBTED_EN[table]}.`,
  "estimated-months": ({ months }) => `The import prices or the formula are not confirmed for ${EN.months(months)}.`,
};

const DOUBTED_JA: Record<DoubtedTable, string> = {
  "fuel-prices": "その月の燃料価格に入力誤りがある",
  schemes: "算定式が改定された",
  "high-voltage": "高圧の算定式が改定された",
  tariffs: "料金表が改定された",
  plans: "プランの算定式が改定された",
};

const beforeJa = (month: string | null): string => (month ? `${JA.billOf(month)}より前は` : "");

const ja: typeof en = {
  "estimated-prices": ({ month }) => mergedText.ja.estimatedPrices([month]),
  "assumed-terms": () => "収録範囲より先の月のため、最新の算定式と料金表が続くものと仮定しています。",
  "assumed-no-subsidy": () => "補助が未発表の月は、補助なしと仮定しています。",
  "block-by-kwh": ({ kwh }) => `最低料金分の調整額が未収録のため、${kwh}kWh×従量単価で計算しています。`,
  "unconfirmed-formula": ({ area, confirmedFrom }) =>
    `${names.ja.areas[area]}エリアの高圧の算定式は、${beforeJa(confirmedFrom)}公表値で確認できていません。`,
  "unconfirmed-market": ({ area, confirmedFrom }) =>
    `${names.ja.areas[area]}エリアの市場価格調整は、${beforeJa(confirmedFrom)}公表値で確認できていません。`,
  "off-formula": ({ area, month }) =>
    `${names.ja.areas[area]}エリアの${JA.billOf(month)}の高圧の公表単価は、算定式の値と異なります（割引によるものと思われます）。`,
  "doubted-row": ({ table, area, month, figure }) =>
    `${names.ja.areas[area]}エリアの${JA.billOf(month)}の登録値（${figure}）が収録データによる計算と合わないため、${DOUBTED_JA[table]}可能性があります。`,
  "estimated-months": ({ months }) => `${JA.months(months)}分は、燃料価格または算定式を公表値で確認できていません。`,
};

export const priceDoubtText: Record<Language, typeof en> = { en, ja };
