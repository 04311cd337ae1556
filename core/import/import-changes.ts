import { planKeyOf, type RateBook, type RowsByTable, withPlans, withRows } from "../book/book.js";
import { keyOf } from "../book/tables.js";
import type { PlanVersion } from "../domain/plan.js";
import { Refusal } from "../domain/refusal.js";
import type { Phrase } from "../text/catalogue.js";
import { inFile, refusalIn } from "./in-file.js";
import { marketEntries } from "./jepx/market-means.js";
import type { SpotPrices } from "./jepx/spot-prices.js";
import type { ImportOptions } from "./options.js";
import { type PlanChange, planChanges, planFileWarning } from "./plans/plan-changes.js";
import { impossibleRows } from "./possible.js";
import { droppedCells, type PlanPreview, planPreview } from "./price-sheet/preview.js";
import { readPriceSheets } from "./price-sheet/read-sheet.js";
import { sheetWarning } from "./price-sheet/warnings.js";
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
  /** Of the plans and tariffs that price sheets change. */
  previews: PlanPreview[];
  notes: Phrase[];
  warnings: Phrase[];
  /** Some file says something that was not accounted for. */
  isInDoubt: boolean;
}

function naming<Read extends Reading>(name: string, read: () => Read[]): Read[] {
  try {
    return read().map((reading) => ({
      ...reading,
      entries: reading.entries.map((entry) => ({
        ...entry,
        refuse: (...fault) => refusalIn(name, entry.refuse(...fault)),
      })),
      notes: reading.notes.map((note) => inFile(name, note)),
      warnings: reading.warnings.map((warning) => inFile(name, warning)),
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
  // A price sheet has a use for `--area` alone.
  const { area, ...others } = options.given ?? {};
  refuseIdleOptions(
    files.flatMap(({ grids = [] }) => grids),
    files.some(({ priceSheets }) => priceSheets) ? { ...options, given: others } : options,
  );
  const fromEach = <Read extends Reading>(read: (file: ImportFile) => Read[]): Read[] =>
    files.flatMap((file) => (files.length > 1 ? naming(file.name, () => read(file)) : read(file)));
  const sheets = fromEach(({ priceSheets }) => (priceSheets ? [readPriceSheets(book, priceSheets, area)] : []));
  const inSheets = sheets.flatMap(({ plans }) => plans);
  const planned = planChanges(book, [
    ...files.flatMap(({ plans = [] }) => plans),
    ...inSheets.flatMap(({ plan, tariff }) => (tariff ? [] : plan)),
  ]);
  const plans = planned.changes.map(({ plan }) => plan);
  // A plan's prices may come with the plan itself.
  const amended = withPlans(book, plans);
  const spot: SpotPrices = new Map();
  const readings = [...sheets, ...fromEach((file) => (file.grids ? readSheets(amended, file, spot, options) : []))];
  const changesSoFar = (): ReturnType<typeof rowChanges> =>
    rowChanges(
      amended,
      readings.flatMap(({ entries }) => entries),
    );
  // So may a high-voltage formula with the spot prices for its windows.
  if (spot.size > 0) readings.push(marketEntries(withRows(amended, rowsOf(changesSoFar().changes)), spot));
  const { changes, warnings } = changesSoFar();
  const after = withRows(amended, rowsOf(changes));
  const changed = new Set([...planned.changes, ...changes].map(({ key }) => key));
  const previewed = inSheets
    .filter(({ plan, tariff }) => changed.has(tariff ? keyOf("tariffs", tariff) : planKeyOf(plan)))
    .map(({ plan, columns }) => ({ columns, preview: planPreview(book, after, plan, options.thisMonth) }));
  return {
    rows: rowsOf(changes),
    plans,
    changes,
    planChanges: planned.changes,
    previews: previewed.map(({ preview }) => preview),
    notes: readings.flatMap(({ notes }) => notes),
    warnings: [
      ...planned.warnings.map((warning) =>
        inSheets.some(({ plan }) => plan === warning.plan) ? sheetWarning(warning) : planFileWarning(warning),
      ),
      ...previewed.flatMap(({ preview, columns }) => droppedCells(preview, columns)),
      ...readings.flatMap((reading) => reading.warnings),
      ...warnings,
      ...impossibleRows(after, changes, options.thisMonth),
    ],
    isInDoubt: readings.some(({ isInDoubt }) => isInDoubt),
  };
}
