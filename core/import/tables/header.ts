import { FILE_TABLES, type TableName, TABLES } from "../../book/tables.js";
import { HEADER_ROWS_SEARCHED } from "../../files/header-row.js";
import { type Heading, headingReader, type HeadingReader, type OwnHeadings } from "../../files/headings.js";
import { columnAliases, REMARKS } from "./aliases.js";

/** A row that heads one of the rate book's own tables. */
export interface TableHeader {
  index: number;
  table: TableName;
  /** Other tables that it fits as well. */
  rivals: TableName[];
  /** By position; undefined where the table has no such column. */
  headings: (Heading | undefined)[];
  /** How many columns it names. */
  fit: number;
  /** Reads a heading as this table does. */
  read: HeadingReader;
}

/** 0 without the month or start and one figure. */
function fitOf(table: TableName, headings: TableHeader["headings"]): number {
  const key: readonly string[] = TABLES[table].key;
  const named = new Set(headings.flatMap((heading) => heading?.name ?? []));
  const hasFigure = [...named].some((name) => !key.includes(name) && name !== "remarks");
  return hasFigure && named.has(key.at(-1) ?? "") ? named.size : 0;
}

/** Finds the header row, below any title, and the table that it fits best. */
export function tableHeaderFinder(
  own: OwnHeadings,
  only?: TableName,
): (rows: readonly (readonly string[])[]) => TableHeader | undefined {
  const readers = (only ? [only] : FILE_TABLES).map((table) => {
    const aliases = { ...columnAliases(table), remarks: REMARKS };
    const ours = new Map([...own].filter(([, name]) => name in aliases));
    return { table, read: headingReader<string>(aliases, { own: ours }) };
  });
  return (rows) => {
    for (const [index, cells] of rows.slice(0, HEADER_ROWS_SEARCHED).entries()) {
      const fits = readers.map(({ table, read }) => {
        const headings = cells.map(read);
        return { table, headings, read, fit: fitOf(table, headings) };
      });
      const most = Math.max(1, ...fits.map(({ fit }) => fit));
      const [best, ...rivals] = fits.filter(({ fit }) => fit === most);
      if (best) return { ...best, index, rivals: rivals.map(({ table }) => table) };
    }
    return undefined;
  };
}
