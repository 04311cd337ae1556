import type { Bill } from "../../bill/bill.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { toDecimalText } from "../../domain/money/millis.js";
import { agrees, amountAgrees, checkLines, type LineCheck } from "../../report/check/slip-lines.js";
import type { PrintedLineId, Slip } from "../../report/check/slip.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf } from "../../text/estimates.js";
import { viewText } from "../../text/views.js";
import type { Block } from "../view.js";
import { lineLabel } from "./bill-lines.js";
import type { CheckResult } from "./check-result.js";
import { slipText } from "./slip-text.js";

export interface LinesAnswer {
  lines: CheckResult["lines"];
  blocks: Block[];
  /** How many lines differ, and the sentences that say how. */
  differing: number;
  differences: string[];
}

function labelOf(t: Catalogue, { id, name: planName, includes }: LineCheck, bill: Bill): string {
  const name = (line: PrintedLineId): string => {
    if (line === "energy" || line === "net-fuel" || line === "subtotal" || line === "tax")
      return slipText[t.language].printedLines[line];
    if (line === "fee" || line === "discount") return lineLabel(t, { id: line, name: planName }, bill);
    const tier = Number(/^tier(\d+)$/.exec(line)?.[1]) || undefined;
    const band = /^band-(.+)$/.exec(line)?.[1];
    const bandName = bill.lines.find((own) => own.band === band)?.name;
    return lineLabel(t, bill.lines.find((own) => own.id === line) ?? { id: line, tier, band, name: bandName }, bill);
  };
  return includes.length === 0 || id === "net-fuel"
    ? name(id)
    : slipText[t.language].including(name(id), t.list(includes.map(name)));
}

function differencesOf(t: Catalogue, check: LineCheck, label: string): string[] {
  const { otherKwh: kwh, otherRate: rate } = check;
  const text = slipText[t.language];
  return [
    ...(amountAgrees(check) ? [] : [text.lineDiffers(label, check.amount - check.calculated)]),
    ...(kwh ? [text.kwhDiffers(label, kwh.printed, kwh.calculated)] : []),
    ...(rate ? [text.rateDiffers(label, rate.printed, rate.calculated)] : []),
  ];
}

function lineResult(check: LineCheck): NonNullable<CheckResult["lines"]>[number] {
  const { id, name, otherKwh: kwh, otherRate: rate } = check;
  return {
    id,
    ...(name && { name }),
    quoted: toDecimalText(check.amount),
    calculated: toDecimalText(check.calculated),
    matches: agrees(check),
    ...(kwh && { kwh: { quoted: String(kwh.printed), calculated: String(kwh.calculated) } }),
    ...(rate && { rate: { quoted: toDecimalText(rate.printed), calculated: toDecimalText(rate.calculated) } }),
  };
}

/** A pasted slip's lines beside ours, one by one. `total` is the one whose tax the slip prints. */
export function linesAnswer(t: Catalogue, bill: Bill, { lines: printed = [] }: Slip, total?: number): LinesAnswer {
  if (printed.length === 0) return { lines: undefined, blocks: [], differing: 0, differences: [] };
  const { slipLines: title, onSlip: onSlipHeading, lineMatches, workingDiffers } = slipText[t.language];
  const checks = checkLines(bill, printed, total);
  const rows = checks.map((check): [string, string, string, string] => [
    labelOf(t, check, bill),
    t.sen(check.amount),
    aboutIf(t, t.sen(check.calculated), isEstimated(bill) && !agrees(check)),
    agrees(check) ? lineMatches : amountAgrees(check) ? workingDiffers : t.signed(check.amount - check.calculated),
  ]);
  const facts = rows.map(([label, onSlip, calculated, verdict]) => ({
    label,
    value: onSlip,
    detail:
      verdict === lineMatches ? verdict : t.bracketed(t.headed(viewText[t.language].calculated, calculated), verdict),
  }));
  const columns = [t.answers.item, onSlipHeading, viewText[t.language].calculated, t.names.figures.difference];
  return {
    lines: checks.map(lineResult),
    blocks: [{ type: "table", title, columns, labelColumns: 1, rows, digest: { type: "facts", title, facts } }],
    differing: checks.filter((check) => !agrees(check)).length,
    differences: checks.flatMap((check) => differencesOf(t, check, labelOf(t, check, bill))),
  };
}
