import type { BillRequest } from "../../bill/request.js";
import { billWords } from "../../parse/spell/bill-words.js";
import { findKwh } from "../../report/find-kwh.js";
import { joinedByDots, priced, pricedView, type Answer, type AnswerContext } from "../answer.js";
import type {} from "../result.js";
import { billSubject, lineBlocks } from "./bill-lines.js";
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
  const kwhText = (value: number): string => `${t.whole(value)} kWh`;
  const quotedText = t.yen(t.whole(quoted));
  const found = highestKwh > kwh ? t.span(t.whole(kwh), kwhText(highestKwh)) : kwhText(kwh);
  const facts = nearest.map((near) => ({
    label: kwhText(near.request.kwh),
    value: t.yen(t.whole(near.total)),
    detail: t.signedWhole(near.total - quoted),
  }));
  const view = pricedView(context, request, certainty, kwhText, {
    figure: matches ? found : t.answers.noKwh(quotedText),
    subject: joinedByDots([billSubject(t, bill, false), quotedText]),
    blocks: matches ? lineBlocks(t, bill) : [{ type: "facts", title: t.answers.nearestTotals, facts }],
  });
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
