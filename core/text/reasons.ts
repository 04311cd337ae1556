import type { Doubt, NotExact, Remark } from "../domain/certainty/certainty.js";
import type { Problem } from "../domain/refusal.js";
import type { Catalogue } from "./catalogue.js";
import { mergedText } from "./merged.js";
import type { CommandNames } from "./wording.js";

// The calculations give their reasons as data. Here they become sentences.

export function sentenceFor(t: Catalogue, wording: object, item: { code: string }): string {
  const word = (wording as Record<string, (item: unknown, commands: CommandNames) => string>)[item.code];
  if (!word) throw new Error(`The catalogue has no words for ${item.code}`);
  return word(item, t.commands);
}

/** The sentence of a doubt with a month or a day needs no heading, which would only double the month. */
function namesItsBill(doubt: Doubt): boolean {
  return "month" in doubt || "months" in doubt || "day" in doubt || "holds" in doubt;
}

export function wordDoubt(t: Catalogue, doubt: Doubt): string {
  const text = sentenceFor(t, t.doubts, doubt);
  return doubt.about && !namesItsBill(doubt) ? t.headed(t.billOf(doubt.about), text) : text;
}

function distinct<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}

/** Each reason once, however many months or bills share it. */
export function wordDoubts(t: Catalogue, doubts: readonly Doubt[]): string[] {
  if (doubts.length < 2) return doubts.map((doubt) => wordDoubt(t, doubt));
  const merged = mergedText[t.language];
  const months = distinct(doubts.flatMap((doubt) => (doubt.code === "estimated-prices" ? doubt.month : []))).sort();
  const days = distinct(doubts.flatMap((doubt) => (doubt.code === "split-without-dates" ? doubt.day : []))).sort();
  const reasons = new Map<string, string>();
  for (const doubt of doubts) {
    const sentence =
      doubt.code === "estimated-prices"
        ? merged.estimatedPrices(months)
        : doubt.code === "split-without-dates"
          ? merged.splitWithoutDates(days)
          : sentenceFor(t, t.doubts, doubt);
    // A reason is headed by its bill's month only while no other bill shares it.
    const worded = namesItsBill(doubt) ? sentence : wordDoubt(t, doubt);
    reasons.set(sentence, (reasons.get(sentence) ?? worded) === worded ? worded : sentence);
  }
  return [...reasons.values()];
}

export function wordRemarks(t: Catalogue, remarks: readonly Remark[]): string[] {
  const word = (remark: Remark): string => {
    if (remark.code === "left-out") return wordProblem(t, remark.problem);
    if (remark.code !== "debit-included") return sentenceFor(t, t.remarks, remark);
    const amounts = remarks.flatMap((each) => (each.code === "debit-included" ? each.amount : []));
    return mergedText[t.language].debitIncluded(distinct(amounts));
  };
  return distinct(remarks.map(word));
}

export function wordProblem(t: Catalogue, problem: Problem): string {
  if (problem.code === "not-exact") return t.answers.notExact(t.sentences(wordDoubts(t, (problem as NotExact).doubts)));
  return sentenceFor(t, t.problems, problem);
}
