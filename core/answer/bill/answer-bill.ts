import type { BillQuestion } from "../../parse/question/bill-question.js";
import type { Answer, AnswerContext } from "../answer.js";
import { billAnswer } from "./bill.js";
import { areaBillsAnswer, monthlyBillsAnswer } from "./bills.js";
import { anyContractAnswer } from "./check-any-contract.js";
import { checkAnswer } from "./check.js";
import { compareAnswer } from "./compare.js";
import { kwhAnswer } from "./find-kwh.js";
import { plansAnswer } from "./plans.js";
export function answerBill(context: AnswerContext, question: BillQuestion): Answer {
  switch (question.kind) {
    case "bill":
      return billAnswer(context, question.request);
    case "compare":
      return compareAnswer(context, question.request, question);
    case "check":
      return checkAnswer(context, question.request, question.quoted);
    case "check-lines":
      return checkAnswer(context, question.request, question.quoted, question);
    case "check-any-contract":
      return anyContractAnswer(context, question.requests, question.quoted, question);
    case "months":
      return monthlyBillsAnswer(context, question.requests);
    case "areas":
      return areaBillsAnswer(context, question.request, question.requests);
    case "plans":
      return plansAnswer(context, question.requests, question);
    case "kwh":
      return kwhAnswer(context, question.request, question.quoted);
  }
}
