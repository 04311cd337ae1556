import { type Measure, MEASURES, plainWords, yenPer } from "../files/units.js";
import { ALIASES, type ColumnName, PRICE_ALIASES } from "./aliases.js";

/** What the audit adds to each row. */
export const ADDED_COLUMNS = ["calculated", "difference", "result", "explanation"];

export interface Column {
  /** A column's name, or a band's folded id or name. */
  name: string;
  position: number;
  heading: string;
  qualifiers: string[];
  /** The power of ten that turns its figures into yen or kWh. */
  scale: number;
}

export interface Layout extends Partial<Record<ColumnName, Column>> {
  total: Column;
  bands: Column[];
  /** The checked file's header: the file's own, without the columns of an earlier audit. */
  header: string[];
  /** With them. */
  width: number;
  /** A row with a value past this many cells has a comma too many. */
  mostCells: number;
}

/** Empty where the file has no such column, or the row is short. */
export function at(cells: readonly string[], column: Column | undefined): string {
  return column === undefined ? "" : (cells[column.position] ?? "");
}

/** The columns that are read, from left to right. */
export function columnsIn(layout: Layout): Column[] {
  const named = (Object.keys(ALIASES) as ColumnName[]).flatMap((name) => layout[name] ?? []);
  return [...named, ...layout.bands].sort((a, b) => a.position - b.position);
}

export function unreadPositions(layout: Layout): number[] {
  const read = new Set(columnsIn(layout).map(({ position }) => position));
  return [...layout.header.keys()].filter((position) => !read.has(position));
}

export function hasMonths({ month, last, period }: Layout): boolean {
  return Boolean(month ?? last ?? period);
}

export function useColumns({ kwh, bands }: Layout): Column[] {
  return kwh ? [kwh, ...bands] : bands;
}

export const UNIT_SPELLINGS: Record<string, string> = { a: "A", アンペア: "A", kva: "kVA", kw: "kW" };

export function measureOf(name: string): Measure {
  if (name === "total" || name.endsWith("Charge")) return MEASURES.yen;
  if (name === "basicRate") return yenPer("10a kva kw");
  if (name in PRICE_ALIASES) return MEASURES.yenPerKwh;
  if (["month", "year", "first", "last", "period"].includes(name)) return MEASURES.date;
  if (name === "contract") return { words: plainWords(Object.keys(UNIT_SPELLINGS).join(" ")) };
  if (name === "debit") return { words: plainWords("yes/no y/n 1/0 あり/なし 有/無 有無") };
  return name === "kwh" || !(name in ALIASES) ? MEASURES.kwh : MEASURES.none;
}
