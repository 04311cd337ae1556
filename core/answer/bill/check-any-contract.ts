import type { BillRequest } from "../../bill/request.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { NO_CONTRACT } from "../../domain/contract.js";
import { checkAnyContract } from "../../report/check/any-contract.js";
import type { PrintedLine } from "../../report/check/slip-lines.js";
import { priced, pricedView, withEstimateSign, type Answer, type AnswerContext } from "../answer.js";
import { billSubject, lineBlocks } from "./bill-lines.js";
import { describeExplanation, explanationBlocks, explanationResults } from "./check-explanations.js";
import { checkWords, linesAnswer } from "./check-lines.js";
import type { CheckResult } from "./check-result.js";
import { slipText } from "./slip-text.js";

/** A check of a total whose contract is not known. `requests` has one for each kind that the caller may have. */
export function anyContractAnswer(
  context: AnswerContext,
  requests: readonly BillRequest[],
  quoted: number,
  printed: readonly PrintedLine[] = [],
): Answer<CheckResult> {
  const { book, t } = context;
  const { bill, explanations: found } = checkAnyContract(book, requests, quoted);
  const asked = { ...(requests[0] ?? bill.request), contract: NO_CONTRACT };
  const [best] = found;
  const explanations = explanationResults(t, found);
  const { lines, blocks, differences } = linesAnswer(t, bill, printed);
  const quotedText = t.yen(t.whole(quoted));
  const verdicts = [
    slipText[t.language].contractNotGiven,
    ...(best
      ? []
      : [slipText[t.language].nearestBill(withEstimateSign(t.yen(t.whole(bill.total)), isEstimated(bill)))]),
    ...(best?.changes.some((id) => id !== "contract" && id !== "debit") ? [t.answers.twoChanges] : []),
    ...differences,
  ];
  const view = pricedView(context, asked, bill, t.whole, {
    figure: best
      ? slipText[t.language].fitsContract(quotedText, describeExplanation(t, { ...best, fit: "exact" }))
      : slipText[t.language].fitsNoContract(quotedText),
    subject: billSubject(t, bill),
    blocks: [...explanationBlocks(t, explanations), ...blocks, ...lineBlocks(t, bill)],
  });
  view.cautions.unshift(...verdicts);
  // With no total there is no range of one.
  const base = priced(context, "check", asked, { doubts: bill.doubts, remarks: bill.remarks }, String);
  const result = {
    ...base,
    notes: [...base.notes, ...verdicts],
    total: null,
    quoted: String(quoted),
    gap: null,
    matches: false,
    withinRange: false,
    explanations,
    lines,
  };
  return { result, view, words: checkWords(asked, quoted, printed) };
}
