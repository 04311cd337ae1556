import type { Bill } from "../../bill/bill.js";
import type { BillRequest } from "../../bill/request.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { toDecimalText } from "../../domain/money/millis.js";
import { billWords } from "../../parse/spell/bill-words.js";
import { joined } from "../../parse/spell/to-words.js";
import {
  agrees,
  checkLines,
  type LineCheck,
  type PrintedLine,
  type PrintedLineId,
} from "../../report/check/slip-lines.js";
import type { Catalogue } from "../../text/catalogue.js";
import { withEstimateSign } from "../answer.js";
import type { Block } from "../view.js";
import { lineLabel } from "./bill-lines.js";
import type { CheckResult } from "./check-result.js";
import { slipText } from "./slip-text.js";

export interface LinesAnswer {
  lines: CheckResult["lines"];
  blocks: Block[];
  /** A sentence for each line that differs. */
  differences: string[];
}

function labelOf(t: Catalogue, { id, includes }: LineCheck, bill: Bill): string {
  const name = (line: PrintedLineId): string => {
    if (line === "energy" || line === "net-fuel" || line === "tax") return slipText[t.language].printedLines[line];
    const tier = Number(/^tier(\d+)$/.exec(line)?.[1]) || undefined;
    return lineLabel(t, bill.lines.find((own) => own.id === line) ?? { id: line, tier }, bill);
  };
  return includes.length === 0 || id === "net-fuel"
    ? name(id)
    : slipText[t.language].including(name(id), t.list(includes.map(name)));
}

export function checkWords(request: BillRequest, quoted: number | undefined, printed: readonly PrintedLine[]): string {
  return joined([billWords(request), quoted !== undefined && `${quoted}yen`, ...printed.map(({ typed }) => typed)]);
}

/** A pasted slip's lines beside ours, one by one. */
export function linesAnswer(t: Catalogue, bill: Bill, printed: readonly PrintedLine[]): LinesAnswer {
  if (printed.length === 0) return { lines: undefined, blocks: [], differences: [] };
  const checks = checkLines(bill, printed);
  const rows = checks.map((check): [string, string, string, string] => [
    labelOf(t, check, bill),
    t.sen(check.amount),
    withEstimateSign(t.sen(check.calculated), isEstimated(bill) && !agrees(check)),
    agrees(check) ? slipText[t.language].lineMatches : t.signed(check.amount - check.calculated),
  ]);
  const facts = rows.map(([label, onSlip, calculated, verdict]) => ({
    label,
    value: onSlip,
    detail:
      verdict === slipText[t.language].lineMatches
        ? verdict
        : t.bracketed(t.headed(t.answers.calculated, calculated), verdict),
  }));
  const { slipLines: title, onSlip } = slipText[t.language];
  const columns = [t.answers.item, onSlip, t.answers.calculated, t.names.figures.difference];
  return {
    lines: checks.map((check) => ({
      id: check.id,
      quoted: toDecimalText(check.amount),
      calculated: toDecimalText(check.calculated),
      matches: agrees(check),
    })),
    blocks: [{ type: "table", title, columns, labelColumns: 1, rows, digest: { type: "facts", title, facts } }],
    differences: checks
      .filter((check) => !agrees(check))
      .map((check) => slipText[t.language].lineDiffers(labelOf(t, check, bill), check.amount - check.calculated)),
  };
}
