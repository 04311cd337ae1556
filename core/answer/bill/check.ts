import type { BillRequest } from "../../bill/request.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { contractWord } from "../../domain/contract.js";
import { billWords } from "../../parse/bill-words.js";
import { checkBill, KWH_SLIP, type Check, type Explanation } from "../../report/check.js";
import type { Catalogue } from "../../text/catalogue.js";
import { marked, priced, pricedView, type Answer, type Answering } from "../answer.js";
import type {} from "../result.js";
import type { Block } from "../view.js";
import { billSubject, lineBlocks } from "./bill-lines.js";
import { comparisons } from "./bill.js";
import type { CheckResult } from "./check-result.js";

export function describeExplanation(t: Catalogue, { id, request }: Explanation): string {
  const { explain } = t.answers;
  switch (id) {
    case "debit":
      return explain.debit(request.debit);
    case "month":
      return explain.month(request.month);
    case "contract":
      return explain.contract(contractWord(request.contract));
    case "cap":
      return explain.cap(Boolean(request.uncapped));
    case "kwh":
      return explain.kwh(request.kwh);
    case "dates":
      return explain.dates(request.period ? t.period(request.period) : "");
  }
}

/** What to say of a gap, beyond its explanations. */
export function verdictsOn(t: Catalogue, { gap, withinRange, explanations }: Check): string[] {
  if (gap === 0) return [];
  return [
    ...(withinRange ? [t.answers.withinRange] : []),
    ...(explanations.length === 0 ? [t.answers.unexplained(KWH_SLIP)] : []),
  ];
}

export function checkAnswer(answering: Answering, request: BillRequest, quoted: number): Answer<CheckResult> {
  const { book, t } = answering;
  const check = checkBill(book, request, quoted);
  const { bill, gap } = check;
  const explanations = check.explanations.map((explanation) => ({
    id: explanation.id,
    description: describeExplanation(t, explanation),
    command: `${t.commands.bill} ${billWords(explanation.request)}`,
  }));
  const quotedText = t.yen(t.whole(quoted));
  const blocks: Block[] = [];
  if (explanations.length > 0) {
    const commands = explanations.map(({ description, command }) => ({ label: description, command }));
    blocks.push({ type: "commands", title: t.answers.explanations, commands });
  }
  const calculated = { label: t.answers.calculated, value: marked(t.yen(t.whole(bill.total)), isEstimated(bill)) };
  blocks.push(
    { type: "facts", facts: [{ label: t.answers.quotedTotal, value: quotedText }, calculated] },
    ...lineBlocks(t, bill),
  );
  const view = pricedView(answering, request, bill, t.whole, {
    figure: gap === 0 ? t.answers.matches(quotedText) : t.answers.mismatch(quotedText, gap),
    subject: billSubject(t, bill),
    blocks,
    followUps: comparisons(t, billWords(request), request.month),
  });
  const verdicts = verdictsOn(t, check);
  view.cautions.unshift(...verdicts);
  const base = priced(answering, "check", request, bill, String);
  const result = {
    ...base,
    notes: [...base.notes, ...verdicts],
    total: String(bill.total),
    quoted: String(quoted),
    gap: String(gap),
    matches: gap === 0,
    withinRange: check.withinRange,
    explanations,
  };
  return { result, view, words: `${billWords(request)} ${quoted}yen` };
}
