import { addressOf, type Grid } from "../../files/grid.js";
import { folded } from "../../files/headings.js";
import { isRemarkHeading, type Note } from "../../files/notes.js";
import type { Table } from "../../files/table.js";
import { MEASURES, plainWords, scaleOf, yenPer } from "../../files/units.js";
import type { Phrase } from "../../text/catalogue.js";
import { unitsOfNote } from "../around/statements.js";
import { partsOf } from "./fields.js";
import { sheetColumnOf } from "./headings.js";
import { sheetPhrase, type SheetText } from "./text.js";

// A price sheet's header, and the text around its rows.

export type SheetColumns = Map<string, { position: number; qualifiers: string[] }>;

function cellFault({ sheet }: Grid, rowIndex: number, position: number, heading: string, problem: Phrase): Phrase {
  return sheetPhrase((s, t) => s.atCell(sheet, addressOf(rowIndex, position), heading, problem(t)));
}

export function sheetColumns(
  grid: Grid,
  top: number,
  { headings, body }: Table,
): { columns: SheetColumns; faults: Phrase[] } {
  const faults: Phrase[] = [];
  const columns: SheetColumns = new Map();
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  for (let position = 0; position < width; position++) {
    const heading = headings[position] ?? "";
    const column = sheetColumnOf(heading);
    const first = body.find(({ cells }) => cells[position]?.trim());
    const refuse = (words: (s: SheetText) => string): unknown =>
      faults.push(cellFault(grid, heading ? top : (first?.rowIndex ?? top), position, heading, sheetPhrase(words)));
    if (!column) {
      if (first && !isRemarkHeading(heading) && !/^(no\.?|番号|#)$/.test(folded(heading)))
        refuse((s) => s.unknownColumn);
    } else if (columns.has(column.name)) refuse((s) => s.repeatedColumn);
    else {
      const odd = column.qualifiers.find(
        (word) => scaleOf(word, MEASURES.date) === undefined && scaleOf(word, MEASURES.yen) !== 0,
      );
      if (odd && !partsOf(column.name).field.isFigure) refuse((s) => s.unit(odd));
      columns.set(column.name, { position, qualifiers: column.qualifiers });
    }
  }
  return { columns, faults };
}

/** Text around the table changes no price, so a unit that would is a fault, and the rest is named. */
export function accountForSheetNotes(
  grid: Grid,
  notes: readonly Note[],
  top: number,
): Record<"faults" | "warnings", Phrase[]> {
  const faults: Phrase[] = [];
  const warnings: Phrase[] = [];
  const measures = [
    yenPer("10a kva kw 1kva 1kw"),
    MEASURES.yenPerKwh,
    MEASURES.yenPerKilolitre,
    { words: plainWords("kva kw") },
  ];
  for (const { text, place, rowIndex = top } of notes) {
    const odd = unitsOfNote(text).find((word) => measures.every((measure) => scaleOf(word, measure) !== 0));
    const position = grid.rows[rowIndex]?.findIndex((cell) => odd && unitsOfNote(cell).includes(odd)) ?? 0;
    if (odd)
      faults.push(
        cellFault(
          grid,
          rowIndex,
          Math.max(0, position),
          "",
          sheetPhrase((s) => s.unit(odd)),
        ),
      );
    else if (place !== "sheet" && place !== "title") warnings.push(sheetPhrase((s) => s.setAside(text)));
  }
  return { faults, warnings };
}
