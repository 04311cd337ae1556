import { rangeText } from "../answer/answer.js";
import { type Batch, isEmptyRow } from "../files/grid.js";
import { holds } from "../report/check/priced-setup.js";
import type { Catalogue } from "../text/catalogue.js";
import { CauseFinder } from "./causes.js";
import { RowProblem } from "./cells.js";
import { at, type Layout } from "./columns.js";
import { type Finding, plainFinding, Suspect } from "./findings.js";
import type { Writer } from "./output.js";
import type { PricedRow, RowPricer } from "./priced-rows.js";
import { Tally } from "./tally.js";
import { auditText, type AuditText } from "./text.js";

/** A differing row, which waits for others that may share its cause. */
interface Waiting {
  suspect: Suspect;
  cells: string[];
  line: string | undefined;
  rowNumber: number;
  outputIndex: number;
}

const SUM_LABEL = /^\s*((合|総|小|総合)\s*計|(grand |sub)?total|sum)\s*$/i;

// How far rows wait for each other. More finds a rare wrong rate, and takes more memory.
const MOST_WAITING = 2000;
const MOST_HELD_BATCHES = 32;

/** Gives each row of a file its result, batch by batch, and keeps the tally. */
export class RowChecker {
  readonly tally: Tally;
  private readonly text: AuditText;
  private readonly causes: CauseFinder;
  private readonly withinRange: Finding;
  private held: (string | Waiting)[] = [];
  private suspects: Suspect[] = [];
  private heldBatches = 0;
  private outputIndex = 0;

  /** `rowNumber` is the header's, as Excel numbers it. */
  constructor(
    private readonly t: Catalogue,
    private readonly layout: Layout,
    private readonly price: RowPricer,
    private readonly formatRow: Writer["formatRow"],
    private rowNumber: number,
  ) {
    const text = (this.text = auditText[t.language]);
    this.causes = new CauseFinder(t);
    this.withinRange = plainFinding("estimate", text.causes.estimate);
    this.tally = new Tally({
      differs: plainFinding("unexplained", text.causes.unexplained),
      unpriced: plainFinding("unpriced", text.otherProblems),
    });
  }

  /** Gives the checked file's next rows, once enough has been seen to explain them. Empty rows are left out. */
  check({ rows, broken, plainLines }: Batch): string {
    let settled: string[] = [];
    for (let index = 0; index < rows.length; index++) {
      const cells = rows[index] as string[];
      const rowNumber = ++this.rowNumber;
      if (!cells[this.layout.total.position]?.trim() && isEmptyRow(cells)) continue;
      const outputIndex = ++this.outputIndex;
      const row = broken?.has(cells) ? new RowProblem(this.text.openQuote) : this.price(cells);
      const stray = cells.length > this.layout.width ? cells.slice(this.layout.width) : undefined;
      const line = this.fitToHeader(cells) ? plainLines?.[index] : undefined;
      if (row instanceof RowProblem)
        settled.push(this.formatRow(cells, this.unpriced(cells, row, rowNumber, stray), outputIndex, line));
      else if (row.billed === row.calculated || holds(row.range, row.billed))
        settled.push(this.formatRow(cells, this.addedCells(row, rowNumber), outputIndex, line));
      else {
        const suspect = new Suspect(row, this.t);
        this.suspects.push(suspect);
        this.held.push(settled.join(""), { suspect, cells, line, rowNumber, outputIndex });
        settled = [];
      }
    }
    this.held.push(settled.join(""));
    const { length } = this.suspects;
    return length === 0 || length >= MOST_WAITING || ++this.heldBatches >= MOST_HELD_BATCHES ? this.release() : "";
  }

  /** Every row that is still held. */
  release(): string {
    this.causes.explain(this.suspects);
    const rows = this.held.map((part) => {
      if (typeof part === "string") return part;
      const { suspect, cells, line, rowNumber, outputIndex } = part;
      return this.formatRow(cells, this.addedCells(suspect.row, rowNumber, suspect.finding), outputIndex, line);
    });
    [this.held, this.suspects, this.heldBatches] = [[], [], 0];
    return rows.join("");
  }

  /** Cuts or pads a row to the header's width, and says whether it had that already. */
  private fitToHeader(cells: string[]): boolean {
    const { length } = this.layout.header;
    if (cells.length === length) return true;
    while (cells.length < length) cells.push("");
    cells.length = length;
    return false;
  }

  /** Cells that stand under no header go last, where they shift nothing. */
  private unpriced(
    cells: string[],
    { cause, explanation }: RowProblem,
    rowNumber: number,
    stray: string[] = [],
  ): string[] {
    const { month, last } = this.layout;
    const hasMonth = [month, last].some((column) => /\d/.test(at(cells, column)));
    if (!hasMonth && cells.some((cell) => SUM_LABEL.test(cell))) return ["", "", "", this.text.sumRow];
    this.tally.add("unpriced", plainFinding("unpriced", cause), rowNumber);
    return ["", "", "unpriced", explanation, ...(stray.join("") ? stray : [])];
  }

  /** A row that differs has a finding. */
  private addedCells(row: PricedRow, rowNumber: number, finding?: Finding): string[] {
    const { billed, calculated, range } = row;
    const result = finding ? "differs" : billed === calculated ? "matches" : "within-range";
    if (result === "matches") this.tally.counts.matches++;
    else this.tally.add(result, finding ?? this.withinRange, rowNumber, row);
    let explanation = finding?.explanation ?? "";
    if (row.isEstimate) {
      this.tally.estimatedRows++;
      const { text, t } = this;
      const estimate = range ? text.estimateRange(rangeText(t, range, String)) : text.isEstimate;
      explanation = explanation ? `${explanation} · ${estimate}` : estimate;
    }
    return [String(calculated), String(billed - calculated), result, explanation];
  }
}
