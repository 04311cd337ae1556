import type { Language } from "../../text/language.js";
import { quotedEn, quotedJa } from "../../text/masked.js";
import type { Wording } from "../../text/wording.js";

/** Given prices that do not make a bill. */
export type GivenProblem =
  | { code: "given-needs-basic" | "given-needs-energy" | "basic-rate-needs-size" | "no-minimum-charge"; word: string }
  | { code: "amount-of-other-bill"; words: [amount: string, change: string] };

const en: Wording<GivenProblem> = {
  "given-needs-basic": ({ word }) =>
    `${quotedEn(word)} needs the basic charge beside it: basic-rate= for each 10 A, kVA or kW, or the slip's amount as basic-charge=. Where there is none, say basic-charge=0.`,
  "given-needs-energy": ({ word }) =>
    `${quotedEn(word)} needs the energy charge beside it: rate= for each kWh, or the slip's amount as energy-charge=.`,
  "basic-rate-needs-size": ({ word }) => `${quotedEn(word)} needs the contract's size, such as 30A, 8kVA or 8kW.`,
  "no-minimum-charge": ({ word }) =>
    `${quotedEn(word)} applies only without a contract size, in Kansai, Chugoku, Shikoku or Okinawa. Otherwise give the amount as basic-charge=.`,
  "amount-of-other-bill": ({ words: [amount, change] }) =>
    `${quotedEn(amount)} is the amount on one slip, and does not hold for ${quotedEn(change)}. Give the other bill's amount after vs, or the contract's rates as basic-rate= and rate=.`,
};

const ja: typeof en = {
  "given-needs-basic": ({ word }) =>
    `${quotedJa(word)}には基本料金の指定も必要です。基本料金単価=（10A・1kVA・1kWあたり）か、検針票の金額を 基本料金額= で指定してください。基本料金がない場合は 基本料金額=0 です。`,
  "given-needs-energy": ({ word }) =>
    `${quotedJa(word)}には電力量料金の指定も必要です。電力量単価=（1kWhあたり）か、検針票の金額を 電力量料金額= で指定してください。`,
  "basic-rate-needs-size": ({ word }) => `${quotedJa(word)}にはご契約の大きさ（30A、8kVA、8kW など）が必要です。`,
  "no-minimum-charge": ({ word }) =>
    `${quotedJa(word)}は、関西・中国・四国・沖縄の契約容量のないプランでのみ使えます。それ以外は 基本料金額= で指定してください。`,
  "amount-of-other-bill": ({ words: [amount, change] }) =>
    `${quotedJa(amount)}は1枚の検針票の金額のため、${quotedJa(change)}の場合には使えません。vs の後に比較先の金額を指定するか、基本料金単価= と 電力量単価= を指定してください。`,
};

export const givenProblemText: Record<Language, typeof en> = { en, ja };
