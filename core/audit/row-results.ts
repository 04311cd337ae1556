import { joinedByDots, rangeText } from "../answer/answer.js";
import type { Catalogue } from "../text/catalogue.js";
import { RowProblem } from "./cells.js";
import { type Finding, plainFinding } from "./findings.js";
import type { OtherRow } from "./other-rows.js";
import type { PricedRow } from "./priced-rows.js";
import { Tally } from "./tally.js";
import { type AuditText, auditText } from "./text.js";

/** Makes the cells that the audit adds to each row, and counts the row. */
export class RowResults {
  readonly tally: Tally;
  private readonly text: AuditText;
  private readonly withinRange: Finding;

  constructor(private readonly t: Catalogue) {
    const text = (this.text = auditText[t.language]);
    this.withinRange = plainFinding("estimate", text.causes.estimate);
    this.tally = new Tally({
      differs: plainFinding("unexplained", text.causes.unexplained),
      unpriced: plainFinding("unpriced", text.otherProblems),
    });
  }

  ofOther(kind: OtherRow, rowNumber: number): string[] {
    this.tally.otherRows++;
    this.tally.firstOtherRow ||= rowNumber;
    return ["", "", "", this.text.notBills[kind]];
  }

  ofUnpriced({ cause, explanation }: RowProblem, rowNumber: number): string[] {
    this.tally.add("unpriced", plainFinding("unpriced", cause), rowNumber);
    return ["", "", "unpriced", explanation];
  }

  /** A row that differs has a finding. */
  ofPriced(row: PricedRow, rowNumber: number, finding?: Finding): string[] {
    const { billed, calculated, range } = row;
    const result = finding ? "differs" : billed === calculated ? "matches" : "within-range";
    if (result === "matches") this.tally.counts.matches++;
    else this.tally.add(result, finding ?? this.withinRange, rowNumber, row);
    let explanation = finding?.explanation ?? "";
    if (row.isOnGivenPrices) explanation = joinedByDots([explanation, this.text.onGivenPrices]);
    if (row.isEstimate) {
      this.tally.estimatedRows++;
      const { text, t } = this;
      const estimate = range ? text.estimateRange(rangeText(t, range, String)) : text.isEstimate;
      explanation = explanation ? `${explanation} · ${estimate}` : estimate;
    }
    return [String(calculated), String(billed - calculated), result, explanation];
  }
}
