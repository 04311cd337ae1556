import { totalFor } from "../bill/total.js";
import { cached } from "../domain/cached.js";
import { LIMITS } from "../domain/limits.js";
import { Refusal } from "../domain/refusal.js";
import type { BillReader, SharedBill } from "./bill-reader.js";
import type { Cell, CellRange } from "./cells.js";
import type { Memo } from "./memo.js";

// A long column jumps between thousands of months' rates, and fetching those from memory costs more than the
// arithmetic. Taken one area and kind of contract at a time, they stay in the processor's cache.

/** One list for each field, which is far less to allocate than an object for each row. */
interface Batch {
  rows: number[];
  months: Cell[];
  sizes: number[];
  uses: number[];
}

type ByMonth = Memo<Cell, SharedBill>;

function newBatch(): Batch {
  return { rows: [], months: [], sizes: [], uses: [] };
}

function cellAt(range: CellRange | undefined, row: number): Cell {
  return range?.[range.length > 1 ? row : 0]?.[0];
}

function passOver(error: unknown): void {
  if (!(error instanceof Refusal)) throw error;
}

function addRow(batches: Map<ByMonth, Batch>, read: BillReader, ranges: readonly CellRange[], row: number): void {
  const cell = cellAt(ranges[1], row);
  // A row without a use may be blank.
  if (!cell) return;
  const { contract, bills, isPlain } = read.contractWith(cellAt(ranges[0], row), cellAt(ranges[4], row));
  if (!isPlain) return;
  const kwh = read.kwh(cell);
  // Whether so much use is allowed depends on the supply, which the row's own reading checks.
  if (kwh > LIMITS.kwh) return;
  const batch = cached(batches, bills.of(cellAt(ranges[3], row)), newBatch);
  batch.rows.push(row);
  batch.months.push(cellAt(ranges[2], row));
  batch.sizes.push(contract.size);
  batch.uses.push(kwh);
}

function priceBatch(bills: ByMonth, { rows, months, sizes, uses }: Batch, totals: Float64Array): void {
  for (let index = 0; index < rows.length; index++) {
    try {
      totals[rows[index] as number] = totalFor(
        bills.of(months[index]).rates,
        sizes[index] as number,
        uses[index] as number,
      );
    } catch (error) {
      passOver(error);
    }
  }
}

/** ELECBILL's totals for a column of uses. A row that is blank, refused or needs more than its total is left as NaN. */
export function plainTotals(read: BillReader, ranges: readonly CellRange[]): Float64Array {
  const totals = new Float64Array(ranges[1]?.length ?? 0).fill(NaN);
  const batches = new Map<ByMonth, Batch>();
  for (let row = 0; row < totals.length; row++) {
    try {
      addRow(batches, read, ranges, row);
    } catch (error) {
      passOver(error);
    }
  }
  for (const [bills, batch] of batches) priceBatch(bills, batch, totals);
  return totals;
}
