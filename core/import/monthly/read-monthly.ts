import { withRows, type RateBook } from "../../book/book.js";
import type { TableName } from "../../book/tables.js";
import { DEFAULT_AREA } from "../../domain/areas.js";
import type { Grid } from "../../files/grid.js";
import type { ImportOptions } from "../options.js";
import { badImport, phrase, type Reading } from "../reading.js";
import { droppedDay } from "../tables/table-entries.js";
import type { ColumnReader } from "./columns.js";
import { figureCells } from "./figure-cells.js";
import { figuresOf } from "./figures.js";
import type { Layout } from "./layout.js";
import { nationalEntries } from "./national.js";
import type { Surroundings } from "./surroundings.js";
import { unitPriceEntries } from "./unit-prices.js";
import type { Facets } from "./words.js";

/** The tables that people keep in layouts of their own, and the figures that go into each. */
export const MONTHLY_TABLES: Partial<Record<TableName, Facets["figure"][]>> = {
  "unit-prices": ["price", "net"],
  subsidies: ["subsidy"],
  surcharges: ["surcharge"],
};

export interface MonthlyTable {
  grid: Grid;
  layout: Layout;
  reader: ColumnReader;
  around: Surroundings;
}

/** Flags stand in for what a table leaves unsaid, and win over its title. */
function withFlags(around: Surroundings, { table, given }: ImportOptions): Surroundings {
  const figures = table && MONTHLY_TABLES[table];
  const figure = figures && !figures.includes(around.facets.figure) ? { figure: figures[0] } : {};
  return { ...around, facets: { ...around.facets, ...figure, ...given } };
}

/** Unit prices, subsidies and surcharges by month, in whichever layout. */
export function readMonthly(
  book: RateBook,
  { grid, layout, reader, around }: MonthlyTable,
  options: ImportOptions,
): Reading {
  const { table, own, home = DEFAULT_AREA } = options;
  const leftOut = new Set<string>();
  const wanted = table ? (MONTHLY_TABLES[table] ?? []) : Object.values(MONTHLY_TABLES).flat();
  const cells = figureCells({ grid, layout, reader, mayLeaveOut: own !== undefined, leftOut }).filter(
    ({ facets, heading }) => {
      const isWanted = !facets.figure || wanted.includes(facets.figure);
      if (!isWanted) leftOut.add(heading);
      return isWanted;
    },
  );
  const figures = figuresOf(cells, withFlags(around, options), grid.hasDecimalCommas);
  if (figures.length === 0) throw badImport((i) => i.noRows);

  const prices = figures.filter(({ facets }) => MONTHLY_TABLES["unit-prices"]?.includes(facets.figure));
  const others = figures
    .filter(({ facets }) => facets.figure === "subsidy" || facets.figure === "surcharge")
    .map((figure) => (prices.length > 0 ? { ...figure, facets: { area: home, ...figure.facets } } : figure));
  const national = nationalEntries(book, others);
  // A price without its subsidy needs the subsidy beside it.
  const subsidies = national.entries.filter((entry) => entry.table === "subsidies").map((entry) => entry.cells);
  const published = unitPriceEntries(subsidies.length > 0 ? withRows(book, { subsidies }) : book, prices, home);
  const body = grid.rows.slice(layout.bottom + 1);
  const days = layout.columns
    .filter(({ key }) => key && !key.isUse && ["month", "from", "to"].includes(key.name))
    .flatMap(({ heading, position }) =>
      droppedDay(
        heading,
        body.map((texts) => texts[position] ?? ""),
      ),
    );
  const mayBeOfUse =
    around.facets.isUse &&
    !layout.columns.some(({ key }) => key?.isUse) &&
    cells.some(({ facets }) => !facets.monthOfYear);
  return {
    entries: [...published.entries, ...national.entries],
    notes: [...published.notes, ...(leftOut.size > 0 ? [phrase((i) => i.leftOut([...leftOut]))] : [])],
    warnings: [
      ...days,
      ...(mayBeOfUse ? [phrase((i) => i.titleSaysUse)] : []),
      ...published.warnings,
      ...national.warnings,
    ],
  };
}
