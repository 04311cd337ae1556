import { cached } from "../../domain/cached.js";
import { folded, type Heading, type HeadingReader, headingReader } from "../../files/headings.js";
import type { Language } from "../../text/language.js";
import { columnAliases } from "../tables/aliases.js";
import { type Field, FIELDS, fieldsOf, type Group, GROUP_WORDS, partsOf, type Scope } from "./fields.js";

export function sheetHeading(key: string, language: Language): string {
  const { groups, field } = partsOf(key);
  return groups.map(([group, number]) => GROUP_WORDS[group][language].replace("#", number)).join("") + field[language];
}

export function inColumnOrder(keys: Iterable<string>): string[] {
  const sortable = (key: string): string => String.fromCharCode(...partsOf(key).rank);
  return [...new Set(keys)].sort((one, other) => (sortable(one) < sortable(other) ? -1 : 1));
}

const NUMBERED_STARTS: Record<Group, RegExp> = {
  band: /^(?:時間帯|band)([1-9]\d?)(?!\d)の?/,
  tier: /^(?:電力量料金)?(?:第?([1-9]\d?)段階?目?の?|(?:tier|段階)([1-9]\d?)(?!\d)の?)/,
  discount: /^(?:割引|discount)([1-9]\d?)(?!\d)の?/,
  fee: /^(?:加算|fee)([1-9]\d?)(?!\d)の?/,
};

const readers = new Map<Scope, HeadingReader>();

function readerOf(scope: Scope): HeadingReader {
  const spellings = ({ ja, en, also = "" }: Field): string => `${ja.replace("・", "")} ${folded(en)} ${also}`;
  return cached(readers, scope, () =>
    headingReader(Object.fromEntries(fieldsOf(scope).map(([name, field]) => [name, spellings(field)]))),
  );
}

function columnIn(scope: Scope, text: string): Heading | undefined {
  for (const [group, start] of Object.entries(NUMBERED_STARTS) as [Group, RegExp][]) {
    const match = group in FIELDS[scope] && start.exec(text);
    if (!match) continue;
    const rest = text.slice(match[0].length);
    // A bare 第1段階 heads the tier's rate, and a bare 時間帯1 the band's name.
    const inner = columnIn(group, /^($|\()/.test(rest) ? (group === "tier" ? "rate" : "name") + rest : rest);
    return inner && { ...inner, name: `${group}${match[1] ?? match[2]}.${inner.name}` };
  }
  return readerOf(scope)(text);
}

/** The column that a heading names, in either language. */
export function sheetColumnOf(heading: string): Heading | undefined {
  const text = folded(heading).replace(/(?<=第)[一二三四五](?=段)/, (kanji) => String("一二三四五".indexOf(kanji) + 1));
  return columnIn("plan", text);
}

/** A tariffs table has a plan and a basic charge too, so some heading must be one that it lacks. */
export function isPriceSheetHeader(cells: readonly string[]): boolean {
  if (!cells.some((cell) => /プラン|メニュー|契約種別|名称|plan|name/i.test(cell.normalize("NFKC")))) return false;
  const known = cells.flatMap((cell) => {
    const key = sheetColumnOf(cell)?.name;
    return key ? { cell, key } : [];
  });
  if (!known.some(({ key }) => key === "name") || !known.some(({ key }) => /^(basic_|block_|tier|band)/.test(key)))
    return false;
  const tariffColumn = headingReader(columnAliases("tariffs"));
  return known.some(({ cell }) => !tariffColumn(cell)) && 2 * known.length > cells.filter((cell) => cell.trim()).length;
}
