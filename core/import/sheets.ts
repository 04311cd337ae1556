import type { RateBook } from "../book/book.js";
import { type TableName, TABLES } from "../book/tables.js";
import { type Grid, isEmptyRow } from "../files/grid.js";
import { findHeaderRow, HEADER_ROWS_SEARCHED, headersSeen, type IsHeader, noHeader } from "../files/header-row.js";
import { absentHeadings } from "../files/headings.js";
import { surroundingsOf } from "./around/surroundings.js";
import { checkedImports } from "./customs-checks.js";
import { isCustomsHeader } from "./customs-months.js";
import { readCustomsSheet } from "./customs.js";
import { addSpotPrices, isSpotHeader, type SpotPrices } from "./jepx/spot-prices.js";
import { IMPORT_LIMITS } from "./limits.js";
import { columnReader } from "./monthly/columns.js";
import { findLayout } from "./monthly/layout.js";
import { MONTHLY_TABLES, type MonthlyTable, readMonthly } from "./monthly/read-monthly.js";
import type { ImportOptions } from "./options.js";
import { isPriceSheetHeader } from "./price-sheet/headings.js";
import { badImport, type ImportFile, phrase, type Reading } from "./reading.js";
import { type TableHeader, tableHeaderFinder } from "./tables/header.js";
import { readTable } from "./tables/table-entries.js";

// These came after files for the others were in use, and a header that fits both keeps its meaning.
const LATER_TABLES: readonly TableName[] = ["high-voltage", "market-prices", "unit-prices", "imports"];
// Excel saves empty cells too, up to its last column.
const EXCEL_COLUMNS = 16_384;

function isPublishersHeader(cells: readonly string[]): boolean {
  return isCustomsHeader(cells) || isSpotHeader(cells);
}

function isTooWide(cells: readonly string[]): boolean {
  return cells.length > EXCEL_COLUMNS || cells.filter(Boolean).length > IMPORT_LIMITS.columns;
}

/** Tells a text file's delimiter. */
export function importHeaderTest({ table, own = new Map() }: ImportOptions): IsHeader {
  const [findTable, reader] = [tableHeaderFinder(own, table), columnReader(own)];
  return (cells) =>
    !isTooWide(cells) &&
    (isPublishersHeader(cells) ||
      isPriceSheetHeader(cells) ||
      (findTable([cells]) ?? findLayout([cells], reader)) !== undefined);
}

function readOwnTable(book: RateBook, grid: Grid, header: TableHeader, { own, thisMonth }: ImportOptions): Reading {
  const { table, rivals } = header;
  if (rivals.some((rival) => LATER_TABLES.includes(rival) === LATER_TABLES.includes(table)))
    throw badImport((i) => i.whichTable([table, ...rivals]));
  const reading = readTable(book, grid, header, own !== undefined);
  reading.notes.push(...rivals.map((rival) => phrase((i) => i.readAsTable(table, rival))));
  return table === "imports" ? { ...reading, entries: checkedImports(book, reading.entries, thisMonth) } : reading;
}

/** Where a header reads as one of our own tables and as a layout of the user's, the reading that understands more. */
function isOwnTable({ table, fit, headings }: TableHeader, { layout, around }: MonthlyTable): boolean {
  const figures = MONTHLY_TABLES[table];
  if (fit !== layout.fit || !figures) return fit >= layout.fit;
  const key: readonly string[] = TABLES[table].key;
  const hasKey = key.every((column) => column === "area" || headings.some((heading) => heading?.name === column));
  // 月分,低圧,高圧 are subsidies, unless the title says otherwise.
  return hasKey && layout.top === layout.bottom && (!around.facets.figure || figures.includes(around.facets.figure));
}

function readSheet(book: RateBook, grid: Grid, fileName: string, options: ImportOptions): Reading | undefined {
  const { table, own = new Map(), given = {} } = options;
  if (findHeaderRow(grid.rows, isCustomsHeader) >= 0) return readCustomsSheet(book, grid, options);
  const header = tableHeaderFinder(own, table)(grid.rows);
  const reader = columnReader(own);
  const layout = !table || table in MONTHLY_TABLES ? findLayout(grid.rows, reader) : undefined;
  const monthly = layout && { grid, layout, reader, around: surroundingsOf(book, grid, layout, fileName) };
  const [flag] = Object.keys(given);
  if (monthly && (!header || flag || !isOwnTable(header, monthly))) return readMonthly(book, monthly, options);
  if (header && flag) throw badImport((i) => i.idleFlag(flag));
  return header && readOwnTable(book, grid, header, options);
}

/** Reads every sheet of a file that holds a table. JEPX's prices join `spot`, since a window can span two files. */
export function readSheets(
  book: RateBook,
  { name, grids = [], priceSheets }: ImportFile,
  spot: SpotPrices,
  options: ImportOptions,
): Reading[] {
  const filled = grids.filter(({ rows }) => !rows.every(isEmptyRow));
  if (grids.some(({ rows }) => rows.some(isTooWide))) throw badImport((i) => i.tooManyColumns(IMPORT_LIMITS.columns));
  const ofSpot = filled.filter(({ rows }) => findHeaderRow(rows, isSpotHeader) >= 0);
  for (const grid of ofSpot) addSpotPrices(spot, grid);
  const others = filled.filter((grid) => !ofSpot.includes(grid));
  const readings = others.map((grid) => readSheet(book, grid, name, options));
  if (ofSpot.length === 0 && !priceSheets && readings.every((reading) => !reading))
    throw noHeader(
      others,
      phrase((i) => i.tableHeader),
    );
  return others.map(
    ({ sheet = "" }, index) =>
      readings[index] ?? { entries: [], notes: [phrase((i) => i.skippedSheet(sheet))], warnings: [] },
  );
}

/** An option that no sheet of any file has a use for is a mistake. */
export function refuseIdleOptions(
  grids: readonly Grid[],
  { own = new Map(), given = {}, replace = [] }: ImportOptions,
): void {
  const [flag] = Object.keys(given);
  if (flag && grids.every(({ rows }) => findHeaderRow(rows, isPublishersHeader) >= 0))
    throw badImport((i) => i.idleFlag(flag));
  const absent = absentHeadings(
    own,
    grids.flatMap(({ rows }) => rows.slice(0, HEADER_ROWS_SEARCHED).flat()),
  );
  if (absent.length > 0)
    throw badImport((i) =>
      i.absentHeadings(
        absent,
        grids.flatMap(({ rows }) => headersSeen(rows)),
      ),
    );
  if (replace.length > 0 && grids.every(({ rows }) => findHeaderRow(rows, isCustomsHeader) < 0))
    throw badImport((i) => i.customsOnly);
}
