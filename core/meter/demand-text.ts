import type { Month } from "../domain/calendar/month.js";
import { SMALLEST_AGREED_KW } from "../domain/contract.js";
import { EN, JA } from "../text/basics.js";
import type { Language } from "../text/language.js";

const en = {
  chart: "Demand by bill (kW)",
  demand: "Highest demand",
  contract: "Contract by the twelve-month rule",
  agreed: "Agreed contract",
  setsContract: "Sets the latest contract",
  title: (month: Month): string => `Contract by demand (実量制), ${EN.billOf(month)}`,
  setBy: "The half hour that set it",
  holds: "Applies up to",
  thenFalls: (month: Month, kw: string): string =>
    `From the ${EN.billOf(month)} it is ${kw}, unless a later demand is higher.`,
  thenLapses: (month: Month): string => `From the ${EN.billOf(month)} later demand decides it.`,
  contractOf: (kw: string): string => `contract ${kw}`,
  partMonth: "some half hours are missing",
  fromFile:
    "No contract was given, so each bill takes the highest demand of its month and the 11 before. If the contract is fixed, give it in kW.",
  fewMonths: (months: number, month: Month): string =>
    `The rule needs 12 months, and for the ${EN.billOf(month)} the file holds ${months} in full. Unless supply began within the file, the real contract of that bill and earlier ones may be higher.`,

  differs: (given: string, rule: string, month: Month): string =>
    `Priced at ${given}, as given. If the contract follows demand, this file makes it ${rule} for the ${EN.billOf(month)}. Leave the kW out to price by that.`,
  exceeded: (kw: string, month: Month): string =>
    `Demand reached ${kw} in the ${EN.billOf(month)}, above the agreed contract. An excess charge (契約超過金) is not included: give it as fee=.`,
  noHalfHours:
    "Demand is the highest half hour, and this file has no half hours, so it cannot show the contract by demand.",
  giveContract: "Give the contract in kW.",
  needsAgreed: (kw: number): string =>
    `Demand reached ${EN.whole(kw)} kW. From ${SMALLEST_AGREED_KW} kW a contract is agreed and does not follow demand, so give it in kW.`,
};

const ja: typeof en = {
  chart: "月別の最大需要電力（kW）",
  demand: "最大需要電力",
  contract: "実量制の契約電力",
  agreed: "協議による契約電力",
  setsContract: "直近の契約電力を決めた月",
  title: (month) => `${JA.billOf(month)}の契約電力（実量制）`,
  setBy: "契約電力を決めた30分",
  holds: "適用される最後の月",
  thenFalls: (month, kw) => `今後これを上回らなければ、${JA.billOf(month)}から${kw}になります。`,
  thenLapses: (month) => `${JA.billOf(month)}からは、今後の最大需要電力で決まります。`,
  contractOf: (kw) => `契約電力 ${kw}`,
  partMonth: "一部の時間帯のデータなし",
  fromFile:
    "契約電力の指定がないため、各月とも当月と前11か月の最大需要電力を契約電力としています。固定の契約はkWで指定してください。",
  fewMonths: (months, month) =>
    `実量制の判定には12か月分が必要ですが、${JA.billOf(month)}についてファイルにそろっているのは${months}か月分です。それ以前からご使用の場合、この月までの実際の契約電力はこれより大きいことがあります。`,

  differs: (given, rule, month) =>
    `ご指定の${given}で計算しています。実量制の場合、このファイルから求めた${JA.billOf(month)}の契約電力は${rule}です。kWの指定を省くと、その値で計算します。`,
  exceeded: (kw, month) =>
    `${JA.billOf(month)}の最大需要電力（${kw}）が契約電力を超えています。契約超過金は含まれないため、手数料= で指定してください。`,
  noHalfHours:
    "最大需要電力は30分ごとの値で決まりますが、このファイルには30分ごとのデータがないため、実量制の契約電力は求められません。",
  giveContract: "契約電力をkWで指定してください。",
  needsAgreed: (kw) =>
    `最大需要電力が${JA.whole(kw)}kWに達しています。${SMALLEST_AGREED_KW}kW以上の契約電力は協議で決まるため、kWで指定してください。`,
};

/** Demand, and the contract that follows it. */
export const demandText: Record<Language, typeof en> = { en, ja };
