import type { Day } from "../domain/calendar/day.js";
import { attempt, Refusal } from "../domain/refusal.js";
import { badFile, type Grid, isEmptyRow } from "../files/grid.js";
import { findHeaderRow } from "../files/header-row.js";
import { readGrids } from "../files/read-grids.js";
import { refusalIn } from "../import/in-file.js";
import { noteOfName } from "./evidence/surroundings.js";
import { daysAcrossTable } from "./layouts/days-across.js";
import { looksLikeReading } from "./layouts/long-header.js";
import { longTable } from "./layouts/long.js";
import type { FileFacts } from "./layouts/row-days.js";
import type { MeterTable } from "./layouts/series.js";
import { isWideHeader, withSlotsSpelled } from "./layouts/slot-columns.js";
import { wideTable } from "./layouts/wide.js";
import { METER_LIMITS } from "./limits.js";
import { badMeterFile } from "./refusal.js";

export interface MeterFile {
  name: string;
  bytes: Uint8Array;
}

/** A table in a meter's layout, with the name of its file or sheet where there are several. */
export interface FoundTable extends MeterTable {
  name?: string;
}

export interface MeterTables {
  tables: FoundTable[];
  /** The sheets that have something else. */
  otherSheets: string[];
}

/** Tells a text file's delimiter. */
function isMeterRow(cells: readonly string[]): boolean {
  return looksLikeReading(cells.slice(0, 100)) && !cells.some((cell) => /[\t;].*[\t;]|\d[\t;]\d/.test(cell));
}

export function meterGrids(bytes: Uint8Array): Promise<Grid[]> {
  return readGrids(bytes, isMeterRow, METER_LIMITS);
}

/** Names the file or sheet in any refusal. */
export function within<T>(name: string | undefined, read: () => T): T {
  const outcome = attempt(read);
  if (outcome instanceof Refusal) throw name ? refusalIn(name, outcome) : outcome;
  return outcome;
}

function numberedSlotsTable(grid: Grid, file: FileFacts): MeterTable | undefined {
  const index = findHeaderRow(grid.rows, (cells) => withSlotsSpelled(cells) !== undefined);
  const header = withSlotsSpelled(grid.rows[index] ?? []);
  return header && wideTable({ ...grid, rows: grid.rows.with(index, header) }, index, file);
}

function slotsTable(grid: Grid, file: FileFacts): MeterTable | undefined {
  const headerIndex = findHeaderRow(grid.rows, isWideHeader);
  return headerIndex >= 0
    ? wideTable(grid, headerIndex, file)
    : (daysAcrossTable(grid, file) ?? numberedSlotsTable(grid, file) ?? longTable(grid, file, "slots"));
}

/** One file's tables. Rows of days are read only where no sheet has anything finer, since they may be its summary. */
export function tablesIn(grids: readonly Grid[], file: FileFacts): MeterTables {
  if (
    grids.some(({ rows }) =>
      rows.some((cells) => cells.length > METER_LIMITS.columns && !isEmptyRow(cells.slice(METER_LIMITS.columns))),
    )
  )
    throw badMeterFile((m) => m.tooManyColumns(METER_LIMITS.columns));
  const filled = grids.filter(({ rows }) => !rows.every(isEmptyRow));
  const nameOf = ({ sheet }: Grid): string | undefined => (filled.length > 1 ? sheet : undefined);
  const readEach = (read: (grid: Grid) => MeterTable | undefined): (MeterTable | undefined)[] =>
    filled.map((grid) => within(nameOf(grid), () => read(grid)));
  const ofSlots = readEach((grid) => slotsTable(grid, file));
  const found = ofSlots.some(Boolean) ? ofSlots : readEach((grid) => longTable(grid, file, "days"));
  return {
    tables: filled.flatMap((grid, place) => {
      const table = found[place];
      return table ? [{ ...table, notes: [...table.notes, ...noteOfName(file.fileName)], name: nameOf(grid) }] : [];
    }),
    otherSheets: filled.flatMap(({ sheet = "" }, place) => (found[place] ? [] : [sheet])),
  };
}

/** The tables of several files, each of which must have one. */
export async function meterTables(files: readonly MeterFile[], today?: Day): Promise<MeterTables> {
  requireFileLimits(files.map(({ bytes }) => bytes.length));
  const all: MeterTables = { tables: [], otherSheets: [] };
  let cells = 0;
  for (const { name: fileName, bytes } of files) {
    try {
      const grids = await meterGrids(bytes);
      for (const { rows } of grids) for (const row of rows) cells += row.length;
      if (cells > METER_LIMITS.cells) throw badMeterFile((m) => m.tooManyCells(METER_LIMITS.cells));
      const { tables, otherSheets } = tablesIn(grids, { fileName, today });
      if (tables.length === 0) throw badMeterFile((m) => m.noLayout);
      all.tables.push(
        ...tables.map((table) =>
          files.length > 1 ? { ...table, name: `${fileName} ${table.name ?? ""}`.trim() } : table,
        ),
      );
      all.otherSheets.push(...otherSheets);
    } catch (error) {
      throw error instanceof Refusal && files.length > 1 ? refusalIn(fileName, error) : error;
    }
  }
  return all;
}

/** `sizes` are the files' bytes. */
export function requireFileLimits(sizes: readonly number[]): void {
  if (sizes.length > METER_LIMITS.files) throw badMeterFile((m) => m.tooManyFiles(METER_LIMITS.files));
  if (sizes.reduce((sum, size) => sum + size, 0) > METER_LIMITS.bytes)
    throw badFile((f) => f.tooLarge(METER_LIMITS.bytes));
}
