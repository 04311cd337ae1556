import { rangeText } from "../answer/answer.js";
import { isEmptyRow } from "../import/file/grid.js";
import { holds } from "../report/check/trial.js";
import type { Catalogue } from "../text/catalogue.js";
import { CauseFinder } from "./causes.js";
import { RowProblem } from "./cells.js";
import type { Layout } from "./columns.js";
import type { Batch } from "./csv-rows.js";
import { plainFinding, Suspect, type Finding } from "./findings.js";
import type { OutputRow } from "./output.js";
import type { PricedRow, RowPricer } from "./priced-rows.js";
import { Tally, type RowResult } from "./tally.js";
import { auditText, type AuditText } from "./wording.js";

type Outcome = PricedRow | Suspect | RowProblem | undefined;

/** Gives each row of a file its result, batch by batch, and keeps the tally. */
export class RowChecker {
  readonly tally: Tally;
  private readonly text: AuditText;
  private readonly causes: CauseFinder;
  private readonly withinRange: Finding;

  /** `rowNumber` is the header's, as Excel numbers it. */
  constructor(
    private readonly t: Catalogue,
    private readonly layout: Layout,
    private readonly price: RowPricer,
    private rowNumber: number,
  ) {
    const text = (this.text = auditText(t));
    this.causes = new CauseFinder(t);
    this.withinRange = plainFinding("estimate", text.causes.estimate);
    this.tally = new Tally({
      differs: plainFinding("unexplained", text.causes.unexplained),
      unpriced: plainFinding("unpriced", text.otherProblems),
    });
  }

  /** The batch's rows with our columns added, in place. Empty rows are left out. */
  check({ rows, broken }: Batch): OutputRow[] {
    const suspects: Suspect[] = [];
    const outcomes = rows.map((cells): Outcome => {
      if (!cells[this.layout.total.position]?.trim() && isEmptyRow(cells)) return undefined;
      const row = broken?.has(cells) ? new RowProblem(this.text.openQuote) : this.price(cells);
      if (row instanceof RowProblem || row.billed === row.calculated) return row;
      if (holds(row.range, row.billed)) return row;
      return suspects[suspects.push(new Suspect(row, this.t)) - 1];
    });
    this.causes.explain(suspects);
    const checked: OutputRow[] = [];
    for (const [index, outcome] of outcomes.entries()) {
      this.rowNumber++;
      if (outcome) checked.push(this.marked(rows[index] as OutputRow, outcome));
    }
    return checked;
  }

  private marked(cells: OutputRow, outcome: NonNullable<Outcome>): OutputRow {
    const { header, width } = this.layout;
    const stray = cells.length > header.length ? cells.splice(header.length).slice(width - header.length) : undefined;
    while (cells.length < header.length) cells.push("");
    if (outcome instanceof RowProblem) {
      this.tally.add("unpriced", plainFinding("unpriced", outcome.cause), this.rowNumber);
      cells.push("", "", "unpriced", outcome.explanation);
      // Cells that stand under no header go last, where they shift nothing.
      return stray?.join("") ? cells.concat(stray) : cells;
    }
    const isSuspect = outcome instanceof Suspect;
    const row = isSuspect ? outcome.row : outcome;
    const gap = row.billed - row.calculated;
    const result: RowResult = isSuspect ? "differs" : gap === 0 ? "matches" : "within-range";
    const finding = isSuspect ? outcome.finding : undefined;
    if (result === "matches") this.tally.counts.matches++;
    else this.tally.add(result, finding ?? this.withinRange, this.rowNumber, row);
    let explanation = finding?.explanation ?? "";
    if (row.isEstimate) {
      this.tally.estimatedRows++;
      const { range } = row;
      const estimate =
        range && gap !== 0 ? this.text.estimateRange(rangeText(this.t, range, String)) : this.text.isEstimate;
      explanation = explanation ? `${explanation} · ${estimate}` : estimate;
    }
    cells.push(row.calculated, gap, result, explanation);
    return cells;
  }
}
