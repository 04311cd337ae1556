import { billQuestion } from "../parse/question/bill-question.js";
import { fuelQuestion } from "../parse/question/fuel-question.js";
import type { Command } from "../parse/question/question.js";
import { answerBill } from "./bill/answer-bill.js";
import type { AnswerForMonth } from "./choose-month.js";
import { answerPrice } from "./price/answer-price.js";

/** What each command makes of its words. */
export const ANSWER_BY_COMMAND: Record<Command, AnswerForMonth> = {
  bill: (context, words, area, month) => {
    const question = billQuestion(context.book, words, area, month);
    return Object.assign(answerBill(context, question), { question });
  },
  fuel: (context, words, area, month) => {
    const question = fuelQuestion(words, area, month);
    return Object.assign(answerPrice(context, question), { question });
  },
};
