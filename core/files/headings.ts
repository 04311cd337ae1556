import { badFile } from "./grid.js";
import { UNIT_WORDS } from "./units.js";

const LONGEST_HEADING = 100;
const UNIT_WORD = new RegExp(UNIT_WORDS, "g");
const BRACKETED = /[([{<【〔〈《「]([^([{<【〔〈《「)\]}>】〕〉》」]*)[)\]}>】〕〉》」]/g;

/** Without width, case or spacing. */
export function folded(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_"\u200b\ufeff-]/g, "");
}

/** A column that a heading names. Its qualifiers must each be understood or refused: see `agreedScale`. */
export interface Heading<Name extends string = string> {
  name: Name;
  /** What stands in brackets or beside the name, folded: `円/kwh`, `税抜`. */
  qualifiers: string[];
}

export type HeadingReader<Name extends string = string> = (heading: string) => Heading<Name> | undefined;

/** From a file's own heading, folded, to the column that `--columns` says it is. */
export type OwnHeadings<Name extends string = string> = ReadonlyMap<string, Name>;

export interface HeadingOptions<Name extends string> {
  own?: OwnHeadings<Name>;
  /** A pattern for more words that may stand beside a name without brackets, as units may. */
  affixes?: string;
}

function splitBrackets(text: string): { label: string; bracketed: string[] } {
  const bracketed = [...text.matchAll(BRACKETED)]
    .flatMap(([, inside = ""]) => inside.split(/[,、・;]/))
    .map((part) => part.replace(/^(単位|unit):?(?=.)/, ""))
    .filter(Boolean);
  const label = text.replace(BRACKETED, "").replace(/[・、,:]/g, "");
  return { label: label || (bracketed.shift() ?? ""), bracketed };
}

/** The words of a folded text that is nothing but units and qualifiers. */
export function unitsIn(text: string): string[] | undefined {
  return text.replace(UNIT_WORD, "") === "" ? (text.match(UNIT_WORD) ?? []) : undefined;
}

/** The column that `--columns` gives a heading, with or without its brackets. */
export function ownName<Name extends string>(own: OwnHeadings<Name>, heading: string): Name | undefined {
  const text = folded(heading);
  return own.get(text) ?? own.get(splitBrackets(text).label);
}

/** `aliases` has each column's other names, with spaces between. Its own name always counts. */
export function headingReader<Name extends string>(
  aliases: Readonly<Record<Name, string>>,
  { own = new Map(), affixes }: HeadingOptions<Name> = {},
): HeadingReader<Name> {
  const claimed = new Set(own.values());
  const names = new Map(
    (Object.entries<string>(aliases) as [Name, string][]).flatMap(([name, others]) =>
      [name, ...others.split(" ").filter(Boolean)].map((alias) => [folded(alias), name] as const),
    ),
  );
  const longestFirst = [...names.keys()].sort((a, b) => b.length - a.length);
  const affix = affixes ? new RegExp(`${affixes}|${UNIT_WORDS}`, "g") : UNIT_WORD;
  const isAffixes = (text: string): boolean => text.replace(affix, "") === "";
  const wordsIn = (text: string): string[] => (isAffixes(text) ? (text.match(affix) ?? []) : [text]);

  return (heading) => {
    if (heading === "" || heading.length > LONGEST_HEADING) return undefined;
    const text = folded(heading);
    const { label, bracketed } = splitBrackets(text);
    const around = (word: string): string[] => [
      label.slice(0, label.indexOf(word)),
      label.slice(label.indexOf(word) + word.length),
    ];
    const alias = longestFirst.find((word) => label.includes(word) && around(word).every(isAffixes)) ?? "";
    const given = ownName(own, heading);
    const name = given ?? names.get(alias);
    if (name === undefined || (!given && claimed.has(name))) return undefined;
    // In a heading of unknown words, letters such as `sen` are a unit only at its end.
    const beside = alias
      ? around(alias)
      : (label.match(affix) ?? []).filter((word) => label.endsWith(word) || word > "z");
    const qualifiers = [...beside, ...bracketed].flatMap(wordsIn).filter((word) => names.get(word) !== name);
    // Whoever spells out a heading vouches for its odd words, but a unit in it still counts.
    return {
      name,
      qualifiers: own.has(text) ? qualifiers.filter((word) => isAffixes(word) || /[/%$税]/.test(word)) : qualifiers,
    };
  };
}

/** Reads `--columns month=year_month,price=fuel_adj`. A column may go by any of its names. */
export function readOwnHeadings<Name extends string>(
  option: string,
  aliases: Readonly<Record<Name, string>>,
): OwnHeadings<Name> {
  const columnOf = headingReader(aliases);
  const own = new Map<string, Name>();
  // A heading may have a comma of its own, as in `単価(円,税込)`.
  for (const pair of option.normalize("NFKC").split(/[,、](?=[^,、=]*=)/)) {
    const [, column = "", heading = ""] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
    const named = columnOf(column);
    if (!folded(heading)) throw badFile((f) => f.columnsPair(pair));
    if (!named || named.qualifiers.length > 0) throw badFile((f) => f.columnsName(column, Object.keys(aliases)));
    if (own.has(folded(heading))) throw badFile((f) => f.columnsTwice(heading));
    own.set(folded(heading), named.name);
  }
  return own;
}

/** The headings that `--columns` names and the header lacks, which a reader refuses. */
export function absentHeadings(own: OwnHeadings, header: readonly string[]): string[] {
  if (own.size === 0) return [];
  const present = new Set(
    header
      .filter(Boolean)
      .map(folded)
      .flatMap((text) => [text, splitBrackets(text).label]),
  );
  return [...own.keys()].filter((heading) => !present.has(heading));
}
