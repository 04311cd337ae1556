import { LIMITS } from "../domain/limits.js";
import { Refusal, unlessRefused } from "../domain/refusal.js";
import { plainWords } from "../parse/read/plain-words.js";
import { billQuestion } from "../parse/question/bill-question.js";
import { languageOf } from "../parse/read/normalize.js";
import type { Words } from "../parse/read/words.js";
import { catalogueFor } from "../text/catalogue.js";
import { billAnswer } from "./bill/bill.js";
import { type Answered, type AnswerForMonth, pricedAnswer } from "./choose-month.js";
import type { Context } from "./context.js";

// One bill in plain words, such as `30A 250kWh 2026-01`, needs no sentence grammar, slip reader or suggestions.
// This file imports none of them, so that the terminal can load them only for the questions that do.

const answerOneBill: AnswerForMonth = (context, words, area, month) => {
  const question = billQuestion(context.book, words, area, month);
  if (question.kind !== "bill") throw new Refusal("bad-input", { code: "bad-input" });
  return Object.assign(billAnswer(context, question.request), { question });
};

/** The words of a text that `askPlainBill` may be able to answer. */
export function plainBillWords(text: string): Words | undefined {
  const words = text.length > LIMITS.commandLength ? undefined : unlessRefused(() => plainWords(text));
  return words?.meanings.kwh === undefined ? undefined : words;
}

/** The answer that `askCommand` would give. Nothing where it would refuse, since a refusal comes with suggestions. */
export function askPlainBill(text: string, words: Words, context: Context): Answered | undefined {
  const t = catalogueFor(languageOf(text) ?? context.language ?? "en", context.commands);
  return unlessRefused(() => pricedAnswer("bill", answerOneBill, words, context, t));
}
