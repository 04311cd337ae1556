import type { RateBook } from "../../book/book.js";
import type { TableName } from "../../book/tables.js";
import { cached } from "../../domain/cached.js";
import { badCell, type Grid } from "../../files/grid.js";
import type { Note } from "../../files/notes.js";
import { type Measure, MEASURES, scaleOf } from "../../files/units.js";
import { catalogues } from "../../text/catalogue.js";
import { accountFor, type Statement, statementOf, unitsOfNote } from "../around/statements.js";
import { fewNotes } from "../around/surroundings.js";
import { type Entry, phrase, type Reading } from "../reading.js";
import { columnAliases } from "./aliases.js";

// What stands around one of the rate book's own tables. Its columns have one meaning, so nothing is converted by it.

/** A note cannot say which columns its unit is for, so the unit passes only where it changes no figure. */
export function requireUnitsFit(
  grid: Grid,
  headerIndex: number,
  notes: readonly Note[],
  measures: readonly Measure[],
): void {
  const isTaken = (word: string): boolean => measures.some((measure) => scaleOf(word, measure) === 0);
  const isUntaxed = (word: string): boolean => word in MEASURES.untaxedYenPerKwh.words;
  for (const { text, place, rowIndex = headerIndex } of notes) {
    const refused = unitsOfNote(text).find((word) => !isTaken(word) || (isUntaxed(word) && isTaken("税込")));
    if (refused)
      throw badCell(
        grid,
        place === "remark" ? rowIndex : headerIndex,
        undefined,
        phrase((i) => i.titleQualifier(refused)),
      );
  }
}

function ownWordsOf(table: TableName): string[] {
  const names = Object.entries(columnAliases(table)).flatMap(([name, others]) => [name, ...others.split(" ")]);
  return [table, catalogues.en.names.tables[table], catalogues.ja.names.tables[table], ...names]
    .filter((word) => word.length > 1)
    .map((word) => word.toLowerCase().replace(/[-_]/g, " "))
    .sort((one, other) => other.length - one.length);
}

/** A unit price that is said to be another menu's, or to have the subsidy in it, is not what its column keeps. */
function refuseOtherPrice({ facets, note }: Statement, rows: readonly Entry[]): void {
  const { withSubsidy, withIsland, capped, isRegulated, retailer } = facets;
  for (const { cells, refuse } of rows) {
    const isOtherSum = [withSubsidy, withIsland].some((has) => has !== undefined && !(has ? cells.net : cells.price));
    const isOtherMenu =
      !cells.plan &&
      (retailer !== undefined || ((capped === false || isRegulated === false) && !cells.supply?.includes("high")));
    if (isOtherSum || isOtherMenu) throw refuse(phrase((i) => i.titleQualifier(note.text)));
  }
}

/** `entries` are by the index of their row. */
export function accountForNotes(
  book: RateBook,
  table: TableName,
  notes: readonly Note[],
  entries: ReadonlyMap<number, Entry>,
): Omit<Reading, "entries"> {
  const ownWords = ownWordsOf(table);
  const all = [...entries.values()];
  const rowsOfRemark = new Map<string, Entry[]>();
  for (const { text, place, rowIndex = -1 } of notes) {
    const entry = entries.get(rowIndex);
    if (place === "remark" && entry) cached(rowsOfRemark, text, (): Entry[] => []).push(entry);
  }
  const rowsOf = ({ note }: Statement): Entry[] =>
    note.place === "remark" ? (rowsOfRemark.get(note.text) ?? []) : all;
  const statements = fewNotes(notes).map((note) => statementOf(book, note, ownWords));
  if (table === "unit-prices") for (const statement of statements) refuseOtherPrice(statement, rowsOf(statement));
  return accountFor(statements, (key, statement) => {
    const value = statement.facets[key];
    const holds = ({ cells }: Entry): boolean => {
      // Import prices are the nation's, whichever utility prints them.
      if (table === "fuel-prices") return key === "area";
      if (key === "supply")
        return cells.supply === undefined ? table !== "subsidies" || String(value) in cells : cells.supply === value;
      if (key === "area") return cells.area === value || (cells.area === "all" && table === "surcharges");
      return key === "isRegulated" || key === "capped"
        ? value === true
        : table === "unit-prices" && key.startsWith("with");
    };
    return rowsOf(statement).some(holds);
  });
}
