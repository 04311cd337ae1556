import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";

/** Two bills of one month, each named by what sets it apart. */
interface Choice {
  name: string;
  otherName: string;
  /** The first less the other, in yen. */
  difference: number;
  estimated: boolean;
  /** They differ in their use alone. */
  isUse: boolean;
}

const openingEn = (estimated: boolean, sentence: string): string =>
  estimated ? `By our estimate, ${sentence}` : sentence.charAt(0).toUpperCase() + sentence.slice(1);

const en = {
  changeScript: ({ name, otherName, difference, estimated, isUse }: Choice): string => {
    const change =
      difference === 0
        ? "the same"
        : `${EN.whole(Math.abs(difference))} yen ${difference > 0 ? "higher" : "lower"} a month`;
    return openingEn(
      estimated,
      `if you ${isUse ? "use" : "change to"} ${name} in place of ${otherName}, your bill is ${change}.`,
    );
  },
  choiceScript: ({ name, otherName, difference, estimated }: Choice): string => {
    if (difference === 0) return openingEn(estimated, `the bill is the same with ${name} as with ${otherName}.`);
    const [cheaper, dearer] = difference < 0 ? [name, otherName] : [otherName, name];
    return openingEn(
      estimated,
      `the bill is ${EN.whole(Math.abs(difference))} yen lower a month with ${cheaper} than with ${dearer}.`,
    );
  },
  changeSides: ["Before the change", "After the change"] as readonly [string, string],
  areaCalled: (area: string): string => `the ${area} area`,
  debitCalled: (debit: boolean): string => (debit ? "direct debit" : "no direct debit"),
};

const openingJa = (estimated: boolean): string => (estimated ? "概算ではございますが、" : "");

const ja: typeof en = {
  changeScript: ({ name, difference, estimated, isUse }) => {
    const change =
      difference === 0
        ? "料金は変わりません"
        : `月に${JA.whole(Math.abs(difference))}円${difference > 0 ? "高く" : "お安く"}なります`;
    const condition = isUse ? `ご使用量が${name}になりま` : `${name}に変更されま`;
    return `${openingJa(estimated)}${condition}${difference === 0 ? "しても" : "すと"}、${change}。`;
  },
  choiceScript: ({ name, otherName, difference, estimated }) => {
    const verdict =
      difference === 0
        ? "料金は同額でございます"
        : `${difference < 0 ? name : otherName}のほうが月に${JA.whole(Math.abs(difference))}円お安くなります`;
    return `${openingJa(estimated)}${name}と${otherName}では、${verdict}。`;
  },
  changeSides: ["変更前", "変更後"],
  areaCalled: (area) => `${area}エリア`,
  debitCalled: (debit) => (debit ? "口座振替" : "口座振替以外のお支払い"),
};

/** What staff read out about a change that a customer is thinking of, or a choice between two. */
export const choiceScriptText: Record<Language, typeof en> = { en, ja };
