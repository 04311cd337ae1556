import type { BillRequest } from "../../bill/request.js";
import { outlookOf } from "../../domain/certainty/outlook.js";
import { toDecimalText } from "../../domain/money/millis.js";
import type { OtherBill } from "../../parse/question/other-bill.js";
import { billWords } from "../../parse/spell/bill-words.js";
import { compareOnAnyReadingDay } from "../../report/reading-days.js";
import { type Answer, type AnswerContext, priced } from "../answer.js";
import { pricedView } from "../priced-view.js";
import { billSubject, totalText } from "./bill-lines.js";
import { byReadingDay, waterfall } from "./compare-blocks.js";
import { compareText } from "./compare-text.js";
import { comparisons } from "./comparisons.js";
import type { CompareResult } from "./results.js";
import { scriptFor } from "./script/script.js";

export function compareAnswer(
  context: AnswerContext,
  request: BillRequest,
  { other: otherRequest, otherWords, change }: OtherBill,
): Answer<CompareResult> {
  const { book, t } = context;
  const comparison = compareOnAnyReadingDay(book, request, otherRequest);
  const { bill, other, difference, causes } = comparison;
  const subject = { ...request, whatIf: request.whatIf ?? otherRequest.whatIf };
  // The view always shows the new bill against the old, whichever of them was said first.
  const shown = change === "after" ? compareOnAnyReadingDay(book, otherRequest, request) : comparison;
  const script = scriptFor(t, shown, change !== undefined);
  const text = compareText[t.language];
  // Without the reading day, the one figure is an end of the range, and no likelier than the rest.
  const spread = shown.open && shown.range;
  const labels = change ? text.changeSides : ([t.answers.otherBill, t.answers.thisBill] as const);
  const view = pricedView(context, subject, shown, {
    figure: spread
      ? t.yen(t.span(t.signedWhole(spread.low), t.signedWhole(spread.high)))
      : { value: shown.difference, as: "signedWhole", unit: "yen" },
    estimateLabel: spread && !outlookOf(shown) ? text.dependsOnReadingDay : undefined,
    subject: `${totalText(t, shown.other)} → ${totalText(t, shown.bill)}`,
    blocks: [
      { type: "script", title: t.answers.readOut, text: script },
      ...byReadingDay(t, shown),
      ...waterfall(t, shown, labels),
      {
        type: "facts",
        facts: [
          { label: labels[1], value: totalText(t, shown.bill), detail: billSubject(t, shown.bill) },
          { label: labels[0], value: totalText(t, shown.other), detail: billSubject(t, shown.other) },
        ],
      },
    ],
    followUps: comparisons(t, bill, billWords(request)),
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
