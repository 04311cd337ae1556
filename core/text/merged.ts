import type { Day } from "../domain/calendar/day.js";
import type { Month } from "../domain/calendar/month.js";
import type { Millis } from "../domain/money/millis.js";
import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";

const en = {
  estimatedPrices: (months: readonly Month[]): string =>
    `The import prices of fuel for ${EN.months(months)} are our estimates, not the published figures.`,
  splitWithoutDates: (days: readonly Day[]): string =>
    `Prices changed on ${days.join(" and ")}, so the real bill is split by days between the old prices and the new. This figure uses the new prices throughout. To split it, give the day of the meter reading (reading-day=10) or the dates of use.`,
  debitIncluded: (amounts: readonly Millis[]): string =>
    `This includes the direct-debit discount of ${amounts.map(EN.yenOnly).join(" or ")} yen. Add no-debit to leave it out.`,
};

const ja: typeof en = {
  estimatedPrices: (months) => `${JA.months(months)}分の燃料価格は、公表値ではなく推定値です。`,
  splitWithoutDates: (days) =>
    `${days.map(JA.day).join("と")}に料金改定があったため、実際の請求は新旧料金の日割になります。ここでは全期間を新料金で計算しました。検針日（例：検針日10日）か使用期間を指定すると、日割で計算します。`,
  debitIncluded: (amounts) =>
    `口座振替割引（${amounts.map(JA.yenOnly).join("円または")}円）を含みます。除く場合は「口座振替なし」を付けてください。`,
};

/** Sentences that take several months, days or amounts, so that an answer about many bills says each of them once. */
export const mergedText: Record<Language, typeof en> = { en, ja };
