import { Exact } from "../domain/money/exact.js";

/** Units by their folded spellings, each with the power of ten that turns it into the one we keep. */
type Powers = Readonly<Record<string, number>>;

/** What a column counts in. A qualifier that it does not list is refused by name. */
export interface Measure {
  /** An amount of money, which may be per any of these. */
  per?: Powers;
  /** Other units, and words that leave the figure as it is. */
  words?: Powers;
}

function powers(...groups: [spellings: string, power: number][]): Powers {
  return Object.fromEntries(groups.flatMap(([spellings, power]) => spellings.split(" ").map((word) => [word, power])));
}

export function plainWords(spellings: string): Powers {
  return powers([spellings, 0]);
}

const MONEY = powers(["円 yen jpy ¥ \\", 0], ["銭 sen", -2], ["厘 rin", -3], ["千円", 3], ["万円", 4]);
const WITH_TAX = "税込 税込み 消費税込 消費税込み 内税 taxincluded incltax inctax includingtax withtax";
const WITHOUT_TAX =
  "税抜 税抜き 消費税抜 消費税抜き 税別 外税 taxexcluded excltax extax excludingtax withouttax beforetax";
const PER_KWH = powers(["kwh 1kwh", 0], ["mwh", -3]);
const PER_MONTH = "月 month 契約 1契約 contract";

/** Yen with tax for a month or a contract, which may also be per one of `others`, such as `kva`. */
export function yenPer(others = "月"): Measure {
  return { per: plainWords(`${PER_MONTH} ${others}`), words: plainWords(`${WITH_TAX} 月 月額`) };
}

export const MEASURES = {
  yen: yenPer(),
  yenPerKwh: { per: PER_KWH, words: plainWords(WITH_TAX) },
  untaxedYenPerKwh: { per: PER_KWH, words: plainWords(WITHOUT_TAX) },
  yenPerDay: { per: plainWords("日 day"), words: plainWords(WITH_TAX) },
  yenPerKilolitre: { per: powers(["kl キロリットル", 0], ["l リットル", 3]) },
  yenPerTonne: { per: powers(["t mt ton tonne トン", 0], ["kg", 3]) },
  kilolitres: { words: powers(["kl キロリットル", 0], ["千kl", 3], ["万kl", 4]) },
  tonnes: { words: powers(["t mt ton tonne トン", 0], ["千t 千トン", 3], ["万t 万トン", 4]) },
  thousandYen: { words: powers(["千円 1000円 thousandyen", 0], ["円 yen", -3], ["百万円 millionyen", 3], ["億円", 5]) },
  kwh: { words: powers(["kwh キロワット時", 0], ["wh", -3], ["mwh 千kwh", 3]) },
  date: { words: plainWords("yyyymm yyyy/mm yyyymmdd yyyy/mm/dd yyyy年m月 yyyy年mm月 西暦 和暦") },
  none: {},
} satisfies Record<string, Measure>;

function alternatives(words: Iterable<string>): string {
  return [...words]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"))
    .join("|");
}

const ANY_MONEY = alternatives([...Object.keys(MONEY), "$", "usd", "ドル"]);
const ANY_DIVISOR = alternatives([
  ...Object.values<Measure>(MEASURES).flatMap(({ per = {} }) => Object.keys(per)),
  ...["kw", "kva", "10a", "bbl", "バレル"],
]);

export const TAX_WORDS = alternatives(`${WITH_TAX} ${WITHOUT_TAX}`.split(" "));

/** A pattern for the folded words that change what a figure means, whether or not a column takes them. */
export const UNIT_WORDS = `(?:${ANY_MONEY})?(?:(?:/|per)(?:${ANY_DIVISOR})){1,2}|${TAX_WORDS}|${ANY_MONEY}|[km]?wh`;

function powerIn(table: Powers | undefined, word: string): number | undefined {
  return table && Object.hasOwn(table, word) ? table[word] : undefined;
}

/** The power of ten that turns a figure in this unit into ours, or undefined where the measure has no such unit. */
export function scaleOf(unit: string, { per, words }: Measure): number | undefined {
  const plain = powerIn(words, unit);
  if (plain !== undefined || !per) return plain;
  const [money = "", ...divisors] = unit.split(/\/|per/);
  const parts = [money ? powerIn(MONEY, money) : 0, ...divisors.map((divisor) => powerIn(per, divisor))];
  return parts.every((power) => power !== undefined) ? parts.reduce((sum, power) => sum + power, 0) : undefined;
}

/**
 * The one scale that a heading's qualifiers, and a cell's own unit, agree on.
 * Otherwise the qualifier that the measure lacks, or that goes against the others.
 */
export function agreedScale(qualifiers: readonly string[], measure: Measure): number | { refused: string } {
  let agreed: number | undefined;
  for (const qualifier of qualifiers.filter(Boolean)) {
    const scale = scaleOf(qualifier, measure);
    if (scale === undefined) return { refused: qualifier };
    // 税込 and 月額 say nothing of the scale, and nor does `/kWh` alone.
    const isSilent =
      measure.per && (powerIn(measure.words, qualifier) !== undefined || (scale === 0 && /^(\/|per)/.test(qualifier)));
    if (isSilent) continue;
    if (scale !== (agreed ??= scale)) return { refused: qualifier };
  }
  return agreed ?? 0;
}

/** Decimal text times a power of ten. */
export function scaled(value: string, scale: number): string {
  return scale === 0 ? value : new Exact(`${value}e${scale}`).toFixed();
}
