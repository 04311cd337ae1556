import { isDay } from "../../domain/calendar/day.js";
import { plainCell } from "../../files/cells.js";
import { addressOf, type Grid, isEmptyRow } from "../../files/grid.js";
import { HEADER_ROWS_SEARCHED } from "../../files/header-row.js";
import type { Note } from "../../files/notes.js";
import { type BodyRow, type Table, tableAt } from "../../files/table.js";
import { isBlank, isFigure, isTotalsLabel, once } from "../cells.js";
import { DAY_MINUTES } from "../clock.js";
import { namesAKind } from "../evidence/words.js";
import { badMeterFile, badMeterRow } from "../refusal.js";
import { dateTexts, isDateCell } from "./date-columns.js";
import { clockColumnsOf, clockPositions, timeReader } from "./long-columns.js";
import { longHeaderOf } from "./long-header.js";
import { longSlots, type TimedRow } from "./long-slots.js";
import { type Dating, datingOf, type FileFacts, midnightsOf, requireSpan } from "./row-days.js";
import { groupRows, requireNoStrayCells } from "./row-groups.js";
import { cornerNotes, type MeterTable, type Series, stepOf } from "./series.js";
import { titleSpan } from "./title-year.js";

// A row for each slot, or for each day.

const ROWS_SAMPLED = 100;

function tableOf(grid: Grid, { top, bottom, firstReading }: NonNullable<ReturnType<typeof longHeaderOf>>): Table {
  if (top >= 0) return tableAt(grid, top, bottom);
  const rowsAt = (from: number, to?: number): BodyRow[] =>
    grid.rows
      .slice(from, to)
      .map((cells, place) => ({ cells, rowIndex: from + place }))
      .filter(({ cells }) => !isEmptyRow(cells));
  const title = rowsAt(0, firstReading).map(({ cells }): Note => ({ text: cells.join(" ").trim(), place: "title" }));
  const sheet: Note[] = grid.sheet ? [{ text: grid.sheet, place: "sheet" }] : [];
  return { headings: [], firstRow: firstReading, body: rowsAt(firstReading), notes: [...title, ...sheet] };
}

/** Rows that have only times are of the one day that the title or the file's name gives. */
function titleDay({ title, fileName }: Dating): string {
  const days = [title, fileName]
    .map((text) => titleSpan(text))
    .flatMap((span) => (span?.only && !span.isDownloadDay ? span.only : []));
  const day = days.find(isDay);
  if (!day) throw badMeterFile((m) => m.noDate);
  return day;
}

/** The order of day and month in 01/02/2026 is not guessed. */
function refuseYearLast(grid: Grid): void {
  const top = grid.rows.slice(0, HEADER_ROWS_SEARCHED);
  const isYearLast = (cell: string): boolean => /^\d\d?[-/. ](\d\d?|[a-z]{3})[-/. ]20\d\d\b/.test(plainCell(cell));
  const dated = top.filter((cells) => cells.some(isYearLast) && cells.map(plainCell).some(isFigure));
  const [first] = dated;
  if (first && dated.length > top.length / 2 && top.some((cells) => cells.some(namesAKind)))
    throw badMeterRow(top.indexOf(first), (m) => m.notDay(first.find(isYearLast) ?? ""));
}

/** Undefined where the sheet is not in this layout. */
export function longTable(grid: Grid, file: FileFacts, rowsAre: "slots" | "days"): MeterTable | undefined {
  refuseYearLast(grid);
  const header = longHeaderOf(grid);
  if (!header) return undefined;
  const { headings, body, notes: around } = tableOf(grid, header);
  const sample = body.filter((_, place) => place < ROWS_SAMPLED).map(({ cells }) => cells.map(plainCell));
  const columns = sample.length > 0 ? clockColumnsOf(headings, sample) : undefined;
  if (!columns || (columns.time === undefined) !== (rowsAre === "days")) return undefined;
  const clock = clockPositions(columns);
  const others = [...Array(Math.max(headings.length, sample[0]?.length ?? 0)).keys()].filter(
    (at) => !clock.includes(at),
  );
  const holdsFigures = (at: number): boolean =>
    sample.some((cells) => isFigure(cells[at] ?? "")) ||
    (namesAKind(headings[at] ?? "") && sample.every((cells) => isBlank(cells[at] ?? "")));
  const figureColumns = others.filter(holdsFigures);
  if (figureColumns.length === 0) return undefined;

  const [readTime, plain] = [timeReader(columns), once(plainCell)];
  const holdsDate = once((cell) => isDateCell(plain(cell)));
  const isTotals = ({ cells }: BodyRow): boolean =>
    clock.some((at) => isTotalsLabel(plain(cells[at] ?? ""))) ||
    (!cells[columns.time ?? clock[0] ?? 0]?.trim() && cells.map(plain).some(isTotalsLabel));
  const isReading = ({ cells }: BodyRow): boolean =>
    figureColumns.some((at) => isFigure(plain(cells[at] ?? ""))) ||
    (columns.time === undefined ? holdsDate(cells[clock[0] ?? 0] ?? "") : readTime(cells) !== undefined);
  const repeatsHeader = ({ cells }: BodyRow): boolean =>
    cells.every((cell, at) => cell === grid.rows[header.top]?.[at]);
  const kept = body.filter((row) => !isTotals(row) && !repeatsHeader(row));
  const readings = kept.filter(isReading);
  if (headings.length > 0)
    requireNoStrayCells(
      readings,
      Math.max(...grid.rows.slice(header.top, header.bottom + 1).map(({ length }) => length)),
    );
  const dating = datingOf(around, file);
  const dates = columns.date
    ? dateTexts(readings, columns.date, columns.date.day === columns.time)
    : Array<string>(readings.length).fill(titleDay(dating));
  const midnights = midnightsOf(
    dates,
    readings.map(({ rowIndex }) => rowIndex),
    dating,
  );
  if (rowsAre === "days" && stepOf(midnights) !== DAY_MINUTES) return undefined;
  requireSpan(midnights);
  const rows = readings.map(({ cells, rowIndex }, place): TimedRow => {
    const time = readTime(cells);
    if (!time) throw badMeterRow(rowIndex, (m) => m.notTime(cells[columns.time ?? 0]?.trim() ?? ""));
    return { cells, rowIndex, midnight: midnights[place] ?? 0, ...time };
  });

  const { groups, notes } = groupRows(
    rows,
    kept.filter((row) => !isReading(row)),
    others.filter((at) => !figureColumns.includes(at)),
  );
  const series = groups.flatMap((group) =>
    figureColumns.map((position): Series => {
      const labels = [headings[position]?.trim() ?? "", ...group.labels].filter(Boolean);
      const heading =
        (groups.length > 1 ? labels.join(" ") : headings[position]?.trim()) || addressOf(0, position).slice(0, -1);
      return { heading, labels, read: () => longSlots(group.rows, position, headings[columns.time ?? -1] ?? "") };
    }),
  );
  const clockHeadings = clock.map((at) => headings[at] ?? "");
  return {
    series,
    notes: [...around, ...cornerNotes(clockHeadings), ...notes],
    clockHeadings,
    hasDecimalCommas: grid.hasDecimalCommas ?? false,
  };
}
