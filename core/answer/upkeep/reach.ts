import type { RateBook } from "../../book/book.js";
import { subsidiesFor } from "../../book/lookup.js";
import { FILE_TABLES, TABLES, type AnyRow, type TableName } from "../../book/tables.js";
import { DEFAULT_AREA } from "../../domain/areas.js";
import { monthOf } from "../../domain/calendar/day.js";
import { addMonths, type Month } from "../../domain/calendar/month.js";
import type { Catalogue } from "../../text/catalogue.js";
import type { Fact } from "../view.js";
import { upkeepStatusText } from "./status-text.js";

/** A table with `from` holds until it is revised. The others end at a month. */
function lastColumnOf(table: TableName): "month" | "to" | "from" {
  return table === "surcharges" ? "to" : "month" in TABLES[table].columns ? "month" : "from";
}

function endOf(book: RateBook, table: TableName): string {
  if (table === "subsidies") {
    let month = book.subsidiesThrough;
    while (subsidiesFor(book, DEFAULT_AREA, addMonths(month, 1))) month = addMonths(month, 1);
    return month;
  }
  const ends = book.tables[table].map((row: AnyRow) => row[lastColumnOf(table)] ?? "");
  return ends.sort().at(-1) ?? "";
}

/** The last month or the newest revision of each table that has rows. */
export function tableEnds(book: RateBook): [TableName, string][] {
  return FILE_TABLES.filter((table) => book.tables[table].length > 0).map((table) => [table, endOf(book, table)]);
}

/** How many plans there are, and the ids of those whose newest version has ended. */
export function planReach({ plans }: RateBook, thisMonth: Month): { count: number; ended: string[] } {
  const newest = [...new Map(plans.map((plan) => [`${plan.id} ${plan.area}`, plan])).values()];
  const ended = newest.filter(({ to }) => to && monthOf(to) < thisMonth).map(({ id }) => id);
  return { count: newest.length, ended };
}

export function reachFacts(t: Catalogue, book: RateBook, thisMonth: Month): Fact[] {
  const { count, ended } = planReach(book, thisMonth);
  const tables = tableEnds(book).map(([table, end]) => ({
    label: t.names.tables[table],
    value:
      lastColumnOf(table) === "from"
        ? upkeepStatusText[t.language].newestRevision(t.month(monthOf(end)))
        : table === "imports"
          ? upkeepStatusText[t.language].importsOf(t.month(end))
          : t.billOf(end),
  }));
  return [
    ...tables,
    { label: t.names.tables.plans, value: upkeepStatusText[t.language].plansOnRecord(count, ended.length) },
  ];
}
