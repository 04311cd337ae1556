import { cached } from "../domain/cached.js";
import { isDay, monthOf } from "../domain/calendar/day.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import { withRows, type RateBook, type RowsByTable } from "./book.js";
import type { CellKind } from "./cells.js";
import { recordedRow, withoutStart } from "./lookup.js";
import { columnsOf, keyOf, kindOf, TABLE_NAMES, type AnyRow, type TableName } from "./tables.js";

/** Something about a new or changed row that looks like a slip of the hand. It never stops the change. */
export type RowWarning = { table: TableName; key: string } & (
  | {
      code: "far";
      column: string;
      value: string;
      other: string;
      /** The start of the neighbouring row that holds `other`; absent where `other` is being replaced. */
      neighbour?: Month;
    }
  | { code: "gap"; month: Month }
  | { code: "overlap"; otherKey: string; first: Month; last: Month }
);

const FIGURES: readonly CellKind[] = ["fuelPrice", "yen", "rate", "factor", "tiers", "price", "total"];
// Three-month averages move slowly. A swap of the two leading digits moves one by 9,000 yen or more.
const FUEL_PRICE_JUMP = 0.075;
// Real revisions have come close to doubling a charge, and subsidies have tripled from one month to the next.
// A month's imports have changed by less than three times, and a lost digit changes them by ten.
const TIMES = { replaced: 1.5, neighbour: 2, neighbouringSubsidy: 4, imports: 3 };
// A unit price passes through zero, where a ratio says nothing. A block's is for up to 15 kWh.
const UNIT_PRICE_JUMP_YEN = { perKwh: 5, block: 75 };

function isFar(table: TableName, row: AnyRow, value: number, other: number, isNeighbour: boolean): boolean {
  const distance = Math.abs(value - other);
  if (table === "fuel-prices") return distance >= other * FUEL_PRICE_JUMP;
  if (table === "unit-prices") return distance >= UNIT_PRICE_JUMP_YEN[row.supply === "block" ? "block" : "perKwh"];
  if (table === "imports") return Math.max(value, other) > TIMES.imports * Math.min(value, other);
  // Subsidies and discounts come and go.
  if (other === 0 || (value === 0 && isNeighbour)) return false;
  const times = isNeighbour ? TIMES[table === "subsidies" ? "neighbouringSubsidy" : "neighbour"] : TIMES.replaced;
  return Math.max(value, other) > times * Math.min(value, other);
}

/** A cell's figure, or the rates of its tiers. */
function figuresIn(cell = ""): number[] {
  return cell === "" ? [] : cell.split(";").map((tier) => Number(tier.split(":").at(-1)));
}

function startOf(row: AnyRow): Month {
  return monthOf(row.from ?? row.month ?? "");
}

function farValues(table: TableName, row: AnyRow, replaced: AnyRow | undefined, others: AnyRow[]): RowWarning[] {
  const earlier = others.filter((other) => startOf(other) < startOf(row)).reverse();
  const nearestFirst = earlier.length > 0 ? earlier : others;
  return columnsOf(table).flatMap(([column, type]): RowWarning[] => {
    const value = row[column] ?? "";
    if (!FIGURES.includes(kindOf(type)) || value === replaced?.[column]) return [];
    const hasFigure = (other: AnyRow | undefined): boolean => figuresIn(other?.[column]).some((figure) => figure !== 0);
    const neighbour = nearestFirst.find(hasFigure);
    // Import prices are always held against the month before, since what they replace may be the typo.
    const rivals = table === "fuel-prices" ? [neighbour, replaced] : [hasFigure(replaced) ? replaced : neighbour];
    const rival = rivals.find((other) => {
      const figures = figuresIn(other?.[column]);
      return figuresIn(value).some((figure, index) => {
        const against = figures[index] ?? figures.at(-1);
        return against !== undefined && isFar(table, row, figure, against, other !== replaced);
      });
    });
    if (!rival) return [];
    const warning = { code: "far", table, key: keyOf(table, row), column, value, other: rival[column] ?? "" } as const;
    return [rival === replaced ? warning : { ...warning, neighbour: startOf(rival) }];
  });
}

function overlaps(table: TableName, row: AnyRow, others: AnyRow[]): RowWarning[] {
  return others.flatMap((other): RowWarning[] => {
    const [earlier, later] = startOf(other) < startOf(row) ? [other, row] : [row, other];
    // The month in which new prices begin on a day belongs to both rows.
    const first = addMonths(startOf(later), isDay(later.from ?? "") ? 1 : 0);
    if (!earlier.to || earlier.to < first) return [];
    const last = later.to && later.to < earlier.to ? later.to : earlier.to;
    return [{ code: "overlap", table, key: keyOf(table, row), otherKey: keyOf(table, other), first, last }];
  });
}

function gapBefore(table: TableName, row: AnyRow, others: AnyRow[]): RowWarning[] {
  const before = others.findLast((other) => startOf(other) < startOf(row));
  const end =
    table === "fuel-prices" || table === "imports" ? before?.month : table === "surcharges" ? before?.to : undefined;
  const month = addMonths(startOf(row), -1);
  return end && end < month ? [{ code: "gap", table, key: keyOf(table, row), month }] : [];
}

/** Values far from those that they replace or follow, overlaps and gaps, were `rows` added to the book. */
export function rowWarnings(book: RateBook, rows: RowsByTable): RowWarning[] {
  const amended = withRows(book, rows);
  return TABLE_NAMES.flatMap((table) => {
    const series = new Map<string, AnyRow[]>();
    for (const row of amended.tables[table]) cached(series, withoutStart(keyOf(table, row)), () => []).push(row);
    return (rows[table] ?? []).flatMap((cells) => {
      const row = recordedRow(amended, table, cells) ?? cells;
      const replaced = recordedRow(book, table, cells);
      const others = series.get(withoutStart(keyOf(table, row)))?.filter((other) => other !== row) ?? [];
      const hasNewDates = !replaced || row.from !== replaced.from || row.to !== replaced.to;
      return [
        ...farValues(table, row, replaced, others),
        ...(hasNewDates ? [...overlaps(table, row, others), ...gapBefore(table, row, others)] : []),
      ];
    });
  });
}
