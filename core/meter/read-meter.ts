import type { Grid } from "../files/grid.js";
import { findHeaderRow } from "../files/header-row.js";
import { readGrids } from "../files/read-grids.js";
import { METER_LIMITS } from "./limits.js";
import { holdsTime, longColumnsOf } from "./layouts/long-columns.js";
import { readLong } from "./layouts/long.js";
import { readingsOf, type Readings } from "./readings.js";
import { badMeterFile } from "./refusal.js";
import type { Slots } from "./slots.js";
import { isWideHeader, readWide } from "./layouts/wide.js";

function slotsOf(grid: Grid): Slots | undefined {
  const headerIndex = findHeaderRow(grid.rows, isWideHeader);
  if (headerIndex >= 0) return readWide(grid, headerIndex);
  const columns = longColumnsOf(grid);
  return columns && readLong(grid, columns);
}

export function meterGrids(bytes: Uint8Array): Promise<Grid[]> {
  return readGrids(bytes, (cells) => isWideHeader(cells) || holdsTime(cells), METER_LIMITS);
}

/** Undefined where no sheet has a meter's layout. Those that have one are joined. */
export function readingsIn(grids: readonly Grid[]): Readings | undefined {
  const sheets = grids.flatMap((grid) => slotsOf(grid) ?? []);
  const [first] = sheets;
  if (sheets.some(({ slotMinutes }) => slotMinutes !== first?.slotMinutes)) throw badMeterFile((m) => m.mixedSlots);
  return first && readingsOf({ ...first, slots: sheets.flatMap(({ slots }) => slots) });
}

/** Half-hourly or hourly use from a CSV file or a workbook. The layout is found by its look. */
export async function readMeter(bytes: Uint8Array): Promise<Readings> {
  const readings = readingsIn(await meterGrids(bytes));
  if (!readings) throw badMeterFile((m) => m.noLayout);
  return readings;
}
