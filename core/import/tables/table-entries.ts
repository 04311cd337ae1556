import type { RateBook } from "../../book/book.js";
import type { CellKind } from "../../book/cells.js";
import { recordedRow } from "../../book/lookup.js";
import { columnsOf, keyOf, kindOf, type TableName } from "../../book/tables.js";
import { isDay, monthOf } from "../../domain/calendar/day.js";
import { LIMITS } from "../../domain/limits.js";
import { dateIn, isErrorCell } from "../../files/cells.js";
import { addressOf, badCell, badFile, type Grid } from "../../files/grid.js";
import { isRemarkHeading } from "../../files/notes.js";
import { tableAt } from "../../files/table.js";
import { fileText } from "../../files/text.js";
import { agreedScale, scaleOf } from "../../files/units.js";
import type { Phrase } from "../../text/catalogue.js";
import { fewNotes } from "../around/surroundings.js";
import { badImport, type Entry, phrase, type Reading } from "../reading.js";
import { cellValue } from "./cell-values.js";
import { figureValue, isFigure, measureOf } from "./figure-values.js";
import type { TableHeader } from "./header.js";
import { isSideColumn, requireWindow } from "./side-columns.js";
import { accountForNotes, requireUnitsFit } from "./table-notes.js";

interface FileColumn {
  position: number;
  heading: string;
  name: string;
  kind: CellKind;
  qualifiers: string[];
}

function columnsIn(
  grid: Grid,
  { index, table, read }: TableHeader,
  header: readonly string[],
  mayLeaveOut: boolean,
): FileColumn[] {
  const types = new Map(columnsOf(table));

  const columns: FileColumn[] = [];
  for (const [position, heading] of header.entries()) {
    const { name = "", qualifiers = [] } = read(heading) ?? {};
    const type = types.get(name);
    const refuse = (problem: Phrase): Error => badCell(grid, index, heading, problem);
    const isAside = name === "remarks" || isRemarkHeading(heading) || isSideColumn(table, heading);
    if (!type && (mayLeaveOut || isAside || heading.trim() === "")) continue;
    if (!type) throw refuse(phrase((i) => i.unknownColumn(table, [...types.keys()], header.filter(Boolean))));
    if (columns.some((other) => other.name === name)) throw refuse(phrase((i) => i.repeatedColumn));
    columns.push({ position, heading, name, kind: kindOf(type), qualifiers });
  }
  return columns;
}

function cellsIn(
  book: RateBook,
  grid: Grid,
  table: TableName,
  columns: FileColumn[],
  index: number,
): Record<string, string> {
  const cellOf = ({ position }: FileColumn): string => grid.rows[index]?.[position] ?? "";
  const cells: Record<string, string> = columnsOf(table).some(([, type]) => type === "areaOrAll")
    ? { area: "all" }
    : {};
  for (const column of columns) cells[column.name] = cellValue(cellOf(column), column.kind);
  const row = { ...recordedRow(book, table, cells), ...cells };
  for (const column of columns) {
    const { name, kind, heading, qualifiers, position } = column;
    const cell = cellOf(column);
    if (isErrorCell(cell))
      throw badCell(grid, index, heading, (t) => fileText[t.language].errorCell(addressOf(index, position), cell));
    const measure = measureOf(name, kind, row);
    const value = isFigure(kind)
      ? figureValue(cell, { kind, measure, qualifiers, hasDecimalCommas: grid.hasDecimalCommas })
      : cell.trim() === "" || agreedScale(qualifiers, measure) === 0
        ? (cells[name] ?? "")
        : { refused: qualifiers.find((word) => scaleOf(word, measure) !== 0) ?? "" };
    if (typeof value !== "string")
      throw badCell(grid, index, heading, (t) => fileText[t.language].unknownQualifier(value.refused));
    cells[name] = value;
  }
  return cells;
}

/** A month cell that holds a day may have been meant as a day of use. Excel itself adds only the 1st. */
export function droppedDay(heading: string, cells: readonly string[]): Phrase[] {
  const day = cells.map(dateIn).find((date) => date && isDay(date) && !date.endsWith("-01"));
  return day ? [phrase((i) => i.readAsMonth(heading, day, monthOf(day)))] : [];
}

/** The rows under the header of one of the rate book's own tables. */
export function readTable(book: RateBook, grid: Grid, header: TableHeader, mayLeaveOut: boolean): Reading {
  const { table } = header;
  const { headings, body, notes: around } = tableAt(grid, header.index);
  const columns = columnsIn(grid, header, headings, mayLeaveOut);
  const columnNamed = (name?: string): FileColumn | undefined => columns.find((column) => column.name === name);
  const leftOut = headings.filter((text, at) => text.trim() && !columns.some(({ position }) => position === at));
  const notes = leftOut.length > 0 ? [phrase((i) => i.leftOut(leftOut))] : [];
  const entries = new Map<number, Entry>();
  const keys = new Set<string>();
  for (const { rowIndex: index, cells: texts } of body) {
    if (entries.size === LIMITS.importRows) throw badFile((f) => f.tooManyRows(LIMITS.importRows));
    const refuse: Entry["refuse"] = (problem, name) =>
      badCell(grid, index, columnNamed(name)?.heading ?? name, problem);
    const stray = texts.find((cell, position) => cell.trim() !== "" && !headings[position]?.trim());
    if (stray !== undefined) throw refuse(phrase((i) => i.strayCell(stray)));

    const cells = cellsIn(book, grid, table, columns, index);
    const [key, recorded, { from = "" }] = [keyOf(table, cells), recordedRow(book, table, cells), cells];
    if (entries.size === 0)
      requireUnitsFit(
        grid,
        header.index,
        fewNotes(around),
        columns.map(({ name, kind }) => measureOf(name, kind, { ...recorded, ...cells })),
      );
    // Excel turns the month 2026-11 and the day 2026-11-01 alike into 2026/11/1.
    if (from.endsWith("-01") && isDay(from) && !/[-日]/.test(texts[columnNamed("from")?.position ?? -1] ?? "")) {
      if (recorded?.from === monthOf(from)) cells.from = recorded.from;
      else if (!recorded) notes.push(phrase((i) => i.readAsDay(key, from)));
    }
    if (keys.has(key)) throw refuse(phrase((i) => i.repeatedRow(key)));
    if (table === "fuel-prices") requireWindow(headings, texts, { table, cells, refuse });
    keys.add(key);
    entries.set(index, { table, cells, refuse });
  }
  if (entries.size === 0) throw badImport((i) => i.noRows);
  const account = accountForNotes(book, table, around, entries);
  const warnings = columns
    .filter(({ kind }) => kind === "month")
    .flatMap(({ heading, position }) =>
      droppedDay(
        heading,
        body.map(({ cells }) => cells[position] ?? ""),
      ),
    );
  return {
    ...account,
    entries: [...entries.values()],
    notes: [...notes, ...account.notes],
    warnings: [...account.warnings, ...warnings],
  };
}
