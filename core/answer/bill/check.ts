import type { BillRequest } from "../../bill/request.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { billWords } from "../../parse/bill-words.js";
import { checkBill, type Check } from "../../report/check.js";
import { KWH_SLIP } from "../../report/check/changes.js";
import type { Catalogue } from "../../text/catalogue.js";
import { marked, priced, pricedView, type Answer, type Answering } from "../answer.js";
import type { Block } from "../view.js";
import { billSubject, lineBlocks } from "./bill-lines.js";
import { comparisons } from "./bill.js";
import { explanationBlocks, explanationResults } from "./check-explanations.js";
import type { CheckResult } from "./check-result.js";

export { describeExplanation } from "./check-explanations.js";

/** What to say of a gap, beyond its explanations. */
export function verdictsOn(t: Catalogue, { gap, withinRange, explanations }: Check): string[] {
  if (gap === 0) return [];
  if (withinRange) return [t.answers.withinRange];
  const [first] = explanations;
  if (!first) return [t.answers.unexplained(KWH_SLIP)];
  return first.changes.length > 1 ? [t.answers.twoChanges] : [];
}

export function checkAnswer(answering: Answering, request: BillRequest, quoted: number): Answer<CheckResult> {
  const { book, t } = answering;
  const check = checkBill(book, request, quoted);
  const { bill, gap } = check;
  const explanations = explanationResults(t, check.explanations);
  const quotedText = t.yen(t.whole(quoted));
  const blocks: Block[] = explanationBlocks(t, explanations);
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
