import { type RateBook, reachOf } from "../book/book.js";
import { fuelPricesFor } from "../book/lookup.js";
import type { AnyRow } from "../book/tables.js";
import { monthOf, windowOf } from "../domain/calendar/day.js";
import { addMonths, eachMonth, type Month } from "../domain/calendar/month.js";
import { type Fuel, FUELS } from "../domain/fuels.js";
import { decodeText } from "../files/decode.js";
import { readDelimited } from "../files/delimited.js";
import { badCell, type Grid } from "../files/grid.js";
import { pricesOf } from "../fuel/imports.js";
import type { Phrase } from "../text/catalogue.js";
import { checkedImports, type PricedMonth, requireNearRecorded, requirePossibleImports } from "./customs-checks.js";
import { readImports } from "./customs-imports.js";
import { isCustomsHeader, type MonthOfImports, monthsOfImports } from "./customs-months.js";
import { customsText, type Revision } from "./customs-text.js";
import { IMPORT_LIMITS } from "./limits.js";
import type { ImportOptions } from "./options.js";
import { badImport, type Entry, phrase, type Reading } from "./reading.js";
import { type RowChange, rowChanges } from "./row-changes.js";

// Customs revises past months after the utilities have used them. The method is in docs/importing.md.
const TOLERANCE = { newest: "200", older: "1000" };
const NEWEST_MONTHS = 3;
const SOURCE = "Japan Customs trade statistics (d61ma.csv)";

function pricesFor(month: Month, months: Map<Month, MonthOfImports>): Record<Fuel, string> | undefined {
  const { first, last } = windowOf(month);
  const window = eachMonth(monthOf(first), monthOf(last)).map((imported) => months.get(imported)?.imports);
  return window.every((imports) => imports !== undefined) ? pricesOf(window) : undefined;
}

/** How the file now differs from a month that an earlier customs file added. */
function revisionOf(book: RateBook, { month, prices }: PricedMonth): Revision[] {
  const row = fuelPricesFor(book, month);
  if (row?.source !== SOURCE) return [];
  const fuels = FUELS.filter((fuel) => row[fuel] !== prices[fuel]).map((fuel) => ({
    fuel,
    recorded: row[fuel],
    revised: prices[fuel],
  }));
  return fuels.length > 0 ? [{ month, fuels }] : [];
}

interface CustomsFindings {
  /** The newest billing month that the file gives. */
  newest: Month;
  revised: Revision[];
}

/**
 * Estimated fuel prices for the months that the book lacks since its start, and for those named to be replaced.
 * The monthly imports behind them come too.
 */
export function readCustomsSheet(
  book: RateBook,
  grid: Grid,
  { replace = [], thisMonth }: Pick<ImportOptions, "replace" | "thisMonth">,
): Reading & CustomsFindings {
  const months = monthsOfImports(grid);
  requirePossibleImports(grid, months, thisMonth);
  const priced = [...months].flatMap(([imported, { rowIndex }]) => {
    const month = addMonths(imported, 3);
    const prices = pricesFor(month, months);
    return prices ? [{ month, prices, rowIndex }] : [];
  });
  const newest = priced
    .map(({ month }) => month)
    .sort()
    .at(-1);
  if (!newest) {
    const filled = [...months].flatMap(([month, { imports }]) => (imports ? [month] : []));
    throw badImport((i) => i.customsTooFew(filled));
  }
  const lacking = replace.find((named) => !priced.some(({ month }) => month === named));
  if (lacking) throw badImport((i) => i.customsLacks(lacking));
  const wanted = priced.filter(
    ({ month }) => replace.includes(month) || (month > reachOf(book).first && !fuelPricesFor(book, month)),
  );
  for (const month of wanted) requireNearRecorded(book, grid, month);
  const entries = wanted.map(({ month, prices, rowIndex }): Entry => {
    const tolerance = month > addMonths(newest, -NEWEST_MONTHS) ? TOLERANCE.newest : TOLERANCE.older;
    return {
      table: "fuel-prices",
      cells: { month, ...prices, evidence: "estimated", tolerance, confirmed_areas: "", source: SOURCE },
      refuse: (problem, column) => badCell(grid, rowIndex, column, problem),
    };
  });
  const revised = priced.filter(({ month }) => !replace.includes(month)).flatMap((month) => revisionOf(book, month));
  const warnings = revised.map(
    (revision): Phrase =>
      (t) =>
        customsText[t.language].revised(revision),
  );
  const imports = readImports(book, grid, months, SOURCE);
  const notes = [phrase((i) => i.customsReach(newest)), ...imports.notes];
  return {
    entries: [...entries, ...checkedImports(book, imports.entries, thisMonth)],
    notes,
    warnings,
    newest,
    revised,
  };
}

/** What a download changes in the book. Refuses anything but a whole, possible customs file. */
export function readCustomsDownload(
  book: RateBook,
  bytes: Uint8Array,
  thisMonth: Month,
): CustomsFindings & { rows: AnyRow[]; imports: RowChange[] } {
  const grid = readDelimited(decodeText(bytes), isCustomsHeader, IMPORT_LIMITS.rows);
  const { entries, newest, revised } = readCustomsSheet(book, grid, { thisMonth });
  const { changes } = rowChanges(book, entries);
  const rows = changes.filter(({ table }) => table === "fuel-prices").map(({ row }) => row);
  return { rows, imports: changes.filter(({ table }) => table === "imports"), newest, revised };
}
