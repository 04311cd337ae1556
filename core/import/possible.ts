import type { RateBook } from "../book/book.js";
import type { Row } from "../book/tables.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import { toDecimalText, toMillis } from "../domain/money/millis.js";
import { unlessRefused } from "../domain/refusal.js";
import { priceAtCap } from "../fuel/formula.js";
import { couldBeIsland } from "../fuel/island.js";
import { ruleFor } from "../fuel/plan-rule.js";
import type { UnitPriceQuery } from "../fuel/query.js";
import { subsidyTerm } from "../fuel/subsidy.js";
import type { Catalogue, Phrase } from "../text/catalogue.js";
import { aroundText } from "./around/text.js";
import type { RowChange } from "./row-changes.js";

// Imported figures are held against what could have been published.

/** A bill's import prices end three months before it, and Customs publishes them in the month after that. */
const MONTHS_KNOWN_AHEAD = 2;

/** The highest price that an area's cap allows, where a regulated price or net price lies above it. */
export function capExceeded(
  book: RateBook,
  query: UnitPriceQuery,
  column: "price" | "net",
  value: string,
): string | undefined {
  if (query.plan || (query.supply !== "low" && query.supply !== "block")) return undefined;
  const rule = unlessRefused(() => ruleFor(book, query, undefined));
  const cap = rule && priceAtCap(rule.formula);
  if (cap === undefined) return undefined;
  const subsidy = column === "net" ? (unlessRefused(() => subsidyTerm(book, query, undefined)?.amount) ?? 0) : 0;
  const excess = toMillis(value) - subsidy - cap;
  return excess > 0 && (column === "price" || !couldBeIsland(book, query, excess)) ? toDecimalText(cap) : undefined;
}

function aboveCap(book: RateBook, { table, key, row, cells }: RowChange): string[] {
  if (table !== "unit-prices") return [];
  const { area, plan, supply, month } = row as Row<"unit-prices">;
  return (["price", "net"] as const).flatMap((column) => {
    const value = cells[column];
    const cap = value && capExceeded(book, { area, supply, month, plan: plan || undefined }, column, value);
    return cap ? [`${key} ${column} ${value} > ${cap}`] : [];
  });
}

/** `book` has the changes in it, since a new cap may come with its prices. */
export function impossibleRows(book: RateBook, changes: readonly RowChange[], thisMonth?: Month): Phrase[] {
  const above = changes.flatMap((change) => aboveCap(book, change));
  const newest = thisMonth && addMonths(thisMonth, MONTHS_KNOWN_AHEAD);
  const isEarly = ({ table, row }: RowChange): boolean =>
    (table === "unit-prices" || (table === "fuel-prices" && row.evidence === "published")) &&
    (row.month ?? "") > (newest ?? "9999");
  const early = [...new Set(changes.filter(isEarly).map(({ row }) => row.month ?? ""))].sort();
  return [
    ...(above.length > 0 ? [(t: Catalogue): string => aroundText[t.language].aboveCapWarning(above)] : []),
    ...(newest && early.length > 0 ? [(t: Catalogue): string => aroundText[t.language].tooEarly(early, newest)] : []),
  ];
}
