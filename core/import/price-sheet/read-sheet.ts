import { worded } from "../../answer/answer.js";
import { planKeyOf, type RateBook } from "../../book/book.js";
import type { Area } from "../../domain/areas.js";
import { isErrorCell, plainCell } from "../../files/cells.js";
import { addressOf, badCell, type Grid } from "../../files/grid.js";
import { findHeaderRow } from "../../files/header-row.js";
import { withMergesFilled } from "../../files/merges.js";
import { tableAt } from "../../files/table.js";
import type { Phrase } from "../../text/catalogue.js";
import { badInput } from "../../text/refusal.js";
import { listedFaults } from "../plans/listed-faults.js";
import type { Reading } from "../reading.js";
import { isPriceSheetHeader, sheetHeading } from "./headings.js";
import { retailerInTitle } from "./identity.js";
import { accountForSheetNotes, type SheetColumns, sheetColumns } from "./layout.js";
import { readPlanRow, type RowDefaults, type RowPlan } from "./read-row.js";
import type { RowCells } from "./row.js";
import { GUIDE_MARK, sheetPhrase } from "./text.js";

const MOST_FAULTS_LISTED = 100;
/** A row whose name starts so is one of the template's examples. */
const EXAMPLE = /^\((例|example)\)/;
/** Price lists put a dash where a column does not apply. */
const NOTHING = /^[-－−–—―ー/／]?$/;

export interface SheetPlan extends RowPlan {
  /** The keys of its sheet's columns. */
  columns: readonly string[];
}

/** What a file's price sheets hold. Regulated tariffs are among the entries, for the tariffs table. */
export interface PriceSheetReading extends Reading {
  plans: SheetPlan[];
}

class PriceSheets {
  readonly reading: PriceSheetReading = { plans: [], entries: [], notes: [], warnings: [] };
  readonly faults: Phrase[] = [];
  examples = 0;
  private readonly seen = new Set<string>();

  constructor(
    private readonly book: RateBook,
    private readonly area: Area | undefined,
  ) {}

  private addRow(
    grid: Grid,
    rowIndex: number,
    written: readonly string[],
    defaults: Omit<RowDefaults, "columns"> & { columns: SheetColumns },
  ): void {
    const { columns } = defaults;
    const filled = [...columns].flatMap(([key, { position, qualifiers }]) => {
      const text = written[position]?.trim() ?? "";
      return NOTHING.test(text) ? [] : [[key, { text, qualifiers }] as const];
    });
    const cells: RowCells = {
      cells: new Map(filled),
      hasDecimalCommas: grid.hasDecimalCommas,
      taken: new Set(),
      faults: new Map(),
    };
    if (!cells.cells.has("id") && EXAMPLE.test(plainCell(cells.cells.get("name")?.text ?? "")))
      return void this.examples++;
    for (const [key, { text }] of filled)
      if (isErrorCell(text))
        cells.faults.set(
          key,
          sheetPhrase((s) => s.errorCell(text)),
        );

    const read = readPlanRow(this.book, cells, defaults);
    if (read && this.seen.size === this.seen.add(planKeyOf(read.plan)).size)
      cells.faults.set(
        "from",
        sheetPhrase((s) => s.rules.repeatedVersion),
      );
    const positionOf = (key: string): number => columns.get(key)?.position ?? Infinity;
    for (const [key, problem] of [...cells.faults].sort(([one], [other]) => positionOf(one) - positionOf(other) || 0)) {
      const address = columns.has(key) ? addressOf(rowIndex, positionOf(key)) : undefined;
      this.faults.push(
        sheetPhrase((s, t) =>
          address
            ? s.atCell(grid.sheet, address, sheetHeading(key, t.language), problem(t))
            : s.atAbsentColumn(grid.sheet, rowIndex + 1, sheetHeading(key, t.language), problem(t)),
        ),
      );
    }
    if (read) this.reading.plans.push({ ...read, columns: [...columns.keys()] });
    if (read?.tariff)
      this.reading.entries.push({
        table: "tariffs",
        cells: read.tariff,
        refuse: (problem, column) => badCell(grid, rowIndex, column, problem),
      });
  }

  add(grid: Grid): void {
    const top = findHeaderRow(grid.rows, isPriceSheetHeader);
    const table = tableAt(grid, top);
    const { columns, faults } = sheetColumns(grid, top, table);
    const notes = table.notes.filter(({ text }) => !text.startsWith(GUIDE_MARK));
    const around = accountForSheetNotes(grid, notes, top);
    this.faults.push(...faults, ...around.faults);
    this.reading.warnings.push(...around.warnings);
    const retailer = notes.flatMap(({ place, text }) => (place === "title" && retailerInTitle(text)) || [])[0];
    if (retailer && !columns.has("retailer"))
      this.reading.notes.push(sheetPhrase((s) => s.retailerFromTitle(retailer)));
    const { rows } = withMergesFilled(grid);
    for (const { rowIndex } of table.body)
      this.addRow(grid, rowIndex, rows[rowIndex] ?? [], { columns, retailer, area: this.area });
  }
}

export function isPriceSheet({ rows }: Grid): boolean {
  return findHeaderRow(rows, isPriceSheetHeader) >= 0;
}

/** Any fault refuses the sheets whole, and each is named by its cell. */
export function readPriceSheets(book: RateBook, grids: readonly Grid[], area?: Area): PriceSheetReading {
  const sheets = new PriceSheets(book, area);
  for (const grid of grids) {
    // What the user cannot see must not become a price.
    if (grid.isHidden) sheets.reading.warnings.push(sheetPhrase((s) => s.hiddenSheet(grid.sheet ?? "")));
    else sheets.add(grid);
  }
  const { reading, faults, examples } = sheets;
  if (faults.length > 0) throw badInput(listedFaults(faults, MOST_FAULTS_LISTED));
  if (examples > 0) reading.notes.push(sheetPhrase((s) => s.examples(examples)));
  if (reading.plans.length === 0)
    throw badInput(
      sheetPhrase((s, t) => t.sentences([s.noPlans, ...worded(t, [...reading.notes, ...reading.warnings])])),
    );
  return reading;
}
