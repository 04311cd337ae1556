import type { BillRequest } from "../../bill/request.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { NO_CONTRACT } from "../../domain/contract.js";
import { billWords } from "../../parse/spell/bill-words.js";
import { checkAnyContract } from "../../report/check/any-contract.js";
import { withPlanLines } from "../../report/check/plan-lines.js";
import type { Slip } from "../../report/check/slip.js";
import { aboutIf } from "../../text/estimates.js";
import { type Answer, type AnswerContext, priced } from "../answer.js";
import { pricedView } from "../priced-view.js";
import { billSubject, lineBlocks } from "./bill-lines.js";
import { describeExplanation, explanationBlocks, explanationResults } from "./check-explanations.js";
import { linesAnswer } from "./check-lines.js";
import type { CheckResult } from "./check-result.js";
import { withRestOfSlip } from "./slip-rest.js";
import { slipText } from "./slip-text.js";

/** A check of a total whose contract is not known. `requests` has one for each kind that the caller may have. */
export function anyContractAnswer(
  context: AnswerContext,
  candidates: readonly BillRequest[],
  quoted: number,
  given: Slip = {},
): Answer<CheckResult> {
  const { book, t } = context;
  const requests = candidates.map((request) => withPlanLines(book, request, given).request);
  const { bill, explanations: found } = checkAnyContract(book, requests, quoted);
  const { slip } = withPlanLines(book, bill.request, given);
  const asked = { ...(requests[0] ?? bill.request), contract: NO_CONTRACT };
  const [best] = found;
  const explanations = explanationResults(t, found);
  const { lines, blocks, differences } = linesAnswer(t, bill, slip);
  const quotedText = t.yen(t.whole(quoted));
  const verdicts = [
    slipText[t.language].contractNotGiven,
    ...(best ? [] : [slipText[t.language].nearestBill(aboutIf(t, t.yen(t.whole(bill.total)), isEstimated(bill)))]),
    ...(best?.changes.some((id) => id !== "contract" && id !== "debit") ? [t.answers.twoChanges] : []),
    ...differences,
  ];
  const view = pricedView(context, asked, bill, {
    figure: best
      ? slipText[t.language].fitsContract(quotedText, describeExplanation(t, { ...best, fit: "exact" }))
      : slipText[t.language].fitsNoContract(quotedText),
    subject: billSubject(t, bill),
    blocks: [...explanationBlocks(t, explanations), ...blocks, ...lineBlocks(t, bill)],
  });
  view.cautions.unshift(...verdicts);
  // Without a contract there is no total of ours, so the bill's range is left out too.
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
  return withRestOfSlip<CheckResult>(t, { result, view, words: `${billWords(asked)} ${quoted}yen` }, slip);
}
