import { plainCell } from "../../files/cells.js";
import type { BodyRow } from "../../files/table.js";
import { DAY_MINUTES, type Moment } from "../clock.js";
import { badMeterFile } from "../refusal.js";
import type { Time } from "../times.js";
import { END_HEADING } from "./long-columns.js";
import { requireSlotLength, type SlotCells, stepOf } from "./series.js";

export interface TimedRow extends BodyRow, Time {
  midnight: Moment;
  offset?: number;
}

/** Excel saves 24:00 as 0:00 of the same date, which then stands next to that date's last hour. */
function minutesOf(rows: readonly TimedRow[]): number[] {
  return rows.map((row, index) => {
    const isLastHour = (other?: TimedRow): boolean =>
      other?.midnight === row.midnight && other.minutes >= DAY_MINUTES - 60;
    const isLate = row.minutes === 0 && !row.length && (isLastHour(rows[index - 1]) || isLastHour(rows[index + 1]));
    return isLate ? DAY_MINUTES : row.minutes;
  });
}

function sideOf(rows: readonly TimedRow[], minutes: readonly number[], heading: string): "starts" | "ends" {
  if (rows[0]?.side) return rows[0].side;
  if (/開始|start|from/.test(heading)) return "starts";
  const sorted = Float64Array.from(rows, ({ midnight }, index) => midnight + (minutes[index] ?? 0)).sort();
  const runsToMidnight = (sorted[0] ?? 0) % DAY_MINUTES !== 0 && (sorted.at(-1) ?? 0) % DAY_MINUTES === 0;
  return END_HEADING.test(heading) || runsToMidnight || minutes.includes(DAY_MINUTES) ? "ends" : "starts";
}

/** The slots of one column of figures. `timeHeading` may say whether a lone time starts or ends its slot. */
export function longSlots(rows: readonly TimedRow[], position: number, timeHeading: string): SlotCells {
  if (rows.length < 2) throw badMeterFile((m) => m.noReadings);
  const minutes = minutesOf(rows);
  const moments = rows.map(({ midnight }, index) => midnight + (minutes[index] ?? 0));
  const step = stepOf(moments.map((moment, index) => moment - (rows[index]?.offset ?? 0)));
  const given = rows[0]?.length;

  const slotMinutes = given === DAY_MINUTES ? given : requireSlotLength(given ?? step);
  for (const { length = slotMinutes } of rows) if (length !== slotMinutes) throw badMeterFile((m) => m.mixedSlots);
  const timesAre = given ? undefined : sideOf(rows, minutes, plainCell(timeHeading));
  const cells = rows.map(({ cells: texts, rowIndex, offset }, index) => {
    const start = (moments[index] ?? 0) - (timesAre === "ends" ? slotMinutes : 0);
    return { start, offset, text: texts[position] ?? "", rowIndex };
  });
  return { slotMinutes, timesAre, cells };
}
