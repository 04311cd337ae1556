import { priceBill } from "../../bill/bill.js";
import type { BillRequest } from "../../bill/request.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { billWords } from "../../parse/spell/bill-words.js";
import { checkBill, type Check } from "../../report/check.js";
import { KWH_TRIED_EITHER_WAY } from "../../report/check/changes.js";
import type { PrintedLine } from "../../report/check/slip-lines.js";
import type { Catalogue } from "../../text/catalogue.js";
import { priced, pricedView, withEstimateSign, type Answer, type AnswerContext } from "../answer.js";
import { billSubject, lineBlocks } from "./bill-lines.js";
import { comparisons } from "./bill.js";
import { explanationBlocks, explanationResults } from "./check-explanations.js";
import { checkWords, linesAnswer } from "./check-lines.js";
import type { CheckResult } from "./check-result.js";
import { slipText } from "./slip-text.js";

export { describeExplanation } from "./check-explanations.js";

/** What to say of a gap, beyond its explanations. */
export function verdictsOn(t: Catalogue, { gap, withinRange, explanations }: Check): string[] {
  if (gap === 0) return [];
  if (withinRange) return [t.answers.withinRange];
  const [first] = explanations;
  if (!first) return [t.answers.unexplained(KWH_TRIED_EITHER_WAY)];
  return first.changes.length > 1 ? [t.answers.twoChanges] : [];
}

function headlineOf(t: Catalogue, check: Check | undefined, lineCount: number, differing: number): string {
  const ofLines =
    differing > 0 ? slipText[t.language].linesDiffer(differing) : slipText[t.language].linesMatch(lineCount);
  if (!check) return ofLines;
  const quoted = t.yen(t.whole(check.quoted));
  if (check.gap !== 0) return t.answers.mismatch(quoted, check.gap);
  return differing > 0 ? t.bracketed(t.answers.matches(quoted), ofLines) : t.answers.matches(quoted);
}

/** Checks a quoted total, the lines of a pasted slip, or both. */
export function checkAnswer(
  context: AnswerContext,
  request: BillRequest,
  quoted: number | undefined,
  printed: readonly PrintedLine[] = [],
): Answer<CheckResult> {
  const { book, t } = context;
  const check = quoted === undefined ? undefined : checkBill(book, request, quoted);
  const bill = check?.bill ?? priceBill(book, request);
  const explanations = explanationResults(t, check?.explanations ?? []);
  const { lines, blocks, differences } = linesAnswer(t, bill, printed);
  const facts = [
    ...(check ? [{ label: t.answers.quotedTotal, value: t.yen(t.whole(check.quoted)) }] : []),
    { label: t.answers.calculated, value: withEstimateSign(t.yen(t.whole(bill.total)), isEstimated(bill)) },
  ];
  const view = pricedView(context, request, bill, t.whole, {
    figure: headlineOf(t, check, printed.length, differences.length),
    subject: billSubject(t, bill),
    blocks: [...explanationBlocks(t, explanations), { type: "facts", facts }, ...blocks, ...lineBlocks(t, bill)],
    followUps: comparisons(t, billWords(request), request.month),
  });
  const verdicts = [...differences, ...(check ? verdictsOn(t, check) : [])];
  view.cautions.unshift(...verdicts);
  const base = priced(context, "check", request, bill, String);
  const result = {
    ...base,
    notes: [...base.notes, ...verdicts],
    total: String(bill.total),
    quoted: check ? String(check.quoted) : null,
    gap: check ? String(check.gap) : null,
    matches: check ? check.gap === 0 : differences.length === 0,
    withinRange: check?.withinRange ?? false,
    explanations,
    lines,
  };
  return { result, view, words: checkWords(request, quoted, printed) };
}
