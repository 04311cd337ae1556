import type { BillDoubt } from "../domain/certainty/bill-reasons.js";
import type { Unverified } from "../domain/certainty/marks.js";
import { JA } from "./basics.js";
import type { Language } from "./language.js";
import { mergedText } from "./merged.js";
import type { Wording } from "./wording.js";

const UNVERIFIED_EN: Record<string, string> = {
  min_monthly:
    "The plan's monthly minimum is not on record, so the last known one stands in. A bill this small could be raised to it.",
  minimum: "The plan's monthly minimum is not on record, so none is applied.",
  rates: "We could not confirm this plan's prices.",
  fuel: "We could not confirm how this plan's fuel adjustment is set.",
  tier3: "We could not confirm the top tier's rate.",
  debit_discount: "We could not confirm whether this tariff has a direct-debit discount.",
  power_factor: "We could not confirm whether the power factor changes this tariff's basic charge.",
  capped: "We could not confirm whether the cap applies.",
  unit_low: "We could not confirm the formula's base unit.",
};

const en: Wording<BillDoubt | Unverified> = {
  unverified: ({ field }) => UNVERIFIED_EN[field] ?? `We could not confirm the value on record for ${field}.`,
  "assumed-surcharge": () => "Where the renewable surcharge has not been announced yet, the latest rate is assumed.",
  "split-without-dates": ({ day }) => mergedText.en.splitWithoutDates([day]),
  "prices-changed": ({ day }) =>
    `Prices changed on ${day}, so this month's bill is split by days between the old prices and the new.`,
  "split-by-dates": ({ day }) =>
    `Prices changed on ${day}, so the bill is split by days. That follows the supply terms, but we have not checked it against a real bill.`,
  "part-month": ({ days, of }) =>
    `This bill is prorated for ${days} of ${of} days. That follows the supply terms, but we have not checked it against a real bill.`,
  "long-period": ({ days, of }) =>
    `This period is long, so the fixed charges and tiers are scaled by ${days}/${of}. That follows retailers' supply terms, but we have not checked it against a real bill.`,
  "may-be-next-month": ({ month }) =>
    `If the customer moved out, the prices are those of the next bill, ${month}. Add move-out or move-in to say which it was.`,
  "seasons-without-dates": () =>
    "This bill spans two seasons, taken here as half each. Give each season's kWh from the slip, as in summer=110 or day.summer=110, or the first and last day of use.",
  "seasons-by-days": () =>
    "This bill spans two seasons, and its kWh are shared out by days. A smart meter counts each season's own. Give those from the slip for the exact total, as in summer=110 or day.summer=110.",
  "minimum-then-discount": () =>
    "The monthly minimum is applied first and the direct-debit discount after it, but we could not confirm that order.",
  "power-factor-unused": () =>
    "With no use, the power factor is taken as 85%. That is the rule for high voltage, and we could not confirm it for low voltage.",
  "high-voltage-unused": () =>
    "With no use, half the basic charge is assumed, at a power factor of 85%. We have not checked that against a real bill.",
  "basic-rounding": () =>
    "We could not confirm how the basic charge is rounded after the power factor, and here that makes a difference of one yen.",
  "price-may-not-be-net": () =>
    "That unit price is not the one on record. We took it to include the island adjustment and the subsidy. If it does, give it as fuel=.",
  "meter-rounding": () =>
    "The kWh come from a meter file, and each band is rounded to the nearest kWh. The retailer may round differently.",
  "unknown-holidays": () =>
    "The plan's own holidays, such as New Year, are not on record, so they are priced as weekdays.",
  "unpriced-lines": ({ count }) =>
    `The slip has ${count === 1 ? "a line" : `${count} lines`} that we do not price, and no total to confirm the reading. Paste the total too.`,
  "assumed-area-fuel": ({ uncapped }) =>
    `The contract's fuel adjustment is not known, so the area's ${uncapped ? "uncapped" : "capped"} price is assumed. Give the slip's net unit price as fuel= for the exact total.`,
  "assumed-half-basic": () => "With no use, half the basic charge is assumed, as on most contracts.",
  "block-guessed": () =>
    "The minimum charge has its own fuel adjustment, taken here as its kWh × the slip's price. Give it as fuel-block= for the exact total.",
};

