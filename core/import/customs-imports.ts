import type { RateBook } from "../book/book.js";
import { importsFor } from "../book/lookup.js";
import type { AnyRow } from "../book/tables.js";
import type { Month } from "../domain/calendar/month.js";
import { badCell, type Grid } from "../files/grid.js";
import { cellsOfImports } from "../fuel/imports.js";
import type { MonthOfImports } from "./customs-months.js";
import { customsText } from "./customs-text.js";
import type { Reading } from "./reading.js";

// The customs file's own figures, for the `imports` table.

/**
 * The months that the book lacks, and those that Customs has revised. A file that ends before the book's imports is an
 * older edition, so its figures replace none. The years before the book's first month are of no use.
 */
export function readImports(
  book: RateBook,
  grid: Grid,
  months: Map<Month, MonthOfImports>,
  source: string,
): Pick<Reading, "entries" | "notes"> {
  const [first = "", newest = ""] = [book.tables.imports[0]?.month, book.tables.imports.at(-1)?.month];
  const published = [...months].flatMap(([month, { imports, rowIndex }]) =>
    imports && month >= first ? [{ month, figures: cellsOfImports(imports), rowIndex }] : [],
  );
  const isOlder = published.every(({ month }) => month < newest);
  const differing = published.filter(({ month, figures }) => {
    const recorded: AnyRow | undefined = importsFor(book, month);
    return Object.entries(figures).some(([name, figure]) => recorded?.[name] !== figure);
  });
  const taken = differing.filter(({ month }) => !isOlder || !importsFor(book, month));
  return {
    entries: taken.map(({ month, figures, rowIndex }) => ({
      table: "imports",
      cells: { month, ...figures, source },
      refuse: (problem, column) => badCell(grid, rowIndex, column, problem),
    })),
    notes: taken.length < differing.length ? [(t) => customsText[t.language].olderEdition(newest)] : [],
  };
}
