import type { RateBook } from "../book/book.js";
import { badCell } from "../files/grid.js";
import type { IsHeader } from "../files/header-row.js";
import { absentHeadings, folded, headingReader, readOwnHeadings } from "../files/headings.js";
import { fileText } from "../files/text.js";
import { agreedScale, MEASURES, plainWords, type Measure } from "../files/units.js";
import { badAudit } from "./refusal.js";
import type { Source } from "./source.js";
import { auditText } from "./text.js";

const ALIASES = {
  contract: "契約 ご契約 契約容量 ご契約容量 契約電流 契約電力 契約アンペア アンペア amperes amps contractsize",
  kwh: "使用量 ご使用量 使用電力量 電気使用量 電力使用量 電力量 usage use consumption",
  month:
    "請求月 請求年月 ご請求月 ご請求年月 料金月 料金年月 月分 年月 年月分 対象月 対象年月 検針月 billingmonth billmonth",
  total:
    "請求金額 ご請求金額 請求額 ご請求額 合計 合計金額 電気料金 billed billedtotal billedamount amountbilled totalamount",
  area: "エリア 供給エリア 供給区域 地域",
  plan: "プラン プラン名 料金プラン 契約プラン 契約種別 ご契約種別 料金メニュー planid planname",
  first: "使用開始日 ご使用開始日 使用期間開始 使用期間開始日 期間開始 期間開始日 初日 firstday periodstart",
  last: "使用終了日 ご使用終了日 使用期間終了 使用期間終了日 期間終了 期間終了日 末日 最終日 lastday periodend",
  debit: "口座振替 口座振替割引 口振 支払方法 お支払方法 支払い方法 directdebit",
  options: "オプション 条件",
} as const;

export type ColumnName = keyof typeof ALIASES;

/** What the audit adds to each row. */
export const ADDED_COLUMNS = ["calculated", "difference", "result", "explanation"];

export interface Column {
  /** A column's name, or a band's folded id or name. */
  name: string;
  position: number;
  heading: string;
  qualifiers: string[];
  /** The power of ten that turns its figures into yen or kWh. */
  scale: number;
}

export interface Layout extends Partial<Record<ColumnName, Column>> {
  total: Column;
  bands: Column[];
  /** The file's own headings, without those of an earlier audit. */
  header: string[];
  /** With them. */
  width: number;
}

/** Empty where the file has no such column, or the row is short. */
export function at(cells: readonly string[], column: Column | undefined): string {
  return column === undefined ? "" : (cells[column.position] ?? "");
}

/** The columns that are read, from left to right. */
export function columnsIn(layout: Layout): Column[] {
  const named = (Object.keys(ALIASES) as ColumnName[]).flatMap((name) => layout[name] ?? []);
  return [...named, ...layout.bands].sort((a, b) => a.position - b.position);
}

export const UNIT_SPELLINGS: Record<string, string> = { a: "A", アンペア: "A", kva: "kVA", kw: "kW" };

function measureOf(name: string): Measure {
  if (name === "total") return MEASURES.yen;
  if (name === "month" || name === "first" || name === "last") return MEASURES.date;
  if (name === "contract") return { words: plainWords(Object.keys(UNIT_SPELLINGS).join(" ")) };
  if (name === "debit") return { words: plainWords("yes/no y/n 1/0 あり/なし 有/無 有無") };
  return name === "kwh" || !(name in ALIASES) ? MEASURES.kwh : MEASURES.none;
}

/** The ids and names of every plan's bands, folded. */
export function bandWordsOf({ plans }: RateBook): string[] {
  const bands = plans.flatMap((plan) => (plan.bands.length > 1 ? plan.bands : []));
  return [...new Set(bands.flatMap(({ id, name = id }) => [folded(id), folded(name)]))].filter(
    (word) => !(word in ALIASES),
  );
}

export interface HeaderRules {
  isHeader: IsHeader;
  layoutOf: (source: Source) => Layout;
}

/** `ownHeadings` is the text of `--columns`. */
export function headerRules(book: RateBook, ownHeadings?: string): HeaderRules {
  const bandAliases = bandWordsOf(book).map((word): [string, string] => [word, `${word}使用量 ${word}電力量`]);
  const aliases: Record<string, string> = { ...ALIASES, ...Object.fromEntries(bandAliases) };
  const own = ownHeadings ? readOwnHeadings(ownHeadings, aliases) : new Map<string, string>();
  const read = headingReader(aliases, { own });

  const isHeader: IsHeader = (cells) => {
    const names = cells.flatMap((cell) => read(cell)?.name ?? []);
    const hasUse = names.some((name) => name === "kwh" || name === "options" || !(name in ALIASES));
    return hasUse && names.includes("total") && (names.includes("month") || names.includes("last"));
  };

  function layoutOf(source: Source): Layout {
    const { header, headerIndex } = source;
    const [absent] = absentHeadings(own, header);
    if (absent) throw badAudit((text) => text.absentHeading(absent));
    const columns = new Map<string, Column>();
    for (const [position, heading] of header.entries()) {
      const named = read(heading);
      if (!named) continue;
      const scale = agreedScale(named.qualifiers, measureOf(named.name));
      if (typeof scale !== "number")
        throw badCell(source, headerIndex, heading, (t) => fileText[t.language].unknownQualifier(scale.refused));
      if (columns.has(named.name))
        throw badCell(source, headerIndex, heading, (t) => auditText[t.language].twice(named.name));
      columns.set(named.name, { ...named, position, heading: heading.trim(), scale });
    }
    if (columns.has("first") !== columns.has("last")) throw badAudit((text) => text.needsBothDays);
    const wasAudited = header.slice(-ADDED_COLUMNS.length).join() === ADDED_COLUMNS.join();
    return {
      ...Object.fromEntries([...columns].filter(([name]) => name in ALIASES)),
      total: columns.get("total") as Column,
      bands: [...columns.values()].filter(({ name }) => !(name in ALIASES)),
      header: wasAudited ? header.slice(0, -ADDED_COLUMNS.length) : header,
      width: header.length,
    };
  }

  return { isHeader, layoutOf };
}
