import type { Month } from "../../domain/calendar/month.js";
import { EN, JA } from "../../text/basics.js";
import type { Language } from "../../text/language.js";

// The sentence of an explanation that gives the month's figure. `where` names the month, and the area or the plan.

const en = {
  where: (month: Month, place: string): string => `On the ${EN.spokenMonth(month)} bill${place && ` for ${place}`}`,
  per: (yen: string, unit: string): string => (unit === "month" ? `${yen} a month` : `${yen} for each ${unit}`),
  estimated: (figure: string): string => `an estimated ${figure}`,
  is: (where: string, figure: string): string => `${where}, it is ${figure}.`,
  added: (where: string, figure: string): string => `${where}, ${figure} is added.`,
  takenOff: (where: string, figure: string): string => `${where}, ${figure} is taken off.`,
  none: (where: string): string => `${where}, there is none.`,
  noneUntil: (where: string, first: Month, last: Month): string =>
    `${where} there is none, and the next is on the bills of ${EN.span(EN.spokenMonth(first), EN.spokenMonth(last))}.`,
  unknown: (where: string): string => `${where}, we do not have the figure.`,
  labelled: (label: string, figure: string): string => `${figure} (${label})`,
  taxRate: (where: string, rate: string): string => `${where}, the rate is ${rate}.`,
  average: (where: string, average: string, base: string): string =>
    `${where}, it is ${average}, against a base of ${base}.`,
  base: (where: string, base: string, unit: string): string => `${where}, it is ${base}, and the base unit is ${unit}.`,
  cap: (where: string, cap: string, average: string, isAbove: boolean): string =>
    `${where}, the cap is ${cap} and the average is ${average}, so the cap ${isAbove ? "applies" : "is not reached"}.`,
  withNet: (sentence: string, net: string, isOff: boolean): string =>
    `${sentence.slice(0, -1)}; with the subsidy and the other adjustments, the slip shows ${net} ${isOff ? "taken off" : "added"}.`,
};

const ja: typeof en = {
  where: (month, place) => `${place && `${place}の`}${JA.billOf(month)}`,
  per: (yen, unit) => (unit === "month" ? `月額${yen}` : `${/^\d/.test(unit) ? "" : "1"}${unit}あたり${yen}`),
  estimated: (figure) => `概算で${figure}`,
  is: (where, figure) => `${where}は、${figure}です。`,
  added: (where, figure) => `${where}は、${figure}を加算します。`,
  takenOff: (where, figure) => `${where}は、${figure}を差し引きます。`,
  none: (where) => `${where}にはありません。`,
  noneUntil: (where, first, last) =>
    `${where}は対象外で、次は${JA.billOf(first)}から${JA.billOf(last)}までが対象です。`,
  unknown: (where) => `${where}の金額は、こちらでは確認できておりません。`,
  labelled: (label, figure) => `${label}が${figure}`,
  taxRate: (where, rate) => `${where}の税率は${rate}です。`,
  average: (where, average, base) => `${where}は${average}で、基準の価格は${base}です。`,
  base: (where, base, unit) => `${where}では${base}で、基準単価は${unit}です。`,
  cap: (where, cap, average, isAbove) =>
    `${where}は、上限の${cap}に対して平均燃料価格が${average}ですので、${isAbove ? "上限が適用されています" : "上限には達していません"}。`,
  withNet: (sentence, net, isOff) =>
    `${sentence.replace(/ます。$/, "ますが、")}補助やほかの調整を合わせた検針票の単価では、${net}の${isOff ? "差し引き" : "加算"}になります。`,
};

export const spokenText: Record<Language, typeof en> = { en, ja };
