import type { BillRequest } from "../../bill/request.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { billWords } from "../../parse/spell/bill-words.js";
import { findKwh } from "../../report/find-kwh.js";
import { aboutIf, type Amount } from "../../text/estimates.js";
import { viewText } from "../../text/views.js";
import { type Answer, type AnswerContext, joinedByDots, priced } from "../answer.js";
import { pricedView } from "../priced-view.js";
import { billSubject, lineBlocks, totalText } from "./bill-lines.js";
import type { KwhResult } from "./results.js";

export function kwhAnswer(
  context: AnswerContext,
  request: Omit<BillRequest, "kwh">,
  quoted: number,
): Answer<KwhResult> {
  const { book, t } = context;
  const { bill, matches, highestKwh, nearest, range } = findKwh(book, request, quoted);
  const { kwh } = bill.request;
  const certainty = { doubts: bill.doubts, remarks: bill.remarks, range };
  const kwhText = (value: number): string => t.withUnit(t.whole(value), "kWh");
  const quotedText = t.yen(t.whole(quoted));
  const found: Amount | string =
    highestKwh > kwh && !bill.range
      ? aboutIf(t, t.span(t.whole(kwh), kwhText(highestKwh)), isEstimated(bill))
      : { value: kwh, as: "whole", unit: "use" };
  // The margin takes in every use that gives the total.
  const margin = bill.range && { low: range?.low ?? kwh, high: Math.max(range?.high ?? kwh, highestKwh) };
  const facts = nearest.map((near) => ({
    label: kwhText(near.request.kwh),
    value: totalText(t, near),
    detail: (near.total < quoted ? viewText[t.language].lowerBy : viewText[t.language].higherBy)(
      t.yen(t.whole(Math.abs(near.total - quoted))),
    ),
  }));
  const view = pricedView(
    context,
    request,
    { ...certainty, range: margin },
    {
      figure: matches ? found : t.answers.noKwh(quotedText),
      subject: joinedByDots([billSubject(t, bill, false), quotedText]),
      blocks: matches ? lineBlocks(t, bill) : [{ type: "facts", title: viewText[t.language].nearestTotals, facts }],
    },
  );
  const result = {
    ...priced(context, "kwh", request, certainty, String),
    plan: request.plan,
    kwh: String(kwh),
    highestKwh: String(highestKwh),
    total: String(bill.total),
    matches,
    nearest: nearest.map((near) => ({ kwh: String(near.request.kwh), total: String(near.total) })),
  };
  return { result, view, words: `${billWords(request)} ${quoted}yen` };
}
