import type { Doubt, NotExact, Remark } from "../domain/certainty/certainty.js";
import type { Problem } from "../domain/refusal.js";
import type { Catalogue } from "./catalogue.js";
import type { CommandNames } from "./wording.js";

// The calculations give their reasons as data. Here they become sentences.

export function sentenceFor(t: Catalogue, wording: object, item: { code: string }): string {
  const word = (wording as Record<string, (item: unknown, commands: CommandNames) => string>)[item.code];
  if (!word) throw new Error(`The catalogue has no words for ${item.code}`);
  return word(item, t.commands);
}

export function wordDoubt(t: Catalogue, doubt: Doubt): string {
  const text = sentenceFor(t, t.doubts, doubt);
  return doubt.about ? t.headed(t.month(doubt.about), text) : text;
}

export function wordDoubts(t: Catalogue, doubts: readonly Doubt[]): string[] {
  return [...new Set(doubts.map((doubt) => wordDoubt(t, doubt)))];
}

export function wordRemarks(t: Catalogue, remarks: readonly Remark[]): string[] {
  const word = (remark: Remark): string =>
    remark.code === "left-out" ? wordProblem(t, remark.problem) : sentenceFor(t, t.remarks, remark);
  return [...new Set(remarks.map(word))];
}

export function wordProblem(t: Catalogue, problem: Problem): string {
  if (problem.code === "not-exact") return t.answers.notExact(t.sentences(wordDoubts(t, (problem as NotExact).doubts)));
  return sentenceFor(t, t.problems, problem);
}
