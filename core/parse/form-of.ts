import { contractWord } from "../domain/contract.js";
import { optionWords, otherBillWords } from "./bill-words.js";
import type { Form } from "./form.js";
import { flatDetailWords, supplyWords } from "./price-words.js";
import type { Question } from "./question.js";
import { joined } from "./to-words.js";

type Asked<Kind extends Question["kind"]> = Question & { kind: Kind };

function priceForm(question: Asked<"unit-price" | "all" | "flat-rate" | "trend" | "notice">): Partial<Form> {
  const { area, month } = question.query;
  if (question.kind === "notice") return { kind: "notice", area, month };
  const detail = question.kind === "flat-rate" ? flatDetailWords(question.contract) : question.kind === "all" && "all";
  const supply = joined([detail, supplyWords(question.query)]);
  if (question.kind === "trend") return { kind: "trend", area, firstMonth: month, month: question.last, supply };
  return { kind: "unit-price", area, month, supply };
}

function billForm(question: Asked<"bill" | "check" | "kwh">): Partial<Form> {
  const { request } = question;
  const { area, month, debit, period } = request;
  return {
    kind: "bill",
    area,
    month,
    debit,
    contract: contractWord(request.contract),
    kwh: question.kind === "kwh" ? "" : String(question.request.kwh),
    firstDay: period?.first ?? "",
    lastDay: period?.last ?? "",
    options: optionWords({ ...request, debit: true, period: undefined }),
    quoted: "quoted" in question ? String(question.quoted) : "",
  };
}

function compareForm({ request, other }: Asked<"compare">): Partial<Form> {
  const otherWords = otherBillWords(request, other);
  return {
    ...billForm({ kind: "bill", request: { ...request, period: undefined } }),
    kind: "compare",
    options: joined([optionWords({ ...request, debit: true }), otherWords && `vs ${otherWords}`]),
    otherMonth: other.month,
    otherKwh: other.kwh === request.kwh ? "" : String(other.kwh),
  };
}

function fieldsOf(question: Question): Partial<Form> {
  switch (question.kind) {
    case "unit-price":
    case "all":
    case "flat-rate":
    case "trend":
    case "notice":
      return priceForm(question);
    case "bill":
    case "check":
    case "kwh":
      return billForm(question);
    case "compare":
      return compareForm(question);
    default:
      return {};
  }
}

/** The fields that show a question which came as a command. One that no form asks leaves them as they are. */
export function formOf(question: Question): Partial<Form> {
  return { ...fieldsOf(question), exact: "exact" in question && question.exact === true };
}
