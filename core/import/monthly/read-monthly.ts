import { type RateBook, withRows } from "../../book/book.js";
import type { TableName } from "../../book/tables.js";
import { DEFAULT_AREA } from "../../domain/areas.js";
import { cached } from "../../domain/cached.js";
import { plainCell } from "../../files/cells.js";
import type { Grid, Merge } from "../../files/grid.js";
import { withMergesFilled } from "../../files/merges.js";
import { accountFor, type Statement, statementOf } from "../around/statements.js";
import type { Surroundings } from "../around/surroundings.js";
import type { ImportOptions } from "../options.js";
import { badImport, phrase, type Reading } from "../reading.js";
import { droppedDay } from "../tables/table-entries.js";
import type { ColumnReader } from "./columns.js";
import { figureCells } from "./figure-cells.js";
import { type Figure, figuresOf } from "./figures.js";
import type { Layout } from "./layout.js";
import { nationalEntries } from "./national.js";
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

/** A figure or a remark that is merged over several months holds for each. A merged caption or footnote stays one cell. */
function withMergedCells(grid: Grid, { bottom }: Layout): Grid {
  const isAmongOthers = ({ top }: Merge): boolean =>
    top > bottom && (grid.rows[top]?.filter((cell) => cell.trim()).length ?? 0) > 1;
  // A year stays blank below its first month, since the months may run on past its end.
  const isYear = ({ top, left }: Merge): boolean =>
    /^\D{0,2}\d{1,4}\s*年度?$|^20\d\d$/.test(plainCell(grid.rows[top]?.[left] ?? ""));
  return withMergesFilled({ ...grid, merges: grid.merges?.filter((merge) => isAmongOthers(merge) && !isYear(merge)) });
}

/** Whether some figure that a text speaks of was read as that text says. */
function appliedTo(book: RateBook, figures: readonly Figure[]): Parameters<typeof accountFor>[1] {
  const byRemark = new Map<Statement | undefined, Figure[]>();
  for (const figure of figures) cached(byRemark, figure.remark, (): Figure[] => []).push(figure);
  const isOfRetailer = ({ plan, retailer }: Facets): boolean =>
    plan === undefined ||
    book.plans.some(
      (version) => [version.id, version.name].includes(plan) && (version.retailer ?? retailer) === retailer,
    );
  return (key, statement) =>
    (statement.note.place === "remark" ? (byRemark.get(statement) ?? []) : figures).some(
      ({ facets }) =>
        (facets[key] ?? (key === "supply" ? "low" : undefined)) === statement.facets[key] &&
        (key !== "retailer" || isOfRetailer(facets)),
    ) ||
    (statement.note.place === "remark" && !byRemark.has(statement));
}

/** Unit prices, subsidies and surcharges by month, in whichever layout. */
export function readMonthly(
  book: RateBook,
  { grid, layout, reader, around }: MonthlyTable,
  options: ImportOptions,
): Reading {
  const { own, home = DEFAULT_AREA } = options;
  const leftOut = new Set<string>();
  const wanted = options.table ? (MONTHLY_TABLES[options.table] ?? []) : Object.values(MONTHLY_TABLES).flat();
  const remarks = new Map<string, Statement>();
  const readRemark = (text: string): Statement =>
    cached(remarks, text, () => statementOf(book, { text, place: "remark" }));
  const table = {
    grid: withMergedCells(grid, layout),
    layout,
    reader,
    mayLeaveOut: own !== undefined,
    leftOut,
    readRemark,
  };
  const cells = figureCells(table).filter(({ facets, namedBy }) => {
    const isWanted = !facets.figure || wanted.includes(facets.figure);
    if (!isWanted) leftOut.add(namedBy);
    return isWanted;
  });
  const figures = figuresOf(cells, withFlags(around, options), grid.hasDecimalCommas);
  if (figures.length === 0) throw badImport((i) => i.noRows);

  const prices = figures.filter(({ facets }) => MONTHLY_TABLES["unit-prices"]?.includes(facets.figure));
  const others = figures
    .filter(({ facets }) => facets.figure === "subsidy" || facets.figure === "surcharge")
    .map((figure) => (prices.length > 0 ? { ...figure, facets: { area: home, ...figure.facets } } : figure));
  const national = nationalEntries(book, others);
  // A price without its subsidy needs the subsidy beside it.
  const subsidies = national.entries.filter((entry) => entry.table === "subsidies").map((entry) => entry.cells);
  const published = unitPriceEntries(
    subsidies.length > 0 ? withRows(book, { subsidies }) : book,
    prices,
    home,
    leftOut,
  );
  const account = accountFor([...around.statements, ...remarks.values()], appliedTo(book, figures));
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
    notes: [
      ...published.notes,
      ...(leftOut.size > 0 ? [phrase((i) => i.leftOut([...leftOut]))] : []),
      ...account.notes,
    ],
    isInDoubt: account.isInDoubt,
    warnings: [
      ...account.warnings,
      ...days,
      ...(mayBeOfUse ? [phrase((i) => i.titleSaysUse)] : []),
      ...published.warnings,
      ...national.warnings,
    ],
  };
}
