import type { BillOptions } from "../bill/request.js";
import { contractWord, isRegulated } from "../domain/contract.js";
import { flatSizeWord } from "../fuel/flat-rate.js";
import type { UnitPriceQuery } from "../fuel/query.js";
import type { FactQuestion } from "../parse/question/fact-question.js";
import type { Question } from "../parse/question/question.js";
import { optionWords } from "../parse/spell/bill-words.js";
import { supplyWords } from "../parse/spell/price-words.js";
import { joined } from "../parse/spell/to-words.js";
import type { Value } from "./cells.js";

/** A list is a row of constants. */
type Literal = Value | Value[];
type Call = [name: string, ...values: Literal[]];

/** The functions give one month's rate or list, and no amount for a use. */
function factCall(
  { fact, query, plan, contract, otherContract, kwh, last }: FactQuestion,
  exact: string,
): Call | undefined {
  const { month, area } = query;
  if ((kwh ?? last ?? otherContract) !== undefined || fact.topic === "explain") return undefined;
  if (fact.topic === "surcharge") return ["SURCHARGE", month];
  if (fact.topic === "subsidy") return ["FUELADJ.SUBSIDY", month, area, supplyWords(query)];
  return [
    "ELECBILL.PRICES",
    contractWord(contract),
    month,
    area,
    joined([isRegulated(plan) ? plan : `plan=${plan}`, exact]),
  ];
}

/** Undefined for a question that no function answers. */
function callFor(question: Question): Call | undefined {
  const exact = "exact" in question && question.exact ? "exact" : "";
  const supplyOf = (query: UnitPriceQuery): string => joined([supplyWords(query), exact]);
  const optionsOf = (request: BillOptions): string => joined([optionWords(request), exact]);
  switch (question.kind) {
    case "unit-price": {
      const { query, kwh } = question;
      return kwh === undefined ? ["FUELADJ", query.month, query.area, supplyOf(query)] : undefined;
    }
    case "all":
      return ["FUELADJ.ALL", question.query.month, supplyOf(question.query)];
    case "notice":
      return ["FUELADJ.NOTICE", question.query.month, question.query.area, exact];
    case "trend": {
      const { query, last } = question;
      return ["FUELADJ.TREND", query.month, last, query.area, supplyOf(query)];
    }
    case "flat-rate": {
      const { query, contract } = question;
      const { kind, count, days = "" } = contract;
      return [
        "FUELADJ.FLAT",
        query.month,
        joined([kind, supplyOf(query)]),
        flatSizeWord(contract),
        count,
        days,
        query.area,
      ];
    }
    case "bill": {
      const { plan, bands, ...rest } = question.request;
      const { contract, kwh, month, area } = rest;
      if (!bands) return ["ELECBILL", contractWord(contract), kwh, month, area, optionsOf(question.request)];
      const options = joined([area, optionsOf(rest)]);
      return ["ELECBILL.BANDS", plan, contractWord(contract), Object.keys(bands), Object.values(bands), month, options];
    }
    case "plans": {
      const { contract, kwh, month, area } = question.request;
      if (question.requests.length > 1) return undefined;
      const options = joined([optionsOf(question.request), question.allRetailers && "all-retailers"]);
      return ["ELECBILL.PLANS", contractWord(contract), kwh, month, area, options];
    }
    case "months": {
      const { contract, kwh, area } = question.request;
      const months = question.requests.map(({ month }) => month);
      return ["ELECBILL", contractWord(contract), kwh, months, area, optionsOf(question.request)];
    }
    case "check": {
      const { contract, kwh, month, area } = question.request;
      return ["ELECBILL.CHECK", contractWord(contract), kwh, month, question.quoted, area, optionsOf(question.request)];
    }
    case "kwh": {
      const { contract, month, area } = question.request;
      return ["ELECBILL.KWH", contractWord(contract), question.quoted, month, area, optionsOf(question.request)];
    }
    case "compare": {
      const { request, other, otherWords } = question;
      const { contract, kwh, month, area } = request;

      const options = joined([optionsOf(request), otherWords && `vs ${otherWords}`]);
      return ["ELECBILL.COMPARE", contractWord(contract), kwh, month, other.kwh, other.month, area, options];
    }
    case "fact":
      return factCall(question, exact);
    default:
      return undefined;
  }
}

function literal(value: Literal): string {
  if (Array.isArray(value)) return `{${value.map(literal).join(",")}}`;
  return typeof value === "number" ? String(value) : `"${value.replaceAll('"', '""')}"`;
}

/** The formula that asks a question in Excel, if any does. It is spelled from the parsed question, never from typed text. */
export function formulaFor(question: Question, prefix = ""): string | undefined {
  const call = callFor(question);
  if (!call) return undefined;
  const [name, ...values] = call;
  const needed = values.slice(0, values.findLastIndex((value) => value !== "") + 1);
  return `=${prefix}${name}(${needed.map(literal).join(", ")})`;
}
