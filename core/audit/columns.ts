import type { RateBook } from "../book/book.js";
import { absentHeadings, folded, headingReader, readOwnHeadings } from "../files/headings.js";
import { EXCEL_LIMITS } from "../files/limits.js";
import { ALIASES, LOOSE_ALIASES, PRICE_ALIASES } from "./aliases.js";
import { type Candidate, chooseColumns, isForElectricity, otherExpenseIn } from "./choose-columns.js";
import { ADDED_COLUMNS, type Column, type Layout } from "./layout.js";
import type { Advice } from "./reading-text.js";
import { badAudit } from "./refusal.js";
import type { HeaderTests, Source } from "./source.js";

/** Excel pads a CSV file to its last column when a whole row has a colour. So many empty headings are left out. */
const MOST_PADDING = 100;
const DAY_OR_TIME = /^(日|時|日付|日時|年月日|時刻|時間帯?|date|day|time|hour)$/;

/** The ids and names of every plan's bands, folded. */
export function bandWordsOf({ plans }: RateBook): string[] {
  const bands = plans.flatMap((plan) => (plan.bands.length > 1 ? plan.bands : []));
  return [...new Set(bands.flatMap(({ id, name = id }) => [folded(id), folded(name)]))].filter(
    (word) => !(word in ALIASES),
  );
}

export interface HeaderRules extends HeaderTests {
  layoutOf: (source: Source, advice: Advice) => Layout;
  /** A column that could be the total too, and was passed over. */
  rivalOf: (source: Source, total: Column) => string | undefined;
}

function headerOf({ header, firstRows, sheet }: Source): Pick<Layout, "header" | "width" | "mostCells"> {
  const filled = (cells: readonly string[]): number => cells.findLastIndex((cell) => cell.trim()) + 1;
  const named = filled(header);
  const wasAudited = header.slice(named - ADDED_COLUMNS.length, named).join() === ADDED_COLUMNS.join();
  // A workbook's cells cannot shift, so a column there needs no heading.
  const mostCells = sheet === undefined ? header.length : EXCEL_LIMITS.columns;
  if (wasAudited) return { header: header.slice(0, named - ADDED_COLUMNS.length), width: named, mostCells };
  const used = Math.min(
    mostCells,
    firstRows.reduce((most, cells) => Math.max(most, filled(cells)), named),
  );
  const width = header.length - used > MOST_PADDING ? used : Math.max(header.length, used);
  return { header: Array.from({ length: width }, (_, position) => header[position] ?? ""), width, mostCells };
}

/** `ownHeadings` is the text of `--columns`. */
export function headerRules(book: RateBook, ownHeadings?: string): HeaderRules {
  const bandAliases = bandWordsOf(book).map((word): [string, string] => [word, `${word}使用量 ${word}電力量`]);
  const aliases: Record<string, string> = { ...ALIASES, ...Object.fromEntries(bandAliases) };
  const own = ownHeadings ? readOwnHeadings(ownHeadings, aliases) : new Map<string, string>();
  const read = headingReader(aliases, { own });
  const readLoosely = headingReader(LOOSE_ALIASES as Record<string, string>, { own });

  // A price's column is passed over where it is in doubt, since most audits do not need it.
  const isOptional = (name: string): boolean => name in PRICE_ALIASES && ![...own.values()].includes(name);
  const candidatesIn = (headings: readonly string[]): Candidate[] =>
    headings.flatMap((heading, position) => {
      const exact = read(heading);
      const named = exact ?? readLoosely(heading);
      return named ? [{ ...named, position, heading: heading.trim(), isLoose: !exact || isOptional(named.name) }] : [];
    });

  const hasFigures = (names: string[]): boolean =>
    names.includes("total") && names.some((name) => name === "kwh" || name === "options" || !(name in ALIASES));

  function layoutOf(source: Source, advice: Advice): Layout {
    const { headings } = source;
    const [absent] = absentHeadings(own, [...headings, ...source.writtenHeader]);
    if (absent) throw badAudit((text) => text.absentHeading(absent));
    const columns = chooseColumns(candidatesIn(headings), source, advice);
    if (columns.has("first") !== columns.has("last")) throw badAudit((text) => text.needsBothDays);
    return {
      ...Object.fromEntries([...columns].filter(([name]) => name in ALIASES)),
      total: columns.get("total") as Column,
      bands: [...columns.values()].filter(({ name }) => !(name in ALIASES)),
      ...headerOf(source),
    };
  }

  return {
    isHeader(cells) {
      // A meter file may have a month, a use and a cost too, but under looser names and beside a day or a time.
      const hasTimes = cells.some((cell) => DAY_OR_TIME.test(folded(cell)));
      const names = candidatesIn(cells).flatMap(({ name, isLoose }) => (isLoose && hasTimes ? [] : name));
      return hasFigures(names) && (names.includes("month") || names.includes("last"));
    },
    mayBeHeader: (cells) => hasFigures(candidatesIn(cells).map(({ name }) => name)),
    layoutOf,
    rivalOf({ headings }, total) {
      if (isForElectricity(total) || [...own.values()].includes("total")) return undefined;
      const rival = candidatesIn(headings).find((one) => one.name === "total" && isForElectricity(one));
      return rival?.heading ?? otherExpenseIn(headings);
    },
  };
}
