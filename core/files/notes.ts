import { folded } from "./headings.js";
import { TAX_WORDS, UNIT_WORDS } from "./units.js";

/** Text around a table, which may change what its figures mean. */
export interface Note {
  text: string;
  /** A remark is a cell of a column such as 備考. A comment is one on a workbook's cell, or a text box. */
  place: "title" | "footnote" | "remark" | "comment" | "sheet";
  rowIndex?: number;
}

const FOOTNOTE = /^\s*[(（]?(※|\*|＊|注|出[典所]|備考[:： ]|単位|(notes?|source|units?)\b)/i;
const REMARK_HEADING = /^(備考欄?|摘要|注|注記|注釈|メモ|コメント|特記事項|補足|(note|remark|comment|memo)s?)\d?$/;

/** A row that holds nothing but a text with a mark such as ※ before it. */
export function isFootnote(cells: readonly string[]): boolean {
  const [first = "", second = "", ...rest] = cells.filter((cell) => cell.trim());
  // The mark may have a cell to itself.
  const isAlone = second === "" || (rest.length === 0 && /^\s*[※*＊注]\d?\s*$/.test(first));
  return isAlone && FOOTNOTE.test(first);
}

export function isRemarkHeading(heading: string): boolean {
  return REMARK_HEADING.test(folded(heading));
}

const TAX = new RegExp(TAX_WORDS, "g");
// 消費税を含みません, 税は別途, "does not include tax" and the like.
const TAX_LEFT_OUT =
  /税[等相当額金はをが]{0,6}(?:含まれていま?[せな][んい]|含まれ?(?:ない|ず|ません)|含みません|含んでいま?[せな][んい]|除[くきい]|別途)|(?:notinclud(?:e|ing)|exclu(?:des|siveof|ding|l\.)|netof)(?:consumption)?tax/;
const OTHER_UNITS = "[km]?w|kva|kvarh?|m3|立方メートル|°c|百円|百万円|千kwh|キロワット時?|ワット時?";
const ZONES = "(?:utc|gmt)(?:[-+]\\d\\d?(?::?\\d\\d)?)?|jst|協定世界時|世界標準時|日本時間|日本標準時";
const WHOLE_WORD = new RegExp(`^(?:${UNIT_WORDS}|${OTHER_UNITS}|${ZONES})$`);
/** Within a sentence, a unit after a number belongs to that number, and 銭湯 is a bathhouse. */
const IN_SENTENCE = new RegExp(
  `(?<![\\da-z/]|\\d[千万百]{1,2})(?:(?:[銭厘]|[千万]円|百万円|ドル)(?:/[a-z]+)?(?=単位|表示|で|$)|(?:円/[a-z]+|千kwh|[km]?wh?|m3|°c|${ZONES})(?![a-z\\d]))`,
  "g",
);
const STATED_UNIT = /^(?:単位[:は]?|units?:)(.+?)(?:です|とする|とします)?$/;

function wordsOf(text: string): string[] {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/ ?(\/|:|\bper\b) ?/g, "$1")
    .replace(/(?<=\d) (?=[a-z円銭千万])|(?<=utc|gmt) (?=[-+]\d)/g, "")
    .split(/[\s()[\]{}<>【】〔〕「」,、・。;※*_|]+|\.(?!\d)/);
}

/** The folded units, tax words and time zones anywhere in a text, as in （単位：銭/kWh、税抜）. */
export function qualifiersIn(text: string): string[] {
  const units = wordsOf(text).flatMap((written) => {
    const word = written.replace(TAX, "");
    const stated = STATED_UNIT.exec(word)?.[1];
    if (stated) return [stated];
    return WHOLE_WORD.test(word) ? [word] : (word.match(IN_SENTENCE) ?? []);
  });
  const plain = folded(text);
  const taxWords = TAX_LEFT_OUT.test(plain) ? ["税抜"] : [];
  return [...new Set([...(plain.match(TAX) ?? []), ...taxWords, ...units])];
}

/** Whether a cell holds nothing but units and qualifiers, as `(円/kWh、税込)` does. */
export function isOnlyQualifiers(cell: string): boolean {
  const words = wordsOf(cell).filter(Boolean);
  const isQualifier = (word: string): boolean =>
    WHOLE_WORD.test(word.replace(/^(単位|units?):?/, "").replace(TAX, "") || "円");
  return words.length > 0 && (words.every(isQualifier) || isQualifier(folded(cell)));
}
