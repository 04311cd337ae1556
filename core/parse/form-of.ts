import { contractWord } from "../domain/contract.js";
import { optionWords, otherBillWords } from "./bill-words.js";
import type { Form } from "./form.js";
import { flatDetailWords, supplyWords } from "./price-words.js";
import type { Question } from "./question.js";
import { joined } from "./to-words.js";

/** The fields that show a question which came as a command. */
export function formOf(question: Question): Partial<Form> {
  if ("query" in question) {
    const { area, month } = question.query;
    const supply = supplyWords(question.query);
    if (question.kind === "trend") return { kind: "trend", area, firstMonth: month, month: question.last, supply };
    if (question.kind === "notice") return { kind: "notice", area, month };
    const detail =
      question.kind === "flat-rate" ? flatDetailWords(question.contract) : question.kind === "all" && "all";
    return { kind: "unit-price", area, month, supply: joined([detail, supply]) };
  }
  const { request } = question;
  const { area, month, debit } = request;
  const kwh = question.kind === "kwh" ? "" : String(question.request.kwh);
  const shared = { area, month, debit, kwh, contract: contractWord(request.contract) };
  if (question.kind !== "compare") {
    const { first: firstDay = "", last: lastDay = "" } = request.period ?? {};
    const options = optionWords({ ...request, debit: true, period: undefined });
    return {
      ...shared,
      kind: "bill",
      firstDay,
      lastDay,
      options,
      quoted: "quoted" in question ? String(question.quoted) : "",
    };
  }
  const { other } = question;
  const otherWords = otherBillWords(question.request, other);
  return {
    ...shared,
    kind: "compare",
    firstDay: "",
    lastDay: "",
    options: joined([optionWords({ ...request, debit: true }), otherWords && `vs ${otherWords}`]),
    otherMonth: other.month,
    otherKwh: other.kwh === question.request.kwh ? "" : String(other.kwh),
  };
}
