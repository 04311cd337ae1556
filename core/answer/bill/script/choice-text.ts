import { EN, JA } from "../../../text/basics.js";
import type { Language } from "../../../text/language.js";
import { directionOf, type SpokenYen, sizeText } from "./spoken-yen.js";

/** Two bills of one month, each named by what sets it apart. */
interface Choice {
  name: string;
  otherName: string;
  /** The first less the other. */
  gap: SpokenYen;
  /** They differ in their use alone. */
  isUse: boolean;
}

const en = {
  change: ({ name, otherName, gap, isUse }: Choice): string => {
    const direction = directionOf(gap);
    const change = direction ? `${sizeText(EN, gap)} ${direction > 0 ? "higher" : "lower"} a month` : "the same";
    return `if you ${isUse ? "use" : "change to"} ${name} in place of ${otherName}, your bill is ${change}.`;
  },
  choice: ({ name, otherName, gap }: Choice): string => {
    if (!directionOf(gap)) return `the bill is the same with ${name} as with ${otherName}.`;
    const [cheaper, dearer] = gap.low < 0 ? [name, otherName] : [otherName, name];
    return `the bill is ${sizeText(EN, gap)} lower a month with ${cheaper} than with ${dearer}.`;
  },
  eitherWay: ({ name, otherName, gap }: Choice): string =>
    `the bill with ${name} is between ${EN.whole(-gap.low)} yen lower and ${EN.whole(gap.high)} yen higher than with ${otherName}.`,
  areaCalled: (area: string): string => `the ${area} area`,
  debitCalled: (debit: boolean): string => (debit ? "direct debit" : "no direct debit"),
};

const ja: typeof en = {
  change: ({ name, gap, isUse }) => {
    const direction = directionOf(gap);
    const condition = isUse ? `ご使用量が${name}になりま` : `${name}に変更されま`;
    if (!direction) return `${condition}しても、料金は変わりません。`;
    return `${condition}すと、月に${sizeText(JA, gap)}${direction > 0 ? "高く" : "お安く"}なります。`;
  },
  choice: ({ name, otherName, gap }) => {
    const verdict = directionOf(gap)
      ? `${gap.low < 0 ? name : otherName}のほうが月に${sizeText(JA, gap)}お安くなります`
      : "料金は同額でございます";
    return `${name}と${otherName}では、${verdict}。`;
  },
  eitherWay: ({ name, otherName, gap }) =>
    `${name}の料金は、${otherName}と比べて、${JA.whole(-gap.low)}円安い場合から${JA.whole(gap.high)}円高い場合まで幅がございます。`,
  areaCalled: (area) => `${area}エリア`,
  debitCalled: (debit) => (debit ? "口座振替" : "口座振替以外のお支払い"),
};

/** What staff read out about a change that a customer is thinking of, or a choice between two. */
export const choiceText: Record<Language, typeof en> = { en, ja };
