import { type Batch, isEmptyRow } from "../files/grid.js";
import { MergeFiller } from "../files/merges.js";
import { holds } from "../report/check/priced-setup.js";
import type { Catalogue } from "../text/catalogue.js";
import { CauseFinder } from "./causes.js";
import { RowProblem } from "./cells.js";
import { Suspect } from "./findings.js";
import { columnsIn, type Layout, useColumns } from "./layout.js";
import { type OtherRow, OtherRows } from "./other-rows.js";
import type { Writer } from "./output.js";
import { addRanges, type PricedRow, type RowPricer } from "./priced-rows.js";
import { RowResults } from "./row-results.js";
import type { Source } from "./source.js";
import { Surroundings } from "./surroundings.js";
import { Tally } from "./tally.js";
import { auditText } from "./text.js";

interface ReadRow {
  row: PricedRow | RowProblem | OtherRow;
  cells: string[];
  extra: readonly string[];
  line: string | undefined;
  rowNumber: number;
  outputIndex: number;
}

/** A differing row, which waits for others that may share its cause. */
interface Waiting {
  suspect: Suspect;
  read: ReadRow;
}

// How far rows wait for each other. More finds a rare wrong rate, and takes more memory.
const MOST_WAITING = 20_000;
const MOST_HELD_BATCHES = 32;

const NO_CELLS: readonly string[] = [];

function isSettled({ billed, calculated, range }: PricedRow): boolean {
  return billed === calculated || holds(range, billed);
}

/** Gives each row of a file its result, batch by batch, and keeps the tally. */
export class RowChecker {
  readonly tally: Tally;
  private readonly results: RowResults;
  private readonly causes: CauseFinder;
  private readonly openQuote: RowProblem;
  private held: (string | Waiting)[] = [];
  private suspects: Suspect[] = [];
  private heldBatches = 0;
  private outputIndex = 0;
  /** Of the row last read, as Excel numbers it. */
  private rowNumber: number;
  private readonly merges: MergeFiller;
  private readonly otherRows: OtherRows;

  constructor(
    private readonly t: Catalogue,
    private readonly layout: Layout,
    { firstRow, merges }: Source,
    private readonly surroundings: Surroundings,
    private readonly price: RowPricer,
    private readonly formatRow: Writer["formatRow"],
  ) {
    this.rowNumber = firstRow;
    // A total or a use that is merged over two rows must not count twice.
    const figures = [layout.total, ...useColumns(layout)];
    const repeated = columnsIn(layout).filter((column) => !figures.includes(column));
    const down = merges.filter(({ top, bottom }) => bottom > top);
    this.merges = new MergeFiller(down, [...repeated.map(({ position }) => position), ...surroundings.remarkPositions]);
    this.otherRows = new OtherRows(layout, surroundings);
    this.causes = new CauseFinder(t);
    this.results = new RowResults(t);
    this.tally = this.results.tally;
    this.openQuote = new RowProblem(auditText[t.language].openQuote);
  }

  /** Gives the checked file's next rows, once enough has been seen to explain them. Empty rows are left out. */
  check(batch: Batch): string {
    let settled: string[] = [];
    for (const read of this.readRows(batch)) {
      const { row } = read;
      if (typeof row === "string" || row instanceof RowProblem || isSettled(row))
        settled.push(this.spelled(read, this.settledCells(read)));
      else {
        const suspect = new Suspect(row, this.t);
        this.suspects.push(suspect);
        this.held.push(settled.join(""), { suspect, read });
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
      const { suspect, read } = part;
      return this.spelled(read, this.results.ofPriced(suspect.row, read.rowNumber, suspect.finding));
    });
    [this.held, this.suspects, this.heldBatches] = [[], [], 0];
    return rows.join("");
  }

  private readRows({ rows, broken, plainLines }: Batch): ReadRow[] {
    const read: ReadRow[] = [];
    const differing: PricedRow[] = [];
    for (let index = 0; index < rows.length; index++) {
      const cells = rows[index] as string[];
      const rowNumber = ++this.rowNumber;
      if (!cells[this.layout.total.position]?.trim() && isEmptyRow(cells)) continue;
      this.merges.fill(cells, rowNumber - 1);
      const row = this.priced(cells, broken?.has(cells) ?? false);
      if (typeof row !== "string" && !(row instanceof RowProblem) && row.billed !== row.calculated) differing.push(row);
      const extra = cells.length > this.layout.width ? this.extraCells(cells) : NO_CELLS;
      const line = this.fitToHeader(cells) ? plainLines?.[index] : undefined;
      read.push({ row, cells, extra, line, rowNumber, outputIndex: ++this.outputIndex });
    }
    addRanges(differing);
    return read;
  }

  private spelled({ cells, extra, line, outputIndex }: ReadRow, added: string[]): string {
    return this.formatRow(cells, extra.length === 0 ? added : [...added, ...extra], outputIndex, line);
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
  private extraCells(cells: readonly string[]): string[] {
    return cells.slice(this.layout.width, cells.findLastIndex((cell) => cell.trim()) + 1);
  }

  private priced(cells: readonly string[], isBroken: boolean): PricedRow | RowProblem | OtherRow {
    if (isBroken) return this.openQuote;
    const rowIndex = this.rowNumber - 1;
    const row = this.price(cells);
    const hasPrice = !(row instanceof RowProblem);
    const other =
      hasPrice && row.billed === row.calculated ? undefined : this.otherRows.kindOf(cells, rowIndex, hasPrice);
    return other ?? this.surroundings.problemInRemarks(cells, rowIndex) ?? row;
  }

  private settledCells({ row, rowNumber }: ReadRow): string[] {
    const { results } = this;
    if (typeof row === "string") return results.ofOther(row, rowNumber);
    return row instanceof RowProblem ? results.ofUnpriced(row, rowNumber) : results.ofPriced(row, rowNumber);
  }
}
