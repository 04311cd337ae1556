import { priceBill } from "../../bill/bill.js";
import type { BillRequest } from "../../bill/request.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { GIVEN_PLAN } from "../../domain/given-prices.js";
import { billWords } from "../../parse/spell/bill-words.js";
import { joined } from "../../parse/spell/to-words.js";
import { type Check, checkBill } from "../../report/check.js";
import { KWH_TRIED_EITHER_WAY } from "../../report/check/changes.js";
import { withPlanLines } from "../../report/check/plan-lines.js";
import type { Slip } from "../../report/check/slip.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf, inYen } from "../../text/estimates.js";
import { givenPricesText } from "../../text/given-prices.js";
import { viewText } from "../../text/views.js";
import { type Answer, type AnswerContext, priced } from "../answer.js";
import { pricedView } from "../priced-view.js";
import { billSubject, lineBlocks } from "./bill-lines.js";
import { billAnswer } from "./bill.js";
import { explanationBlocks, explanationResults } from "./check-explanations.js";
import { linesAnswer } from "./check-lines.js";
import type { CheckResult } from "./check-result.js";
import { comparisons } from "./comparisons.js";
import type { BillResult } from "./results.js";
import { unconfirmed, unpricedVerdicts, withRestOfSlip } from "./slip-rest.js";
import { slipText } from "./slip-text.js";

export { describeExplanation } from "./check-explanations.js";

/** What to say of a gap, beyond its explanations. */
export function verdictsOn(t: Catalogue, { bill, gap, withinRange, explanations }: Check): string[] {
  if (gap === 0) return [];
  if (withinRange) return [t.answers.withinRange];
  const [first] = explanations;
  if (!first && bill.request.plan === GIVEN_PLAN) return [givenPricesText[t.language].unexplained];
  if (!first) return [t.answers.unexplained(KWH_TRIED_EITHER_WAY)];
  return first.changes.length > 1 ? [t.answers.twoChanges] : [];
}

function isExplainedBySlip({ explainingLines, explanations }: Check): boolean {
  return explainingLines.length > 0 && explanations[0]?.fit === "exact";
}

function headlineOf(t: Catalogue, check: Check | undefined, lineCount: number, differing: number): string {
  const ofLines =
    differing > 0 ? slipText[t.language].linesDiffer(differing) : slipText[t.language].linesMatch(lineCount);
  if (!check) return ofLines;
  const quoted = t.yen(t.whole(check.quoted));
  if (isExplainedBySlip(check)) return slipText[t.language].differsByUnpriced(quoted, check.gap);
  if (check.gap !== 0 && check.withinRange) return viewText[t.language].mayMatch(quoted);
  const gap = aboutIf(t, t.yen(t.whole(Math.abs(check.gap))), isEstimated(check.bill));
  if (check.gap !== 0) return viewText[t.language].mismatch(quoted, gap, check.gap > 0);
  return differing > 0 ? t.bracketed(t.answers.matches(quoted), ofLines) : t.answers.matches(quoted);
}

/** Checks a quoted total, the lines of a pasted slip, or both. A slip with neither is answered as a bill. */
export function checkAnswer(
  context: AnswerContext,
  asked: BillRequest,
  quoted: number | undefined,
  given: Slip = {},
): Answer<CheckResult> | Answer<BillResult> {
  const { book, t } = context;
  const { request, slip } = withPlanLines(book, asked, given);
  const check = quoted === undefined ? undefined : checkBill(book, request, quoted, slip.unknown);
  const bill = check?.bill ?? unconfirmed(priceBill(book, request), slip);
  if (!check && !slip.lines?.length) return withRestOfSlip(t, billAnswer(context, request, bill), slip);
  const explanations = explanationResults(t, check?.explanations ?? []);
  const { lines, blocks, differing, differences } = linesAnswer(
    t,
    bill,
    slip,
    check && isExplainedBySlip(check) ? quoted : undefined,
  );
  const facts = [
    ...(check ? [{ label: viewText[t.language].quotedTotal, value: t.yen(t.whole(check.quoted)) }] : []),
    { label: viewText[t.language].calculated, value: aboutIf(t, t.yen(t.whole(bill.total)), isEstimated(bill)) },
  ];
  const view = pricedView(context, request, bill, {
    figure: headlineOf(t, check, lines?.length ?? 0, differing),
    restsOn: inYen(bill.total),
    subject: billSubject(t, bill),
    blocks: [...explanationBlocks(t, explanations), { type: "facts", facts }, ...blocks, ...lineBlocks(t, bill)],
    followUps: comparisons(t, bill, billWords(request)),
  });
  const verdicts = [...differences, ...(check ? [...unpricedVerdicts(t, slip, check), ...verdictsOn(t, check)] : [])];
  view.cautions.unshift(...verdicts);
  const base = priced(context, "check", request, bill, String);
  const result = {
    ...base,
    notes: [...base.notes, ...verdicts],
    total: String(bill.total),
    quoted: check ? String(check.quoted) : null,
    gap: check ? String(check.gap) : null,
    matches: check ? check.gap === 0 : differing === 0,
    withinRange: check?.withinRange ?? false,
    explanations,
    lines,
  };
  const words = joined([billWords(request), quoted !== undefined && `${quoted}yen`]);
  return withRestOfSlip<CheckResult>(t, { result, view, words }, slip, check?.explainingLines);
}
