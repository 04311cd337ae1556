import type { Area } from "../domain/areas.js";
import { type Day, isDay, monthOf } from "../domain/calendar/day.js";
import type { Month } from "../domain/calendar/month.js";
import type { TariffPlan } from "../domain/contract.js";
import type { FlatItem, MeteredSupply } from "../domain/supply.js";
import { hasRows, oncePerBook, type RateBook } from "./book.js";
import { type AnyRow, keyOf, type Row, type TableName } from "./tables.js";
import { replaces, requireReadable } from "./unreadable.js";

/** A billing month, and the day of use where prices change inside it. Without a day, the month's newest prices. */
export interface When {
  month: Month;
  day?: Day;
}

interface Dated {
  from: string;
  to?: string;
}

/** A key less its month, which is its last word. */
export function withoutStart(key: string): string {
  return key.slice(0, Math.max(key.lastIndexOf(" "), 0));
}

function seriesIn(book: RateBook, table: TableName): Map<string, AnyRow[]> {
  const index = new Map<string, AnyRow[]>();
  for (const row of book.tables[table] as readonly AnyRow[]) {
    const key = keyOf(table, row);
    const series = row.from ? withoutStart(key) : key;
    if (!index.get(series)?.push(row)) index.set(series, [row]);
  }
  return index;
}

const indexesOf = oncePerBook((): Partial<Record<TableName, Map<string, AnyRow[]>>> => ({}));

/** Each table is indexed when it is first needed. */
function indexOf(book: RateBook, table: TableName): Map<string, AnyRow[]> {
  return (indexesOf(book)[table] ??= seriesIn(book, table));
}

/** The rows that share a key but for their start, oldest first. */
export function seriesOf<Name extends TableName>(book: RateBook, table: Name, key: string): readonly Row<Name>[] {
  return (indexOf(book, table).get(key) ?? []) as unknown as Row<Name>[];
}

/** The row that has the same key as `cells`. */
export function recordedRow(book: RateBook, table: TableName, cells: AnyRow): AnyRow | undefined {
  const key = keyOf(table, cells);
  const series = indexOf(book, table).get(cells.from ? withoutStart(key) : key);
  return series?.find((row) => keyOf(table, row) === key);
}

/** A start that is a day counts by its month, unless a day is asked about. */
export function hasStarted(from: string, { month, day }: When): boolean {
  return day && isDay(from) ? from <= day : monthOf(from) <= month;
}

type DatedTable = { [Name in TableName]: Row<Name> extends Dated ? Name : never }[TableName];

function inForce<Name extends DatedTable>(book: RateBook, table: Name, key: string, when: When): Row<Name> | undefined {
  const row = (seriesOf(book, table, key) as readonly (Row<Name> & Dated)[]).findLast(({ from }) =>
    hasStarted(from, when),
  );
  if (book.unreadable) requireReadable(book, table, key, replaces(row, when.month));
  return row?.to && row.to < when.month ? undefined : row;
}

/** The row with this key, which ends in its month. */
function forMonth<Name extends TableName>(book: RateBook, table: Name, key: string): Row<Name> | undefined {
  if (book.unreadable) requireReadable(book, table, withoutStart(key), (month) => key.endsWith(month));
  return seriesOf(book, table, key)[0];
}

export function fuelPricesFor(book: RateBook, month: Month): Row<"fuel-prices"> | undefined {
  return forMonth(book, "fuel-prices", month);
}

/** Japan's imports of the three fuels in a calendar month, which is not a billing month. */
export function importsFor(book: RateBook, month: Month): Row<"imports"> | undefined {
  return forMonth(book, "imports", month);
}

/** The newest calendar month whose imports are on record. */
export function newestImports(book: RateBook): Row<"imports"> | undefined {
  const newest = book.tables.imports.at(-1);
  if (book.unreadable) requireReadable(book, "imports", "", (month) => !newest || month >= newest.month);
  return newest;
}

export function schemeFor(book: RateBook, area: Area, when: When): Row<"schemes"> | undefined {
  return inForce(book, "schemes", area, when);
}

export function islandFor(book: RateBook, area: Area, when: When): Row<"island"> | undefined {
  return inForce(book, "island", area, when);
}

export function highVoltageFor(book: RateBook, area: Area, when: When): Row<"high-voltage"> | undefined {
  return inForce(book, "high-voltage", area, when);
}

export function marketPricesFor(
  book: RateBook,
  area: Area,
  month: Month,
  firstDay = false,
): Row<"market-prices"> | undefined {
  return forMonth(book, "market-prices", keyOf("market-prices", { area, month, first_day: firstDay ? "yes" : "no" }));
}

/** Without a plan, the area's own. */
export function publishedPriceFor(
  book: RateBook,
  price: { area: Area; plan?: string; supply: MeteredSupply; month: Month; firstDay?: boolean },
): Row<"unit-prices"> | undefined {
  if (!hasRows(book, "unit-prices")) return undefined;
  const { area, plan = "", supply, month, firstDay } = price;
  const key = keyOf("unit-prices", { area, plan, supply, month, first_day: firstDay ? "yes" : "no" });
  return forMonth(book, "unit-prices", key);
}

export function flatRateFor(book: RateBook, area: Area, item: FlatItem, month: Month): Row<"flat-rate"> | undefined {
  return inForce(book, "flat-rate", `${area} ${item}`, { month });
}

export function tariffFor(book: RateBook, area: Area, plan: TariffPlan, when: When): Row<"tariffs"> | undefined {
  return inForce(book, "tariffs", `${area} ${plan}`, when);
}

/** An area's own surcharge stands in for the national one. */
export function surchargeFor(
  book: RateBook,
  kind: Row<"surcharges">["kind"],
  area: Area,
  month: Month,
): Row<"surcharges"> | undefined {
  return (
    inForce(book, "surcharges", `${kind} ${area}`, { month }) ?? inForce(book, "surcharges", `${kind} all`, { month })
  );
}

/** The national and the area's subsidy, which add up. Undefined where it is not yet known whether there is one. */
export function subsidiesFor(book: RateBook, area: Area, month: Month): Row<"subsidies">[] | undefined {
  const national = forMonth(book, "subsidies", `all ${month}`);
  if (!national && month > book.subsidiesThrough) return undefined;
  return [national, forMonth(book, "subsidies", `${area} ${month}`)].filter((row) => row !== undefined);
}

/** The days on which new prices began, and so split a bill. */
export function revisionDays(series: readonly Dated[]): Day[] {
  return series.map(({ from }) => from).filter(isDay);
}

/** The last national renewable surcharge on record. */
export function newestSurcharge(book: RateBook): Row<"surcharges"> | undefined {
  return seriesOf(book, "surcharges", "renewable all").at(-1);
}
