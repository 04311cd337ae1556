import type { CellKind } from "../book/cells.js";
import type { AnyRow, TableName } from "../book/tables.js";
import type { PlanVersion } from "../domain/plan.js";
import type { Refusal } from "../domain/refusal.js";
import { wordRowFault } from "../text/book-checks.js";
import type { Phrase } from "../text/catalogue.js";
import { badInput } from "../text/refusal.js";
import type { Grid } from "../files/grid.js";
import { importText, type ImportText } from "./text.js";

/** A file has either sheets or plans. Its price sheets are kept apart from its other sheets. */
export interface ImportFile {
  name: string;
  grids?: readonly Grid[];
  priceSheets?: readonly Grid[];
  plans?: readonly PlanVersion[];
}

/** A row's key and the cells that a file gives for it, in the rate book's spelling and not yet checked. */
export interface Entry {
  table: TableName;
  cells: AnyRow;
  /** Names the place in the file that a column of ours came from. */
  refuse: (problem: Phrase, column?: string) => Refusal;
  /** Why it cannot be stored. It is refused only if it would change the record. */
  impossible?: Phrase;
}

/** What was read of a sheet or a file. */
export interface Reading {
  entries: Entry[];
  notes: Phrase[];
  warnings: Phrase[];
  /** The file says something that was not accounted for, so a person should see the warnings before it is stored. */
  isInDoubt?: boolean;
}

export function phrase(words: (i: ImportText) => string): Phrase {
  return (t) => words(importText[t.language]);
}

export function unreadable(value: string, expected: CellKind): Phrase {
  return (t) =>
    wordRowFault(t, value ? { column: "", code: "unreadable", value, expected } : { column: "", code: "empty" });
}

export function badImport(problem: (i: ImportText) => string): Refusal {
  return badInput(phrase(problem));
}
