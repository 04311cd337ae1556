import { type RateBook, type RowsByTable, withPlans, withRows } from "../book/book.js";
import type { PlanVersion } from "../domain/plan.js";
import { Refusal } from "../domain/refusal.js";
import type { Phrase } from "../text/catalogue.js";
import { inFile, refusalIn } from "./in-file.js";
import { marketEntries } from "./jepx/market-means.js";
import type { SpotPrices } from "./jepx/spot-prices.js";
import type { ImportOptions } from "./options.js";
import { type PlanChange, planChanges } from "./plans/plan-changes.js";
import { impossibleRows } from "./possible.js";
import type { ImportFile, Reading } from "./reading.js";
import { type RowChange, rowChanges, rowsOf } from "./row-changes.js";
import { readSheets, refuseIdleOptions } from "./sheets.js";

/** What some files would change. */
export interface ImportChanges {
  /** What is stored. */
  rows: RowsByTable;
  plans: PlanVersion[];
  changes: RowChange[];
  planChanges: PlanChange[];
  notes: Phrase[];
  warnings: Phrase[];
  /** Some file says something that was not accounted for. */
  isInDoubt: boolean;
}

function naming(name: string, read: () => Reading[]): Reading[] {
  try {
    return read().map(({ entries, notes, warnings, isInDoubt }) => ({
      isInDoubt,
      entries: entries.map((entry) => ({ ...entry, refuse: (...fault) => refusalIn(name, entry.refuse(...fault)) })),
      notes: notes.map((note) => inFile(name, note)),
      warnings: warnings.map((warning) => inFile(name, warning)),
    }));
  } catch (error) {
    throw error instanceof Refusal ? refusalIn(name, error) : error;
  }
}

/** Throws at the first fault, so that the files go in whole or not at all. */
export function importChanges(
  book: RateBook,
  files: readonly ImportFile[],
  options: ImportOptions = {},
): ImportChanges {
  refuseIdleOptions(
    files.flatMap(({ grids = [] }) => grids),
    options,
  );
  const planned = planChanges(
    book,
    files.flatMap(({ plans = [] }) => plans),
  );
  const plans = planned.changes.map(({ plan }) => plan);
  // A plan's prices may come with the plan itself.
  const amended = withPlans(book, plans);
  const spot: SpotPrices = new Map();
  const readings = files.flatMap((file) => {
    const read = (): Reading[] => (file.grids ? readSheets(amended, file, spot, options) : []);
    return files.length > 1 ? naming(file.name, read) : read();
  });
  const changesSoFar = (): ReturnType<typeof rowChanges> =>
    rowChanges(
      amended,
      readings.flatMap(({ entries }) => entries),
    );
  // So may a high-voltage formula with the spot prices for its windows.
  if (spot.size > 0) readings.push(marketEntries(withRows(amended, rowsOf(changesSoFar().changes)), spot));
  const { changes, warnings } = changesSoFar();
  return {
    rows: rowsOf(changes),
    plans,
    changes,
    planChanges: planned.changes,
    notes: readings.flatMap(({ notes }) => notes),
    warnings: [
      ...planned.warnings,
      ...readings.flatMap((reading) => reading.warnings),
      ...warnings,
      ...impossibleRows(withRows(amended, rowsOf(changes)), changes, options.thisMonth),
    ],
    isInDoubt: readings.some(({ isInDoubt }) => isInDoubt),
  };
}
