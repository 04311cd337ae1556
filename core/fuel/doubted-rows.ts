import type { RateBook } from "../book/book.js";
import { fuelPricesFor, recordedRow } from "../book/lookup.js";
import { columnsOf, type AnyRow, type Row } from "../book/tables.js";
import type { Month } from "../domain/calendar/month.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import type { DoubtedTable } from "../domain/certainty/price-reasons.js";
import { FUELS } from "../domain/fuels.js";
import type { Plan } from "../domain/plan.js";

// A figure on a notice that disagrees with the rate book is kept as a doubt on the row that should have given it.

/** A row of a table, or a version of a plan. */
export type Doubted = AnyRow | Plan;

const NO_FIGURES = ["to", "unverified", "confirmed_areas", "model_proposed", "source"];

function figuresOf(table: DoubtedTable, row: Doubted): unknown[] {
  if (table === "plans") return [row.id, row.area, row.from, JSON.stringify(row.fuel)];
  return columnsOf(table).flatMap(([name]) => (NO_FIGURES.includes(name) ? [] : (row as AnyRow)[name]));
}

/** The figures of the row and the import prices that disagreed. A doubt holds only while these stay the same. */
export function fingerprint(book: RateBook, table: DoubtedTable, row: Doubted, month: Month): string {
  const prices = fuelPricesFor(book, month);
  return [...figuresOf(table, row), ...FUELS.map((fuel) => prices?.[fuel])].join(",");
}

export function isDoubtOn(book: RateBook, doubt: Row<"doubts">, row: Doubted): boolean {
  return doubt.figures === fingerprint(book, doubt.table, row, doubt.month);
}

/** Why what rests on a row is an estimate in a month, if it is. */
export function doubtsOnRow(book: RateBook, table: DoubtedTable, row: Doubted, month: Month): Doubt[] {
  return book.tables.doubts
    .filter((doubt) => doubt.table === table && doubt.month <= month && isDoubtOn(book, doubt, row))
    .map((doubt) => ({ code: "doubted-row", table, area: doubt.area, month: doubt.month, figure: doubt.source }));
}

/** A regulated plan is doubted through the row of the tariffs table that it was made from. */
export function doubtsOnTariff(book: RateBook, { id, area, from }: Plan, month: Month): Doubt[] {
  const row = book.tables.doubts.length > 0 && recordedRow(book, "tariffs", { area, plan: id, from });
  return row ? doubtsOnRow(book, "tariffs", row, month) : [];
}

export function doubtsOnPrices(book: RateBook, month: Month): Doubt[] {
  const row = book.tables.doubts.length > 0 && fuelPricesFor(book, month);
  return row ? doubtsOnRow(book, "fuel-prices", row, month) : [];
}
