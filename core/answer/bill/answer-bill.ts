import type { BillQuestion } from "../../parse/question/bill-question.js";
import type { Answer, Answering } from "../answer.js";
import { billAnswer } from "./bill.js";
import { areaBillsAnswer, monthlyBillsAnswer } from "./bills.js";
import { anyContractAnswer } from "./check-any-contract.js";
import { checkAnswer } from "./check.js";
import { compareAnswer } from "./compare.js";
import { kwhAnswer } from "./find-kwh.js";
import { plansAnswer } from "./plans.js";
export function answerBill(answering: Answering, question: BillQuestion): Answer {
  switch (question.kind) {
    case "bill":
      return billAnswer(answering, question.request);
    case "compare":
      return compareAnswer(answering, question.request, question.other);
    case "check":
      return checkAnswer(answering, question.request, question.quoted);
    case "check-lines":
      return checkAnswer(answering, question.request, question.quoted, question.lines);
    case "check-any-contract":
      return anyContractAnswer(answering, question.requests, question.quoted, question.lines);
    case "months":
      return monthlyBillsAnswer(answering, question.requests);
    case "areas":
      return areaBillsAnswer(answering, question.request, question.requests);
    case "plans":
      return plansAnswer(answering, question.requests, { current: question.current });
    case "kwh":
      return kwhAnswer(answering, question.request, question.quoted);
  }
}
