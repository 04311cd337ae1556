import { plainCell } from "../../files/cells.js";
import { badFile, type Grid } from "../../files/grid.js";
import { type BodyRow, tableAt } from "../../files/table.js";
import { isFigure, isTotalsLabel } from "../cells.js";
import { DAY_MINUTES, type Moment } from "../clock.js";
import { namesAKind } from "../evidence/words.js";
import { METER_LIMITS } from "../limits.js";
import type { Time } from "../times.js";
import { dateColumnsOf, dateTexts, isDateCell, positionsOf } from "./date-columns.js";
import { datingOf, type FileFacts, midnightsOf, requireSpan } from "./row-days.js";
import { groupRows, requireNoStrayCells } from "./row-groups.js";
import { cornerNotes, type MeterTable, requireSlotLength, type Series, type SlotCells, stepOf } from "./series.js";
import { blocksOf, type SlotColumn, slotColumnsOf } from "./slot-columns.js";

// A row for each day, and a column for each slot.

const ROWS_SAMPLED = 100;

function slotCellsOf(block: readonly SlotColumn[], rows: readonly DayRow[], rowOf: RowOf): SlotCells {
  const [first] = block;
  const slotMinutes = requireSlotLength(first?.length ?? stepOf(block.map(({ minutes }) => minutes)));
  const runsToMidnight =
    (first?.minutes === slotMinutes && block.at(-1)?.minutes === 0) ||
    block.some(({ minutes }) => minutes === DAY_MINUTES);
  const timesAre = first?.length ? undefined : (first?.side ?? (runsToMidnight ? "ends" : "starts"));
  const offsetOf = ({ minutes }: Time): number =>
    timesAre === "ends" ? (minutes || DAY_MINUTES) - slotMinutes : minutes;
  const cells = rows.flatMap(({ cells: texts, rowIndex, midnight }) =>
    block.map((slot) => ({
      start: midnight + offsetOf(slot),
      text: texts[slot.position] ?? "",
      rowIndex: rowOf(rowIndex, slot.position),
    })),
  );
  return { slotMinutes, timesAre, cells };
}

type DayRow = BodyRow & { midnight: Moment };

/** The row of the user's file that a cell came from, which differs where the table was turned on its side. */
type RowOf = (rowIndex: number, position: number) => number;

export function wideTable(grid: Grid, headerIndex: number, file: FileFacts, rowOf: RowOf = (row) => row): MeterTable {
  const header = grid.rows[headerIndex] ?? [];
  const columns = slotColumnsOf(header);
  const { headings, body, notes: around } = tableAt(grid, headerIndex);
  if (body.length > METER_LIMITS.dayRows) throw badFile((f) => f.tooManyRows(METER_LIMITS.dayRows));
  const others = [...header.keys()].filter((at) => !columns.some(({ position }) => position === at));
  const hasFigures = (cells: readonly string[], block = columns): boolean =>
    block.some(({ position }) => isFigure(plainCell(cells[position] ?? "")));
  const sample = body.slice(0, ROWS_SAMPLED).map(({ cells }) => cells.map(plainCell));
  const dateColumns = dateColumnsOf(header, sample, others) ?? { day: others[0] ?? 0 };
  const dated = positionsOf(dateColumns);

  const isTotals = ({ cells }: BodyRow): boolean =>
    others.some(
      (at) => isTotalsLabel(plainCell(cells[at] ?? "")) && (dated.includes(at) || !cells[dateColumns.day]?.trim()),
    );
  const isDay = ({ cells }: BodyRow): boolean =>
    hasFigures(cells) || isDateCell(plainCell(cells[dateColumns.day] ?? ""));
  const kept = body.filter((row) => !isTotals(row) && !row.cells.every((cell, at) => cell === header[at]));
  const days = kept.filter(isDay);
  requireNoStrayCells(days, header.length);
  const midnights = midnightsOf(
    dateTexts(days, dateColumns),
    days.map(({ rowIndex }) => rowOf(rowIndex, 0)),
    datingOf(around, file),
  );
  requireSpan(midnights);
  const rows = days.map((row, place) => ({ ...row, midnight: midnights[place] ?? 0 }));
  const { groups, notes } = groupRows(
    rows,
    kept.filter((row) => !isDay(row)),
    others.filter((at) => !dated.includes(at)),
  );

  const blocks = blocksOf(columns);
  const labelsOf = (block: SlotColumn[]): string[] => {
    const above = blocks.length > 1 ? block.map(({ position }) => grid.rows[headerIndex - 1]?.[position] ?? "") : [];
    const units = block.map(
      ({ position }) => (headings[position] ?? "").split(header[position]?.trim() ?? "")[1] ?? "",
    );
    return [...new Set([...above, ...block.map(({ words }) => words), ...units].map((text) => text.trim()))].filter(
      Boolean,
    );
  };
  const filled = blocks.filter((block) => rows.some(({ cells }) => hasFigures(cells, block)));
  // The hours of a file that also has half hours say the same less finely.
  const isCoarser = (block: SlotColumn[]): boolean =>
    filled.some((other) => other.length > block.length && labelsOf(other).join() === labelsOf(block).join());
  const series = groups.flatMap((group) =>
    (filled.length > 0 ? filled : blocks)
      .filter((block) => !isCoarser(block))
      .map((block): Series => {
        const labels = [...group.labels, ...labelsOf(block)];
        const span = [block[0], block.at(-1)].map((column) => header[column?.position ?? -1]?.trim()).join(" … ");
        return {
          heading: labels.filter(namesAKind).join(" ") || span,
          labels,
          read: () => slotCellsOf(block, group.rows, rowOf),
        };
      }),
  );
  const corner = cornerNotes(dated.map((at) => headings[at] ?? ""));
  return {
    series,
    notes: [...around, ...corner, ...notes],
    clockHeadings: [],
    hasDecimalCommas: grid.hasDecimalCommas ?? false,
  };
}
