import { versionOf } from "../book/book.js";
import type { Certainty } from "../domain/certainty/certainty.js";
import { attempt, Refusal } from "../domain/refusal.js";
import type { Field } from "../parse/fields/fields.js";
import { badWords } from "../parse/problems.js";
import { type Catalogue, catalogues } from "../text/catalogue.js";
import { wordRemarks } from "../text/reasons.js";
import {
  type Argument,
  type CellContext,
  cellRangeOf,
  fieldOf,
  languageFor,
  type Results,
  type Value,
} from "./cells.js";
import { errorMaker } from "./errors.js";
import { statusText } from "./status.js";

export type Rows = Value[][];

function singleField(argument: Argument, position: number): Field {
  const [first, ...rest] = cellRangeOf(argument);
  if (rest.length > 0 || (first?.length ?? 0) > 1) throw badWords({ code: "one-cell", position });
  return fieldOf(first?.[0], `#${position}`);
}

/** A function that answers one question with a table. Short rows are padded, since Excel shows a missing cell as 0. */
export function spilling(
  build: (sheet: CellContext, t: Catalogue, fields: Field[]) => Rows,
): (sheet: CellContext, given: Argument[]) => Results {
  return (sheet, given) => {
    const cells = given.map((argument) => cellRangeOf(argument)[0]?.[0]);
    const t = catalogues[languageFor(sheet, cells)];
    const rows = attempt(() =>
      build(
        sheet,
        t,
        given.map((argument, index) => singleField(argument, index + 1)),
      ),
    );
    if (rows instanceof Refusal) return [[errorMaker(sheet)(rows, cells)]];
    const width = Math.max(...rows.map((row) => row.length));
    return rows.map((row) => Array.from({ length: width }, (_, index) => row[index] ?? ""));
  };
}

/** What else to know about a table, and which data it came from. */
export function noteRows({ book }: CellContext, t: Catalogue, { remarks }: Pick<Certainty, "remarks">): Rows {
  const { figures } = t.names;
  return [...wordRemarks(t, remarks).map((note) => [figures.note, note]), [figures.version, versionOf(book)]];
}

/** What closes a table: whether it is exact, and its notes. */
export function closingRows(
  sheet: CellContext,
  t: Catalogue,
  certainty: Certainty,
  write: (end: number) => string,
): Rows {
  return [[t.names.figures.status, statusText(sheet, t, certainty, write)], ...noteRows(sheet, t, certainty)];
}
