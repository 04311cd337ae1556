import type { Area } from "../../domain/areas.js";
import { cached } from "../../domain/cached.js";
import { type Day, isDay } from "../../domain/calendar/day.js";
import { dateIn, plainCell } from "../../files/cells.js";
import { badCell, type Grid, isEmptyRow } from "../../files/grid.js";
import { findHeaderRow } from "../../files/header-row.js";
import { folded, headingReader } from "../../files/headings.js";
import { tableAt } from "../../files/table.js";
import { fileText } from "../../files/text.js";
import { MEASURES } from "../../files/units.js";
import { valueNamed } from "../../parse/read/vocabulary.js";
import type { Phrase } from "../../text/catalogue.js";
import { badImport, phrase, unreadable } from "../reading.js";
import { figureValue } from "../tables/figure-values.js";
import { requireUnitsFit } from "../tables/table-notes.js";

// JEPX's results of the spot market (spot_summary_YYYY.csv): a row for each half hour, and a column for each area.

export const SLOTS_A_DAY = 48;

/** In sen, by day, area and half hour. A half hour without a price is a hole in its list. */
export type SpotPrices = Map<Day, Partial<Record<Area, number[]>>>;

const DAY_HEADINGS = ["受渡日", "年月日"];
const SLOT_HEADING = "時刻コード";
const AREA_PRICE = /^エリアプライス([^([]+)/;

export function isSpotHeader(cells: readonly string[]): boolean {
  const headings = cells.map(folded);
  return headings.includes(SLOT_HEADING) && DAY_HEADINGS.some((heading) => headings.includes(heading));
}

interface PriceColumn {
  position: number;
  heading: string;
  area: Area;
  qualifiers: string[];
  /** A year has a few thousand prices, and each is read once. */
  read: Map<string, ReturnType<typeof senIn>>;
}

function priceColumns(header: readonly string[]): PriceColumn[] {
  const columns = header.flatMap((heading, position) => {
    const [label = "", name = ""] = AREA_PRICE.exec(folded(heading)) ?? [];
    const area = valueNamed(name, "area");
    const { qualifiers = [] } = headingReader({ [label]: "" })(heading) ?? {};
    return area ? [{ position, heading, area, qualifiers, read: new Map() }] : [];
  });
  if (columns.length === 0) throw badImport((i) => i.noSpotPrices);
  return columns;
}

/** Undefined for a blank, as where trading was halted. */
function senIn(cell: string, { qualifiers }: PriceColumn, { hasDecimalCommas }: Grid): number | Phrase | undefined {
  if (/^\s*-?\s*$/.test(cell)) return undefined;
  const value = figureValue(cell, { kind: "rate", measure: MEASURES.untaxedYenPerKwh, qualifiers, hasDecimalCommas });
  if (typeof value !== "string") return (t) => fileText[t.language].unknownQualifier(value.refused);
  const [, yen, sen = ""] = /^(\d{1,3})(?:\.(\d\d?))?$/.exec(value) ?? [];
  return yen ? Number(yen + sen.padEnd(2, "0")) : unreadable(cell, "rate");
}

/** Adds a file's prices to those of the files before it. The same half hour may come twice, at the same price. */
export function addSpotPrices(spot: SpotPrices, grid: Grid): void {
  const headerIndex = findHeaderRow(grid.rows, isSpotHeader);
  const header = grid.rows[headerIndex] ?? [];
  const columns = priceColumns(header);
  const title = tableAt({ ...grid, rows: grid.rows.slice(0, headerIndex + 1) }, headerIndex).notes;
  requireUnitsFit(grid, headerIndex, title, [MEASURES.untaxedYenPerKwh]);
  const dayAt = header.findIndex((heading) => DAY_HEADINGS.includes(folded(heading)));
  const slotAt = header.map(folded).indexOf(SLOT_HEADING);
  const days = new Map<string, string | undefined>();
  for (const [index, cells] of grid.rows.entries()) {
    if (index <= headerIndex || isEmptyRow(cells)) continue;
    const refuse = (position: number, problem: Phrase): Error => badCell(grid, index, header[position], problem);
    if (cells.length < header.findLastIndex(Boolean) + 1)
      throw refuse(
        -1,
        phrase((i) => i.cutOff),
      );
    const stray = cells.slice(header.length).find(Boolean);
    if (stray)
      throw refuse(
        -1,
        phrase((i) => i.strayCell(stray)),
      );
    const [dayCell = "", slotCell = ""] = [cells[dayAt], cells[slotAt]];
    const [day = "", slot] = [cached(days, dayCell, dateIn), Number(plainCell(slotCell))];
    if (!isDay(day)) throw refuse(dayAt, unreadable(dayCell, "day"));
    if (!Number.isInteger(slot) || slot < 1 || slot > SLOTS_A_DAY)
      throw refuse(
        slotAt,
        phrase((i) => i.spotSlot(slotCell)),
      );
    const areas = cached(spot, day, (): Partial<Record<Area, number[]>> => ({}));
    for (const column of columns) {
      const sen = cached(column.read, cells[column.position] ?? "", (cell) => senIn(cell, column, grid));
      if (typeof sen === "function") throw refuse(column.position, sen);
      const prices = (areas[column.area] ??= []);
      if (sen !== undefined && (prices[slot - 1] ??= sen) !== sen)
        throw refuse(
          column.position,
          phrase((i) => i.repeatedRow(`${day} #${slot}`)),
        );
    }
  }
  if (days.size === 0) throw badImport((i) => i.noRows);
}
