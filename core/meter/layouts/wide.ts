import type { Day } from "../../domain/calendar/day.js";
import { plainCell } from "../../files/cells.js";
import type { Grid } from "../../files/grid.js";
import { dayIn, timeIn, timestampIn, useIn, type Time } from "../cells.js";
import { DAY_MINUTES, startOf } from "../clock.js";
import { badMeterFile, badMeterRow } from "../refusal.js";
import { isTotalsRow, requireSlotLength, stepOf, unitOf, useReader, type Slots } from "../slots.js";
import { lacksYear, titlePeriod, withYears } from "./title-year.js";

// A row for each day, and a column for each slot.

const FEWEST_SLOT_COLUMNS = 12;

type SlotColumn = Time & { column: number };

function slotColumnsOf(cells: readonly string[]): SlotColumn[] {
  return cells.flatMap((cell, column) => {
    const time = timeIn(plainCell(cell));
    return time ? [{ ...time, column }] : [];
  });
}

export function isWideHeader(cells: readonly string[]): boolean {
  return slotColumnsOf(cells).length >= FEWEST_SLOT_COLUMNS;
}

/** A spreadsheet may have added a midnight to a date, or the year, month and day may each have a column. */
function fullDayIn(labels: readonly string[]): Day | undefined {
  const dates = labels.map((label) => timestampIn(label)?.date ?? label);
  // A customer's number of five digits would pass for Excel's day count.
  const spelled = dates.filter((date) => !/^\d{5}$/.test(date));
  const joined = labels.map((_, index) => labels.slice(index, index + 3).join("/"));
  return [...spelled, ...joined, ...(labels.some(lacksYear) ? [] : dates.slice(0, 1))].map(dayIn).find(Boolean);
}

export function readWide(grid: Grid, headerIndex: number): Slots {
  const { rows, hasDecimalCommas = false } = grid;
  const header = rows[headerIndex] ?? [];
  const columns = slotColumnsOf(header);
  const slotMinutes = requireSlotLength(columns[0]?.length ?? stepOf(columns.map(({ minutes }) => minutes)));
  for (const { length = slotMinutes } of columns) if (length !== slotMinutes) throw badMeterFile((m) => m.mixedSlots);
  const hasBothEnds = columns.every(({ length }) => length !== undefined);
  const runsToMidnight = columns[0]?.minutes === slotMinutes && columns.at(-1)?.minutes === 0;
  const areEnds = !hasBothEnds && (runsToMidnight || columns.some(({ minutes }) => minutes === DAY_MINUTES));
  const offsetOf = ({ minutes }: Time): number => (areEnds ? (minutes || DAY_MINUTES) - slotMinutes : minutes);

  const title = rows.slice(0, headerIndex).flat().map(plainCell);
  const style = {
    hasDecimalCommas,
    unit: unitOf(
      columns.map(({ column }) => plainCell(header[column] ?? "")),
      [...title, plainCell(header[0] ?? "")],
    ),
  };
  const readUse = useReader(style);
  const taken = new Set(columns.map(({ column }) => column));
  const body = rows
    .map((cells, index) => ({ cells, index, labels: cells.filter((_, column) => !taken.has(column)).map(plainCell) }))
    .slice(headerIndex + 1)
    .filter(({ labels }) => !isTotalsRow(labels));
  const period = titlePeriod(title.join(" "));
  const shortDates = body.map(({ labels }) => labels.find(lacksYear) ?? "");
  const titledDays = period ? withYears(shortDates, period) : [];

  const slots = body.flatMap(({ cells, index, labels }, place) => {
    const day = fullDayIn(labels) ?? titledDays[place];
    const shortDate = shortDates[place];
    if (!day && shortDate) throw badMeterRow(index, (m) => (period ? m.outsideTitle : m.noYear)(shortDate));
    if (!day) {
      // A footnote or a repeated header holds no figures.
      if (!columns.some(({ column }) => useIn(plainCell(cells[column] ?? ""), style) !== undefined)) return [];
      throw badMeterRow(index, (m) => m.notDay(labels.find(Boolean) ?? ""));
    }
    if (cells.slice(header.length).some((cell) => cell.trim())) throw badMeterRow(index, (m) => m.strayCells);
    const midnight = startOf(day);
    return columns.map((slot) => ({ start: midnight + offsetOf(slot), use: readUse(cells[slot.column] ?? "", index) }));
  });
  return { slotMinutes, slots, timesAre: hasBothEnds ? undefined : areEnds ? "ends" : "starts" };
}
