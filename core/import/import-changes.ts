import type { RateBook, RowsByTable } from "../book/book.js";
import type { Phrase } from "../text/catalogue.js";
import type { Grid } from "./file/grid.js";
import type { ImportOptions } from "./options.js";
import { rowChanges, rowsOf, type RowChange } from "./row-changes.js";
import { readSheets, refuseIdleOptions } from "./sheets.js";

export interface ImportFile {
  name: string;
  grids: readonly Grid[];
}

/** What some files would change. */
export interface ImportChanges {
  rows: RowsByTable;
  changes: RowChange[];
  notes: Phrase[];
  warnings: Phrase[];
}

/** Throws at the first fault, so that the files go in whole or not at all. */
export function importChanges(
  book: RateBook,
  files: readonly ImportFile[],
  options: ImportOptions = {},
): ImportChanges {
  refuseIdleOptions(
    files.flatMap(({ grids }) => grids),
    options,
  );
  const readings = files.flatMap(({ grids }) => readSheets(book, grids, options));
  const { changes, warnings } = rowChanges(
    book,
    readings.flatMap(({ entries }) => entries),
  );
  return {
    rows: rowsOf(changes),
    changes,
    notes: readings.flatMap(({ notes }) => notes),
    warnings: [...readings.flatMap((reading) => reading.warnings), ...warnings],
  };
}
