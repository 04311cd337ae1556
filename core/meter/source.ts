import type { Moment } from "./clock.js";
import type { Unit } from "./evidence/unit.js";
import type { Warning } from "./evidence/warning.js";
import type { SlotCell } from "./layouts/series.js";

/** What was read of one table, and how. */
export interface Source {
  column: string;
  unit: Unit;
  isUnitStated: boolean;
  /** As `JST` or `UTC`. */
  zone: string;
  /** Its figures are totals so far, and use is their differences. */
  isRunning: boolean;
  /** How times were read, where the file does not give both ends of a slot. */
  timesAre?: "starts" | "ends";
}

/** A slot on Japan's clock. One whose cell is blank has no `use`. */
export interface Slot {
  start: Moment;
  /** In millionths of a kWh. */
  use?: number;
  /** Where it stands in the file, and what is written there. */
  cell: SlotCell;
}

export interface ReadTable {
  /** Of its file or sheet, where there are several. */
  name?: string;
  source: Source;
  slotMinutes: number;
  slots: Slot[];
  warnings: Warning[];
}

/** Where a figure stands, and what is written there. It is plain data, since the page's worker sends it. */
export interface LargeFigure {
  name?: string;
  rowIndex: number;
  text: string;
}
