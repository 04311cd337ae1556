import type {} from "../answer/ask.js";
import { contractWord } from "../domain/contract.js";
import { flatSizeWord } from "../fuel/flat-rate.js";
import { optionWords, otherBillWords } from "../parse/bill-words.js";
import { supplyWords } from "../parse/price-words.js";
import type { Question } from "../parse/question.js";
import type { Value } from "./cells.js";

type Call = [name: string, ...values: Value[]];

function callFor(question: Question): Call {
  if ("query" in question) {
    const { month, area } = question.query;
    const supply = supplyWords(question.query);
    switch (question.kind) {
      case "unit-price":
        return ["FUELADJ", month, area, supply];
      case "all":
        return ["FUELADJ.ALL", month, supply];
      case "notice":
        return ["FUELADJ.NOTICE", month, area];
      case "trend":
        return ["FUELADJ.TREND", month, question.last, area, supply];
      case "flat-rate": {
        const { kind, count, days = "" } = question.contract;
        return ["FUELADJ.FLAT", month, `${kind} ${supply}`.trim(), flatSizeWord(question.contract), count, days, area];
      }
    }
  }
  const { month, area } = question.request;
  const [contract, options] = [contractWord(question.request.contract), optionWords(question.request)];
  switch (question.kind) {
    case "bill":
      return ["ELECBILL", contract, question.request.kwh, month, area, options];
    case "check":
      return ["ELECBILL.CHECK", contract, question.request.kwh, month, question.quoted, area, options];
    case "kwh":
      return ["ELECBILL.KWH", contract, question.quoted, month, area, options];
    case "compare": {
      const { request, other } = question;
      const otherWords = otherBillWords(request, other);
      const both = otherWords ? `${options} vs ${otherWords}`.trim() : options;
      return ["ELECBILL.COMPARE", contract, request.kwh, month, other.kwh, other.month, area, both];
    }
  }
}

/** The formula that asks a question in Excel. It is spelled from the parsed question, never from typed text. */
export function formulaFor(question: Question, prefix = ""): string {
  const [name, ...values] = callFor(question);
  const needed = values.slice(0, values.findLastIndex((value) => value !== "") + 1);
  return `=${prefix}${name}(${needed.map((value) => (typeof value === "number" ? value : `"${value}"`)).join(", ")})`;
}
