import type { Bill } from "../../bill/bill.js";
import type { BillRequest } from "../../bill/request.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { toDecimalText, toYenNumber, YEN } from "../../domain/money/millis.js";
import type { OtherBill } from "../../parse/question/other-bill.js";
import { billWords } from "../../parse/spell/bill-words.js";
import { compareBills, type Comparison } from "../../report/compare.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf } from "../../text/estimates.js";
import { type Answer, type AnswerContext, factWithSlipTerm, priced, pricedView } from "../answer.js";
import type { Waterfall, WaterfallStep } from "../view.js";
import { billSubject, totalText } from "./bill-lines.js";
import { comparisons } from "./bill.js";
import type { CompareResult } from "./results.js";
import { scriptFor } from "./script.js";

function waterfall(
  t: Catalogue,
  { bill, other, causes }: Comparison,
  [otherName, name]: readonly [string, string],
): Waterfall {
  const isOneMonth = bill.request.month === other.request.month;
  const totalStep = (side: Bill, label: string): WaterfallStep => ({
    label: isOneMonth ? label : t.billOf(side.request.month),
    from: 0,
    to: side.total,
    text: aboutIf(t, t.whole(side.total), isEstimated(side)),
    isTotal: true,
  });
  let level = other.total * YEN;
  const changes = causes.map(({ id, amount }): WaterfallStep => {
    const from = toYenNumber(level);
    level += amount;
    return { label: t.names.causes[id], from, to: toYenNumber(level), text: t.signed(amount), isTotal: false };
  });
  const facts = causes.map(({ id, amount }) => factWithSlipTerm(t, (u) => u.names.causes[id], t.signed(amount)));
  return {
    type: "waterfall",
    title: t.answers.causes,
    steps: [totalStep(other, otherName), ...changes, totalStep(bill, name)],
    digest: { type: "facts", title: t.answers.causes, facts },
  };
}

export function compareAnswer(
  context: AnswerContext,
  request: BillRequest,
  { other: otherRequest, otherWords, change }: OtherBill,
): Answer<CompareResult> {
  const { book, t } = context;
  const comparison = compareBills(book, request, otherRequest);
  const { bill, other, difference, causes } = comparison;
  const subject = { ...request, whatIf: request.whatIf ?? otherRequest.whatIf };
  // The view always shows the new bill against the old, whichever of them was said first.
  const shown = change === "after" ? compareBills(book, otherRequest, request) : comparison;
  const script = scriptFor(t, shown, change !== undefined);
  const labels = change ? t.answers.changeSides : ([t.answers.otherBill, t.answers.thisBill] as const);
  const view = pricedView(context, subject, shown, {
    figure: { value: shown.difference, as: "signedWhole", unit: "yen" },
    subject: `${totalText(t, shown.other)} → ${totalText(t, shown.bill)}`,
    blocks: [
      { type: "script", title: t.answers.readOut, text: script },
      ...(causes.length > 0 ? [waterfall(t, shown, labels)] : []),
      {
        type: "facts",
        facts: [
          { label: labels[1], value: totalText(t, shown.bill), detail: billSubject(t, shown.bill) },
          { label: labels[0], value: totalText(t, shown.other), detail: billSubject(t, shown.other) },
        ],
      },
    ],
    followUps: comparisons(t, billWords(request), request.month),
  });
  const result = {
    ...priced(context, "compare", subject, comparison, String),
    otherMonth: otherRequest.month,
    plan: request.plan,
    otherPlan: otherRequest.plan,
    total: String(bill.total),
    otherTotal: String(other.total),
    difference: String(difference),
    causes: causes.map(({ id, amount }) => ({ id, amount: toDecimalText(amount) })),
    script,
  };
  const words = `${billWords(request)} vs ${otherRequest.month} ${otherRequest.kwh}kWh ${otherWords}`.trim();
  return { result, view, words };
}