const UNVERIFIED_JA: Record<string, string> = {
  min_monthly:
    "最低月額料金が未収録のため、直近の判明している額で代用しています。この金額では最低月額料金が適用される可能性があります。",
  minimum: "このプランの最低月額料金は未収録のため、適用していません。",
  rates: "このプランの単価は、公表資料で確認できていません。",
  fuel: "このプランの燃料費調整の算定方法は、公表資料で確認できていません。",
  tier3: "最上位の段階の単価は、公表資料で確認できていません。",
  debit_discount: "この料金表に口座振替割引があるかどうかは、確認できていません。",
  power_factor: "この料金表に力率割引・割増があるかは確認できていません。",
  capped: "燃料費調整に上限が適用されるかは確認できていません。",
  unit_low: "基準単価は、公表資料で確認できていません。",
};

const ja: typeof en = {
  unverified: ({ field }) => UNVERIFIED_JA[field] ?? `料金データの ${field} は、公表資料で確認できていません。`,
  "assumed-surcharge": () => "再エネ賦課金が未発表の月は、最新の単価が続くものと仮定しています。",
  "split-without-dates": ({ day }) => mergedText.ja.splitWithoutDates([day]),
  "prices-changed": ({ day }) =>
    `${JA.day(day)}に料金改定があり、この月のご請求は改定前と改定後の料金の日割になります。`,
  "split-by-dates": ({ day }) =>
    `${JA.day(day)}の料金改定の前後で日割計算しています。約款に沿った計算ですが、実際の請求書とは照合できていません。`,
  "part-month": ({ days, of }) =>
    `${of}日のうち${days}日分の日割計算です。約款に沿った計算ですが、実際の請求書とは照合できていません。`,
  "long-period": ({ days, of }) =>
    `期間が長いため、基本料金と各段階の幅を${days}日÷${of}日で日割計算しています。小売電気事業者の約款に沿った計算ですが、実際の請求書とは照合できていません。`,
  "may-be-next-month": ({ month }) =>
    `退去の場合は次の${JA.billOf(month)}の単価になります。「退去」または「入居」を付けてください。`,
  "seasons-without-dates": () =>
    "2つの季節にまたがる月のため、半分ずつとして計算しています。検針票の季節ごとのご使用量（夏季110kWh など）か、使用期間を指定してください。",
  "seasons-by-days": () =>
    "2つの季節にまたがる期間のため、ご使用量を日数で按分しています。スマートメーターでは季節ごとに計量されます。検針票の季節ごとのご使用量（夏季110kWh、デイタイム夏季110kWh など）を指定すると正確に計算できます。",
  "minimum-then-discount": () =>
    "最低月額料金を適用した後に口座振替割引を差し引いていますが、この順序は、公表資料で確認できていません。",
  "power-factor-unused": () =>
    "ご使用がない月の力率は85%とみなしています。高圧の規定にならったもので、低圧については確認できていません。",
  "high-voltage-unused": () =>
    "ご使用がない月の基本料金は、力率85%・半額と仮定しています。実際の請求書では確認できていません。",
  "basic-rounding": () =>
    "力率を反映した基本料金の銭未満の端数処理は確認できていません。この請求では1円の差になります。",
  "price-may-not-be-net": () =>
    "収録済みの燃料費等調整単価と一致しません。離島調整と補助を含む単価として計算しています。それで正しければ 燃調= で指定してください。",
  "meter-rounding": () =>
    "使用量ファイルの値を時間帯ごとに四捨五入しています。小売電気事業者の端数処理とは異なる場合があります。",
  "unknown-holidays": () => "このプラン独自の休日（年末年始など）は未収録のため、平日として計算しています。",
  "unpriced-lines": ({ count }) =>
    `明細に計算対象外の項目が${count}件あり、ご請求金額がないため読み取り結果を確認できません。ご請求金額も含めて貼り付けてください。`,
  "assumed-area-fuel": ({ uncapped }) =>
    `ご契約の燃料費調整が不明のため、エリアの単価（上限${uncapped ? "なし" : "あり"}）と仮定しています。検針票の燃料費等調整単価を 燃調= で指定すると正確に計算できます。`,
  "assumed-half-basic": () => "ご使用がない月の基本料金は、多くの契約と同じく半額と仮定しています。",
  "block-guessed": () =>
    "最低料金分の燃料費調整額は「kWh×単価」で代用しています。最低料金燃調= で指定すると正確に計算できます。",
};

export const billDoubtText: Record<Language, typeof en> = { en, ja };
