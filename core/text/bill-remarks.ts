import type { BillRemark } from "../domain/certainty/bill-reasons.js";
import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";
import { mergedText } from "./merged.js";
import type { Wording } from "./wording.js";

const en: Wording<BillRemark> = {
  "standard-power-factor": () => "The power factor is taken as 85%. Give another as pf=90.",
  "no-power-factor": () => "This tariff has no power-factor adjustment, so pf= changes nothing.",
  "given-prices": ({ isRate, hasFuel }) =>
    `The basic ${isRate.basic ? "rate" : "charge"}${hasFuel ? "," : " and"} the energy ${isRate.energy ? "rate" : "charge"}${hasFuel ? " and the fuel adjustment's unit price" : ""} are taken as given. We worked out ${hasFuel ? "" : "the fuel adjustment, any subsidy, "}the surcharge and the sum. No discount is included, not even for direct debit, but you can add one as rebate=55.`,
  "no-seasons": () => "This plan has the same rates all year, so the kWh by season are simply added up.",
  "rebate-left": ({ yen }) => `The rebate is more than the bill, so ${EN.whole(yen)} yen of it is not taken off.`,
  "debit-included": ({ amount }) => mergedText.en.debitIncluded([amount]),
  "read-as-formula-price": ({ price }) =>
    `${EN.sen(price)} is this month's price by the formula, so the island adjustment and the subsidy are added to it. For a net price, use fuel=.`,
  "net-equals-formula-price": ({ price }) =>
    `fuel= is taken as the net price, but ${EN.sen(price)} is this month's price before the island adjustment and the subsidy. If the slip lists those apart, leave fuel= out.`,
  "slip-price-own-month": () => "fuel= prices the first bill only. The other uses the price on record.",
};

const ja: typeof en = {
  "given-prices": ({ isRate, hasFuel }) =>
    `${isRate.basic ? "基本料金単価" : "基本料金"}・${isRate.energy ? "電力量単価" : "電力量料金"}${hasFuel ? "・燃料費等調整単価" : ""}はご指定の値をそのまま使い、${hasFuel ? "" : "燃料費調整・補助・"}再エネ賦課金と合計は収録データから計算しています。口座振替割引などの割引は含みません（値引=55 のように指定できます）。`,
  "standard-power-factor": () => "力率は85%として計算しています。異なる場合は 力率=90 のように指定してください。",
  "no-power-factor": () => "この料金表には力率割引・割増がないため、力率は金額に影響しません。",
  "no-seasons": () => "このプランの単価は季節で変わらないため、季節ごとのご使用量は合計して計算しています。",
  "rebate-left": ({ yen }) => `値引額が料金を上回るため、${JA.whole(yen)}円は差し引いていません。`,
  "debit-included": ({ amount }) => mergedText.ja.debitIncluded([amount]),
  "read-as-formula-price": ({ price }) =>
    `${JA.sen(price)}円はこの月の算定式による単価のため、離島調整と補助を別に反映しています。それらを含む単価は 燃調= で指定してください。`,
  "net-equals-formula-price": ({ price }) =>
    `燃調= は離島調整と補助を含む単価として計算しますが、${JA.sen(price)}円はそれらを含む前のこの月の単価です。検針票に別に記載がある場合は 燃調= を省いてください。`,
  "slip-price-own-month": () => "燃調= の単価は最初の請求にのみ適用し、比較先は収録済みの単価で計算しています。",
};

export const billRemarkText: Record<Language, typeof en> = { en, ja };
