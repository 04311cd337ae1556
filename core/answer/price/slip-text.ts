import type { Month } from "../../domain/calendar/month.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import type { Term, TermId } from "../../fuel/term.js";
import { EN, JA } from "../../text/basics.js";
import type { Language } from "../../text/language.js";

/** A price, with its change where the other month has that price too. */
export interface SpokenPrice {
  price: Term;
  change?: Term;
}

export interface SpokenPrices {
  month: Month;
  /** Absent where the change is on the month before. */
  otherMonth?: Month;
  fuel: SpokenPrice;
  net: SpokenPrice;
  /** The terms that this month's slip adds to the formula's price. */
  added: AddedTerm[];
  /** The other month had a subsidy, and this one has none. */
  hasSubsidyEnded: boolean;
  isOutlook: boolean;
}

export type AddedTerm = Exclude<TermId, "fuel">;

function sizeOf(basics: typeof EN, term: Term, figure = basics.sen(Math.abs(term.amount))): string {
  return isEstimated(term) ? basics.about(basics.yen(figure)) : basics.yen(figure);
}

function moveEn(change: Term, than = "the month before"): string {
  if (change.amount === 0) return `${isEstimated(change) ? "about " : ""}the same as ${than}`;
  return `${change.amount > 0 ? "up" : "down"} ${sizeOf(EN, change)} on ${than}`;
}

const TERMS_EN: Record<AddedTerm, string> = {
  market: "the market adjustment",
  island: "the island adjustment",
  subsidy: "the government subsidy",
};

function scriptEn({ month, otherMonth, fuel, net, added, hasSubsidyEnded, isOutlook }: SpokenPrices): string {
  const is = ({ price, change }: SpokenPrice): string =>
    `${isOutlook ? "is expected to be" : "is"} ${sizeOf(EN, price, EN.sen(price.amount))} a kWh${change ? `, ${moveEn(change, otherMonth && EN.spokenMonth(otherMonth))}` : ""}.`;
  const terms = new Intl.ListFormat("en-GB").format(added.map((id) => TERMS_EN[id]));
  return EN.sentences([
    `${isOutlook ? "If fuel prices stay as they are, the" : "The"} fuel cost adjustment for ${EN.spokenMonth(month)} ${is(fuel)}`,
    hasSubsidyEnded ? `There is no${isOutlook ? " announced" : ""} government subsidy for this bill.` : "",
    `The price on your slip${terms && `, which includes ${terms},`} ${is(net)}`,
  ]);
}

const en = {
  slipPrice: "Price on the slip",
  slipShort: "slip",
  change: "Change",
  changeOf: (change: string): string => `change ${change}`,
  slipIs: (price: string, change: Term | undefined): string =>
    `On the slip: ${price}${change ? `, ${moveEn(change)}` : ""}`,
  slipDifference: (difference: string, move: string): string => `Difference on the slip: ${difference} (${move})`,
  lastChange: (line: string, month: Month, change: Term): string => `${line}. ${month} is ${moveEn(change)}`,
  changes: (line: string, span: string): string => `${line}, a change of ${span} on the month before`,
  script: scriptEn,
};

function moveJa(change: Term): string {
  if (change.amount === 0) return `前月と${isEstimated(change) ? "ほぼ" : ""}同じ`;
  return `前月より${sizeOf(JA, change)}${change.amount > 0 ? "上昇" : "低下"}`;
}

const TERMS_JA: Record<AddedTerm, string> = { market: "市場価格調整", island: "離島調整", subsidy: "国などの補助" };

function scriptJa({ month, otherMonth, fuel, net, added, hasSubsidyEnded, isOutlook }: SpokenPrices): string {
  const than = otherMonth ? JA.billOf(otherMonth) : "前月";
  const is = ({ price, change }: SpokenPrice): string => {
    // ▲ cannot be read aloud.
    const figure = `1kWhあたり${JA.sen(price.amount).replace("▲", "マイナス")}円${isEstimated(price) ? "程度" : ""}`;
    if (!change) return `${figure}${isOutlook ? "の見通し" : ""}でございます。`;
    if (change.amount === 0)
      return `${figure}で、${than}と${isEstimated(change) ? "ほぼ" : ""}変わ${isOutlook ? "らない見通しでございます" : "りません"}。`;
    const ending = isOutlook ? "る見通しでございます" : "っております";
    return `${figure}で、${than}より${sizeOf(JA, change)}${change.amount > 0 ? "上が" : "下が"}${ending}。`;
  };
  const terms = added.map((id) => TERMS_JA[id]).join("と");
  const ended = isOutlook ? "国などの補助は発表されておらず、" : "国などの補助がなくなり、";
  return `${isOutlook ? "燃料価格がこのまま続いた場合、" : ""}${JA.billOf(month)}の燃料費調整単価は、${is(fuel)}${hasSubsidyEnded ? ended : ""}${terms && `${terms}を含めた`}検針票の単価は、${is(net)}`;
}

const ja: typeof en = {
  slipPrice: "検針票の単価",
  slipShort: "検針票",
  change: "前月差",
  changeOf: (change) => `前月差 ${change}`,
  slipIs: (price, change) => `検針票の単価 ${price}${change ? `（${moveJa(change)}）` : ""}`,
  slipDifference: (difference, move) => `検針票の単価の差 ${difference}（${move}）`,
  lastChange: (line, month, change) => `${line}（${JA.billOf(month)}は${moveJa(change)}）`,
  changes: (line, span) => `${line}（前月差 ${span}）`,
  script: scriptJa,
};

/** The price on the slip (燃料費等調整単価), as it stands beside the formula's. */
export const slipPriceText: Record<Language, typeof en> = { en, ja };
