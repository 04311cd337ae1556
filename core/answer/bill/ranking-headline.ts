import { endsOf, isEstimated } from "../../domain/certainty/certainty.js";
import type { RankedPlan, Ranking } from "../../report/ranking.js";
import type { Catalogue } from "../../text/catalogue.js";
import { figureText, inYen } from "../../text/estimates.js";
import type { Language } from "../../text/language.js";
import { joinedByDots } from "../answer.js";
import type { View } from "../view.js";
import { totalText } from "./bill-lines.js";
import { labelsOf } from "./ranking-blocks.js";

const en = {
  cheapest: (plan: string, total: string): string => `${plan} is cheapest: ${total}`,
  cheapestByEstimate: (plan: string, total: string): string => `${plan} looks cheapest: ${total}`,
  onlyPlan: (plan: string, total: string): string => `Only ${plan} could be priced: ${total}`,
  tie: (plans: string, total: string): string => `${plans} tie for cheapest: ${total}`,
  open: (plans: string): string => `Too close to call: ${plans}`,
  two: (one: string, other: string): string => `${one} and ${other}`,
  several: (first: string, others: number): string => `${first} and ${others} other plans`,
  totalOf: (plan: string, total: string): string => `${plan} is ${total}`,
  saves: (amount: string): string => `${amount} less than the current plan`,
  isCurrent: "the current plan",
  includesCurrent: "one of them is the current plan",
};

const ja: typeof en = {
  cheapest: (plan, total) => `${plan}が最安：${total}`,
  cheapestByEstimate: (plan, total) => `概算では${plan}が最安：${total}`,
  onlyPlan: (plan, total) => `計算できたのは${plan}のみ：${total}`,
  tie: (plans, total) => `${plans}が同額で最安：${total}`,
  open: (plans) => `最安の候補は${plans}`,
  two: (one, other) => `${one}と${other}`,
  several: (first, others) => `${first}ほか${others}プラン`,
  totalOf: (plan, total) => `${plan}は${total}`,
  saves: (amount) => `現在のプランより${amount}安い`,
  isCurrent: "現在のプランです",
  includesCurrent: "現在のプランを含みます",
};

const headlineText: Record<Language, typeof en> = { en, ja };

/** The plans that the ranges leave a chance of being the cheapest. */
function contendersOf({ ranked }: Ranking): RankedPlan[] {
  const lowestHighEnd = Math.min(...ranked.map((entry) => endsOf(entry).high));
  return ranked.filter((entry) => endsOf(entry).low <= lowestHighEnd);
}

/** Names the cheapest plan with its total and saving, or else the plans that could be. `first` has the lowest total. */
export function rankingHeadline(t: Catalogue, ranking: Ranking, first: RankedPlan): Pick<View, "figure" | "qualifier"> {
  const text = headlineText[t.language];
  const { ranked, current } = ranking;
  const labelOf = labelsOf(t, ranking);
  const [name, total] = [labelOf(first.plan), figureText(t, inYen(first.total), first)];
  if (ranked.length === 1) return { figure: text.onlyPlan(name, total), qualifier: "" };

  const contenders = contendersOf(ranking);
  const [, second, third] = contenders;
  const againstCurrent =
    current && contenders.includes(current)
      ? text[second ? "includesCurrent" : "isCurrent"]
      : first.saving && text.saves(totalText(t, first.saving));
  if (!second) {
    const isBounded = ranked.every((entry) => entry.range ?? !isEstimated(entry));
    return {
      figure: text[isBounded ? "cheapest" : "cheapestByEstimate"](name, total),
      qualifier: againstCurrent ?? "",
    };
  }
  const names = third ? text.several(name, contenders.length - 1) : text.two(name, labelOf(second.plan));
  return contenders.some(isEstimated)
    ? { figure: text.open(names), qualifier: joinedByDots([text.totalOf(name, total), againstCurrent]) }
    : { figure: text.tie(names, total), qualifier: againstCurrent ?? "" };
}
