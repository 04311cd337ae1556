import type { Plan } from "../domain/plan.js";
import { calendarOf } from "../parse/fields/arguments.js";
import { readContractWords, requireFilled } from "../parse/fields/fields.js";
import { planOfSetup } from "../parse/question/use-words.js";
import { fillSlot, noWords, withWords, type Words } from "../parse/read/words.js";
import { foldName } from "../parse/slots/names.js";
import { badInput } from "../text/refusal.js";
import { statusOf, totalOf } from "./bill-columns.js";
import { BillReader, type BillRow } from "./bill-reader.js";
import { broadcast } from "./broadcast.js";
import {
  type Argument,
  type Cell,
  type CellContext,
  cellRangeOf,
  fieldOf,
  isBlankCell,
  type Results,
  type Value,
} from "./cells.js";
import { column, type Memo } from "./memo.js";
import { sheetText } from "./text.js";

// The functions that take a table of kWh by band, with a row for each bill.

function isError(cell: Cell): boolean {
  return typeof cell === "object" && cell !== null;
}

/** What stands for a row of kWh while the other ranges are repeated: its number from 1, its error, or its blank. */
function standIn(row: readonly Cell[], index: number): Cell {
  if (row.every(isBlankCell)) return row.includes(0) ? 0 : null;
  return row.find(isError) ?? index + 1;
}

function readersByPlan(sheet: CellContext): Memo<Cell, BillReader> {
  return column("plan", (field) => {
    const text = requireFilled(field, "plan");
    const words = readContractWords(text, calendarOf(sheet));
    if (!words.meanings.namedPlans && !words.meanings.plan)
      throw badInput((t) => sheetText[t.language].notAPlan(t.quoted(text)));
    return new BillReader(sheet, words);
  });
}

function hasBand(plan: Plan | undefined, name: string): boolean {
  return Boolean(plan?.bands.some((band) => [band.id, band.name ?? ""].map(foldName).includes(foldName(name))));
}

/** A table may serve several plans, so a blank or a 0 under another plan's band is no use. Under its own, a blank is missing. */
function bandWords(read: BillReader, plan: Plan | undefined, names: readonly Cell[], row: readonly Cell[]): Words {
  const bands = row.flatMap((cell, index) => {
    const name = names[index];
    if (isBlankCell(cell) && !(cell === 0 && typeof name === "string" && hasBand(plan, name))) return [];
    return [{ name: requireFilled(fieldOf(name, "bandNames"), "bandNames"), kwh: read.kwh(cell) }];
  });
  const words = noWords();
  fillSlot(words, ["bands", bands], "bandKwh");
  return words;
}

function byBand(
  figure: (sheet: CellContext, cells: readonly Cell[], row: BillRow, inferred?: string) => Value,
): (sheet: CellContext, given: Argument[]) => Results {
  return (sheet, [plans, contracts, bandNames, bandKwh, months, allOptions]) => {
    const names = cellRangeOf(bandNames).flat();
    const table = cellRangeOf(bandKwh);
    // One bill may also run down a column, as on a slip.
    const rows = table[0]?.length === 1 && table.length === names.length ? [table.flat()] : table;
    const readers = readersByPlan(sheet);
    const calculate = (cells: readonly Cell[]): Value => {
      const [plan, contract, heading, number, month, options] = cells;
      fieldOf(heading, "bandNames");
      if (rows[0]?.length !== names.length) throw badInput((t) => sheetText[t.language].bandShape);
      const row = rows[Number(requireFilled(fieldOf(number, "bandKwh"), "bandKwh")) - 1] ?? names.map(() => 0);
      const read = readers.of(plan);
      const terms = read.contractWith(contract, options);
      const { setup } = terms.bills.of(null).of(month);
      const words = withWords(terms.words, bandWords(read, planOfSetup(sheet.book, setup), names, row));
      return figure(sheet, cells, read.row({ ...terms, words }, null, month, null), read.inferredIn(month, options));
    };
    const heading = names.find(isError) ?? names.filter((name) => typeof name === "string").join(" ");
    const numbers = rows.map((row, index) => [standIn(row, index)]);
    return broadcast(sheet, [plans, contracts, heading, numbers, months, allOptions], calculate, { kwhIndex: 3 });
  };
}

export const bandTotals = byBand((sheet, _, row) => totalOf(sheet, row));

export const bandStatuses = byBand(statusOf);
