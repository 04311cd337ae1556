import { cached } from "../../domain/cached.js";
import { plainCell } from "../../files/cells.js";
import type { Grid } from "../../files/grid.js";
import { dayIn, lengthBetween, timeIn, timestampIn, useIn, type Time } from "../cells.js";
import { DAY_MINUTES, JAPAN_OFFSET_MINUTES, startOf, type Moment } from "../clock.js";
import { END_HEADER, type LongColumns } from "./long-columns.js";
import { badMeterFile, badMeterRow } from "../refusal.js";
import { isTotalsRow, requireSlotLength, stepOf, unitOf, useReader, type Slots } from "../slots.js";
import { lacksYear, titlePeriod, withYears } from "./title-year.js";

// A row for each slot.

interface Row extends Time {
  midnight: Moment;
  shift: number;
  use?: number;
}

function once<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => cached(known, text, () => read(text));
}

function codedTime(cell: string): Time | undefined {
  const code = /^\d\d?$/.test(cell) ? Number(cell) : 0;
  return code >= 1 && code <= 48 ? { minutes: (code - 1) * 30, length: 30 } : undefined;
}

function rowsOf({ rows, hasDecimalCommas = false }: Grid, columns: LongColumns): Row[] {
  const { firstRow, headers, date: dateColumn } = columns;
  const title = rows.slice(0, Math.max(0, firstRow - 1)).flatMap((cells) => cells.map(plainCell));
  const style = { hasDecimalCommas, unit: unitOf([headers[columns.use] ?? ""], title) };
  const readUse = useReader(style);
  const headerShift = /utc|gmt/.test(headers[columns.time] ?? "") ? JAPAN_OFFSET_MINUTES : 0;
  const [clean, readTime] = [once(plainCell), once(columns.hasCodes ? codedTime : timeIn)];
  const dates = dateColumn === undefined ? [] : [...new Set(rows.map((cells) => clean(cells[dateColumn] ?? "")))];
  const period = titlePeriod(title.join(" "));
  const titledDays = period ? withYears(dates, period) : [];
  const readMidnight = once((date): Moment | undefined => {
    const day = dayIn(timestampIn(date)?.date ?? date) ?? titledDays[dates.indexOf(date)];
    return day === undefined ? undefined : startOf(day);
  });

  return rows.slice(firstRow).flatMap((cells, place) => {
    const index = firstRow + place;
    const at = (column: number | undefined): string => clean(cells[column ?? -1] ?? "");
    const stamp = dateColumn === undefined ? timestampIn(at(columns.time)) : undefined;
    const date = stamp?.date ?? at(dateColumn ?? columns.time);
    const [midnight, time] = [readMidnight(date), stamp?.time ?? readTime(at(columns.time))];
    if (midnight === undefined || !time) {
      if (useIn(at(columns.use), style) === undefined || isTotalsRow(cells.map(clean))) return [];
      if (midnight !== undefined) throw badMeterRow(index, (m) => m.notTime(at(columns.time)));
      throw badMeterRow(index, (m) => (lacksYear(date) ? (period ? m.outsideTitle : m.noYear) : m.notDay)(date));
    }
    if (headers.length > 0 && cells.slice(headers.length).some((cell) => cell.trim()))
      throw badMeterRow(index, (m) => m.strayCells);
    const end = columns.end === undefined ? undefined : (timestampIn(at(columns.end))?.time ?? timeIn(at(columns.end)));
    const length = end ? lengthBetween(time.minutes, end.minutes) : time.length;
    const use = readUse(cells[columns.use] ?? "", index);
    return [{ midnight, minutes: time.minutes, length, shift: stamp?.shift ?? headerShift, use }];
  });
}

/** Excel saves 24:00 as 0:00 of the same date, which then stands next to that date's last hour. */
function mendMidnights(rows: Row[]): void {
  const late = rows.filter((row, index) => {
    const isLastHour = (other?: Row): boolean => other?.midnight === row.midnight && other.minutes >= DAY_MINUTES - 60;
    return row.minutes === 0 && (isLastHour(rows[index - 1]) || isLastHour(rows[index + 1]));
  });
  for (const row of late) if (row.length === undefined) row.minutes = DAY_MINUTES;
}

export function readLong(grid: Grid, columns: LongColumns): Slots {
  const rows = rowsOf(grid, columns);
  mendMidnights(rows);
  const moments = rows.map(({ midnight, minutes, shift }) => midnight + minutes + shift);
  if (rows.length < 2) throw badMeterFile((m) => m.noReadings);
  const slotMinutes = requireSlotLength(rows[0]?.length ?? stepOf(moments));
  for (const { length = slotMinutes } of rows) if (length !== slotMinutes) throw badMeterFile((m) => m.mixedSlots);

  const hasBothEnds = rows[0]?.length !== undefined;
  const header = columns.headers[columns.time] ?? "";
  const sorted = Float64Array.from(moments).sort();
  const runsToMidnight = (sorted[0] ?? 0) % DAY_MINUTES !== 0 && (sorted.at(-1) ?? 0) % DAY_MINUTES === 0;
  const areEnds =
    !hasBothEnds &&
    !/開始|start|from/.test(header) &&
    (END_HEADER.test(header) || runsToMidnight || rows.some(({ minutes }) => minutes === DAY_MINUTES));
  const slots = rows.map(({ use }, index) => ({ start: (moments[index] ?? 0) - (areEnds ? slotMinutes : 0), use }));
  return { slotMinutes, slots, timesAre: hasBothEnds ? undefined : areEnds ? "ends" : "starts" };
}
