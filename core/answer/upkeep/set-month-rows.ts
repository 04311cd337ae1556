import { overlay } from "../../book/amend-row.js";
import type { RateBook, RowsByTable } from "../../book/book.js";
import { recordedRow } from "../../book/lookup.js";
import { changedColumns } from "../../book/same-value.js";
import { type AnyRow, TABLE_NAMES } from "../../book/tables.js";
import { FUELS } from "../../domain/fuels.js";
import { type Millis, toDecimalText } from "../../domain/money/millis.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import type { MonthEntry } from "../../parse/question/set-question.js";
import { supplyWords } from "../../parse/spell/price-words.js";
import { joined } from "../../parse/spell/to-words.js";
import { lastSurchargeMonth } from "./set-surcharge.js";

// The row is published to every reader, so it says nothing of who entered it.
const source = "entered by a rates admin";

function amounts(given: Record<string, Millis | undefined>): AnyRow {
  return Object.fromEntries(
    Object.entries(given).flatMap(([name, amount]) => (amount === undefined ? [] : [[name, toDecimalText(amount)]])),
  );
}

/** Only the cells that were given. */
export function rowsFor(
  { month, prices, subsidy, surcharge, price, net }: MonthEntry,
  query: UnitPriceQuery,
): RowsByTable {
  const { area, plan = "", supply, firstDay } = query;
  const rows: RowsByTable = {};
  if (prices) rows["fuel-prices"] = [{ month, ...prices, evidence: "published", tolerance: "0", source }];
  if (subsidy) rows.subsidies = [{ area: "all", month, ...amounts(subsidy), source }];
  if (surcharge !== undefined) {
    const months = { from: month, to: lastSurchargeMonth(month) };
    rows.surcharges = [{ kind: "renewable", area: "all", ...months, yen_per_kwh: toDecimalText(surcharge), source }];
  }
  if ((price ?? net) !== undefined) {
    const key = { area, plan, supply, first_day: firstDay ? "yes" : "no", month };
    rows["unit-prices"] = [{ ...key, ...amounts({ price, net }), source }];
  }
  return rows;
}

/** Leaves out the rows whose figures the book already has, even under another source. */
export function newRows(book: RateBook, rows: RowsByTable): RowsByTable {
  const tables = TABLE_NAMES.map((table) => {
    const isNew = (cells: AnyRow): boolean => {
      const recorded = recordedRow(book, table, cells);
      return (
        !recorded || changedColumns(table, recorded, overlay(table, cells, recorded)).some((name) => name !== "source")
      );
    };
    return [table, rows[table]?.filter(isNew) ?? []] as const;
  });
  return Object.fromEntries(tables.filter(([, found]) => found.length > 0));
}

/** `words` repeat the command. `what` is for the history, and names the area only for figures that differ by area. */
export function entryWords(entry: MonthEntry, query: UnitPriceQuery): { what: string; words: string } {
  const { month, prices, subsidy, surcharge, price, net, average, bill } = entry;
  const named = (given: Record<string, string | number | undefined>): string =>
    joined(Object.entries(given).map(([name, value]) => value !== undefined && `${name}=${value}`));
  const national = joined([
    `set ${month}`,
    prices && FUELS.map((fuel) => `${fuel}=${prices[fuel]}`).join(" "),
    named(amounts({ subsidy: subsidy?.low, "subsidy-high": subsidy?.high, surcharge })),
  ]);
  const own = named({ avg: average, ...amounts({ price, net }), bill });
  const words = joined([national, query.area, supplyWords(query), own]);
  return { what: own ? words : national, words };
}
