import { FILE_TABLES, type TableName } from "../book/tables.js";
import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import { catalogues } from "../text/catalogue.js";
import { badInput } from "../text/refusal.js";
import { readOwnHeadings, type OwnHeadings } from "../files/headings.js";
import { MONTHLY_ALIASES } from "./monthly/columns.js";
import { readLabel } from "./monthly/labels.js";
import type { Facets } from "./monthly/words.js";
import { badImport, unreadable } from "./reading.js";
import { columnAliases } from "./tables/aliases.js";
import { importText } from "./text.js";

export interface ImportOptions {
  table?: TableName;
  /** With these, columns that are not understood are left out and named, not refused. */
  own?: OwnHeadings;
  /** For a table of monthly figures that does not say its area, supply or plan. */
  given?: Facets;
  /** The deployment's area, for a table of unit prices where nothing names one. */
  home?: Area;
  /** Months on record that the customs file may replace. */
  replace?: readonly Month[];
  /** Today's month in Japan, against which a file's dates are held. */
  thisMonth?: Month;
}

export function tableNamed(word: string): TableName {
  const table = FILE_TABLES.find((name) => name === word || catalogues.ja.names.tables[name] === word);
  if (!table) throw badImport((i) => i.unknownTable(word, FILE_TABLES));
  return table;
}

/** Reads `--columns`. */
export function readColumns(option: string): OwnHeadings {
  const aliases = Object.fromEntries(FILE_TABLES.flatMap((table) => Object.entries(columnAliases(table))));
  return readOwnHeadings(option, { ...aliases, ...MONTHLY_ALIASES });
}

/** Reads `--area`, `--supply` and `--plan`. */
export function readGiven(flags: { area?: string; supply?: string; plan?: string }): Facets {
  const given: Facets = flags.plan === undefined ? {} : { plan: flags.plan };
  for (const flag of ["area", "supply"] as const) {
    const word = flags[flag];
    if (word === undefined) continue;
    const facets = readLabel(word)?.facets;
    if (!facets?.[flag]) throw badInput((t) => importText[t.language].badFlag(flag, unreadable(word, flag)(t)));
    Object.assign(given, facets);
  }
  return given;
}
