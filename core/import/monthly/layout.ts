import { HEADER_ROWS_SEARCHED } from "../../files/header-row.js";
import { folded } from "../../files/headings.js";
import { isUnitsRow } from "../../files/table.js";
import type { ColumnReader, KeyHeading } from "./columns.js";
import type { Label } from "./labels.js";

// People's tables of monthly figures: the months run down or across, under one or more rows of headers.

type Rows = readonly (readonly string[])[];

/** It has a key or a label, or else it is not understood. */
export interface LayoutColumn {
  position: number;
  heading: string;
  key?: KeyHeading;
  label?: Label;
}

export interface Layout {
  /** The header's first and last row. */
  top: number;
  bottom: number;
  isAcross: boolean;
  columns: LayoutColumn[];
  /** How many of them are understood. */
  fit: number;
}

const PERIOD_KEYS = ["month", "use_month", "from", "year", "fiscal_year"];
/** A column of row labels whose own header does not say of what. */
export const ANY_LABELS: KeyHeading = { name: "supply", isUse: false, qualifiers: [] };

function isPeriod({ label, heading }: LayoutColumn): boolean {
  const { month, from, monthOfYear, year } = label?.facets ?? {};
  // A price such as 46000 would pass for one of Excel's serial dates.
  return (month ?? from ?? monthOfYear ?? year) !== undefined && !/^\s*\d{5}\s*$/.test(heading);
}

function columnsOf(cells: readonly string[], { keyOf, labelOf }: ColumnReader): LayoutColumn[] {
  return cells.map((heading, position) => {
    const key = keyOf(heading);
    return { position, heading: heading.trim(), key, label: key ? undefined : labelOf(heading) };
  });
}

/** Whatever stands left of the months labels the rows. */
function across(columns: LayoutColumn[]): LayoutColumn[] | undefined {
  const lacks = (column: LayoutColumn | undefined, facet: "year" | "monthOfYear"): boolean =>
    column?.label?.facets[facet] === undefined;
  // A year in the corner, before months that have none, is the table's year and no column of figures.
  const [corner, next] = columns.filter(isPeriod);
  const isCorner =
    !lacks(corner, "year") && lacks(corner, "monthOfYear") && lacks(next, "year") && !lacks(next, "monthOfYear");
  const first = (isCorner ? next : corner)?.position ?? -1;
  const rest = columns.slice(first);
  if (first < 0 || (first === 0 && rest.filter(isPeriod).length < 2)) return undefined;
  const isData = ({ heading, label }: LayoutColumn): boolean => !label && /^[-▲△+]?[\d.,]+$/.test(heading);
  if (
    columns.some(isData) ||
    !rest.every((column) => isPeriod(column) || column.key || column.label || !column.heading)
  )
    return undefined;
  // One month beside a title is the day on which the table was made.
  if (rest.filter(isPeriod).length === 1 && !columns.slice(0, first).some(({ key }) => key)) return undefined;
  return columns.map((column) =>
    column.position < first ? { ...column, key: column.key ?? ANY_LABELS, label: undefined } : column,
  );
}

/** A row of labels over or under the header, such as areas above 低圧 and 高圧, or units below them. */
function isHeaderRow(cells: readonly string[], columns: LayoutColumn[], reader: ColumnReader, least: number): boolean {
  const filled = cells.filter((cell, position) => cell.trim() && !(columns[position]?.key && reader.keyOf(cell)));
  const isOverKey = cells.some((cell, position) => columns[position]?.key && filled.includes(cell));
  return filled.length >= least && !isOverKey && filled.every(reader.labelOf);
}

/** A merged cell has its text only at its left. Lower rows narrow what upper ones say. */
function stacked(header: Rows, columns: LayoutColumn[], reader: ColumnReader): LayoutColumn[] {
  const width = Math.max(...header.map((cells) => cells.length));
  return Array.from({ length: width }, (_, position): LayoutColumn => {
    const column = columns[position] ?? { position, heading: "" };
    if (column.key || header.every((cells) => !cells[position]?.trim())) return column;
    const texts = header.flatMap((cells, row) => {
      const reach = row === header.length - 1 ? position : 0;
      return cells.findLast((cell, at) => at >= reach && at <= position && !columns[at]?.key && folded(cell)) ?? [];
    });
    const labels = texts.map(reader.labelOf);
    const label = labels.every((other) => other !== undefined)
      ? labels.reduce((above, { facets, units }) => ({
          facets: { ...above.facets, ...facets },
          units: [...above.units, ...units],
        }))
      : undefined;
    const isCarried = label?.facets.year && !header.some((cells) => reader.labelOf(cells[position] ?? "")?.facets.year);
    return {
      position,
      heading: texts.join(" "),
      label: isCarried ? { ...label, facets: { ...label.facets, isYearCarried: true } } : label,
    };
  });
}

function layoutAt(rows: Rows, index: number, reader: ColumnReader): Layout | undefined {
  const own = columnsOf(rows[index] ?? [], reader);
  const acrossColumns = across(own);
  const isDown = own.some(({ key }) => key && PERIOD_KEYS.includes(key.name)) && own.some(({ label }) => label);
  if (!acrossColumns && !isDown) return undefined;
  const base = acrossColumns ?? own;
  let [top, bottom] = [index, index];
  // A lone cell above the header is a title, or a unit for the whole table.
  while (isHeaderRow(rows[top - 1] ?? [], base, reader, 2)) top--;
  while (isHeaderRow(rows[bottom + 1] ?? [], base, reader, 1)) bottom++;
  // A row of units may have words under the months too, such as 単位 or yyyy/mm.
  if (isUnitsRow(rows[bottom + 1] ?? [])) bottom++;
  const columns = top === bottom ? base : stacked(rows.slice(top, bottom + 1), base, reader);
  return {
    top,
    bottom,
    isAcross: !!acrossColumns,
    columns,
    fit: columns.filter(({ key, label }) => key ?? label).length,
  };
}

export function findLayout(rows: Rows, reader: ColumnReader): Layout | undefined {
  let doubtful: Layout | undefined;
  for (let index = 0; index < Math.min(rows.length, HEADER_ROWS_SEARCHED); index++) {
    const layout = layoutAt(rows, index, reader);
    // A line of a title, such as 年度,2025年度, looks like a table of one month.
    if (layout?.isAcross && layout.columns.filter(isPeriod).length === 1) doubtful ??= layout;
    else if (layout) return layout;
  }
  return doubtful;
}
