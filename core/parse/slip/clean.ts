import { cached } from "../../domain/cached.js";
import { normalize } from "../read/normalize.js";
import { withArabicNumerals } from "../read/numerals.js";
import { withUsualDates } from "./date-forms.js";
import { KANA_MENDS, type Mend, mended, withLettersMended } from "./misread-letters.js";
import { withBrokenLinesJoined, withoutMarkup } from "./unwrap.js";

/** A line of a paste, with its forms folded and its tabs kept. */
export interface SlipLine {
  text: string;
  /** Its place among the lines that are not blank. */
  index: number;
}

export const LINE_BREAK = /\r\n?|[\n\u0085\u2028\u2029]/;

const NOT_BLANK = /[\p{L}\p{N}㎾]/u;
// Folding would turn ① into a digit of the value that follows it.
const MARKS = /[①-⒛⓪-⓿❶-➓㉑-㉟■□●○◆◇★☆◎▼▽▶►•※〈〉《》<>＜＞{}「」『』"“”─━┄┈…‥├└┌┐┘┤┬┴┼]/g;
const PICTURES = /\p{Extended_Pictographic}\uFE0F?/gu;
const LIST_NUMBER = /^ *(?:\(\d\d?\)|\[\d\d?\]|\d\d?\)|\d\d?[.:、](?!\d)|\d\d?\. |[->+] (?!\d)|#+ )/;
const SPACED_OUT = /(?<![^ ])(?:[^ ] ){2,}[^ ](?![^ ])|(?<![^ ])[ぁ-鿿] [ぁ-鿿](?![^ ])/g;

const WORD_MENDS: Mend[] = [
  // Dots and dashes lead the eye from a label to its value.
  [/(?<!\d)(?:-{2,}|\.{2,}|={2,})/g, " "],
  [/k ?w ?h/gi, "kWh"],
  // A plan's letter belongs to its name, and a bill for both is not one for gas.
  [/(?<=従量電灯) ?[([]? ?([ABC])(?![a-z])(?: ?[)\]])?/gi, "$1 "],
  [/(?:meter(?:ed)?[- ](?:rate )?)?lighting(?: service)? ([ABC])\b/gi, "lighting-$1"],
  [/(?<=ガス)[・+&](?=電気|でんき)|(?<=電気|でんき)[・+&](?=ガス)/g, ""],
  // A table may have a column for each end of the period.
  [/(?:ご?[使利]用|請求|算定|対象)?期間 ?\(?(?:(?:自|開始日?|from)(?:\)|$)|開始日)/gi, " 開始日 "],
  [/(?:ご?[使利]用|請求|算定|対象)?期間 ?\(?(?:(?:至|終了日?|to)(?:\)|$)|終了日)/gi, " 終了日 "],
  [/\((ご?使用(?:開始|終了)|入居|退去|解約)\)日/g, " $1日"],
  [/\b(day|night)[- ]time\b/gi, "$1time"],
  // A greeting may be all that names the company.
  [/(?:いつも|毎度|平素(?:より|は)|日頃(?:より|は))、? ?([^\s、。]{2,20}?)(?=をご(?:利用|契約|愛顧))/g, "\t$1\t"],
  // Notes such as (税込) change nothing, but 1kWhあたり makes a unit price of an amount.
  [/\([^()\d]{0,40}(?:含む|含みます|込み?|incl\.? tax|tax incl[a-z.]*)\)|税込み?(?![金合])/gi, " "],
  [/(?<![\d,.])1? ?kWh ?(?:あたり|当た?り|につき)|\(円\/kWh\)/g, " 単価 "],
  // A line that is a part of the total is read like any other.
  [/(?<![ぁ-ヺ一-鿿])(?:うち|内(?![訳容税]))/g, " "],
  [/(?<=\d円\)?) ?[をが]?含(?:む|み|まれ|んで)[ぁ-ゖ]*。?|(?<=額|料金)には(?=\D{1,20}[\d,.]+円\)? ?[をが]?含)/g, " "],
  // Text that is run together gets a space where a label or a name must end.
  [
    /(?<=お知らせ|請求書|明細書|検針票|御中|[^客仕同]様|契約種別|契約メニュー|料金メニュー|料金プラン|契約プラン)(?![ 名の:])/g,
    " ",
  ],
  [/(?<=[^ ]株式会社)|(?<=[^ ])(?=ご契約|ご使用期間|ご請求金額|お客[さ様])(?<!の|月分?|回)/g, " "],
];

/** These put a figure in a form that the commands' readers take. */
const FIGURE_MENDS: Mend[] = [
  // OCR reads a zero as a letter, a comma as a point and a minus as a long vowel, and puts spaces inside a figure.
  [/(?<=\d)[oO](?=[\d,円]|A|kWh)|(?<=\d,)[oO]/g, "0"],
  [/(?<=\d) ?\. (?=\d\d ?円)|(?<=\d) \.(?=\d\d ?円)/g, "."],
  [/(?<=\d) ?, (?=\d{3}(?![\d年]))|(?<=\d) ,(?=\d{3})/g, ","],
  [/(?<=\d) (?=[年月日円銭](?![ァ-ヺ額割間付])|日間|kWh)|(?<=[¥\\]|令和|平成) (?=[-\d元])|(?<=月) (?=分)/g, ""],
  [/(?<=\d年) (?=\d\d?月)|(?<=\d月) (?=\d\d?日(?!間))|(?<=\d円) (?=\d\d?銭)|(?<=\d\/) (?=\d)/g, ""],
  [/(?<![\d.,])([1-9]\d{0,2})\.(\d{3})(?=円(?!\/))/g, "$1,$2"],
  [/(?<![ァ-ヺ])ー(?=\d)/g, "-"],
  // Amounts are also written \9,062- and 330円/月.
  [/\\(?=-?\d)|JPY ?(?=-?\d)/g, "¥"],
  [/(?<=\d円?)\.?-(?= |$)(?! \d)|(?<=\d円)\/月/g, ""],
  [/(?<=\d円?) ?\/ ?(?:1 ?)?(?=kWh)/g, "/"],
  [/(?<=\d日) ?(?:至|より) ?(?=[\d令])/g, "~"],
  [/(?<=\d) ?(?:A|アンペア)契約(?![ぁ-鿿])/g, "A "],
  [/日割り?(?:計算|日数)?[ :]*(\d\d?)日? ?\/ ?(\d\d)日?/g, "日割=$1/$2 "],
  // A slash before a label divides two items, and is no "per".
  [/(?<=\d)\/(?=[ぁ-鿿]{2})/g, " "],
  // The numbers in 10%対象 and 1契約につき are no values.
  [/(?:消費税率?|税率)? ?\d\d? ?% ?(?:課税)?対象[額分]?|(?<=消費税等?) ?\d\d? ?%/g, " "],
  [/(?<![\d,.])1契約(?:あたり|当た?り|につき|(?![ぁ-鿿]))/g, " "],
];

function cleanCell(cell: string): string {
  const plain = normalize(cell.replace(MARKS, " ").replace(PICTURES, " ")).trim();
  const joined = plain.replace(SPACED_OUT, (run) => (/^[\d ]+$/.test(run) ? run : run.replaceAll(" ", "")));
  const worded = withArabicNumerals(
    mended(withLettersMended(/[ァ-ヺ]{2}/.test(joined) ? mended(joined, KANA_MENDS) : joined), WORD_MENDS),
  );
  return (/\d/.test(worded) ? withUsualDates(mended(worded, FIGURE_MENDS)) : worded).trim();
}

/** A row of headings with commas between them, and the row below it, are those of a CSV file. */
function withTabsForCommas(line: string, index: number, lines: string[]): string {
  const isHeader = (row = ""): boolean => !/[\d０-９.]/.test(row) && row.split(/[,，]/).length > 2;
  return isHeader(line) || isHeader(lines[index - 1])
    ? line.replace(/"[^"]*"|[,，]/g, (found) => (found.startsWith('"') ? found : "\t"))
    : line;
}

/** The lines of a paste that say anything, without list numbers and with OCR's spaces closed up. */
export function slipLinesOf(text: string): SlipLine[] {
  const cleaned = new Map<string, string>();
  const cleanLine = (line: string): string =>
    line
      .replace(/^\s*[|｜│┃]|[|｜│┃]\s*$/g, "")
      .split(/[\t|｜│┃]/)
      .map((cell) => cached(cleaned, cell, cleanCell))
      .join("\t")
      .replace(LIST_NUMBER, "");
  const lines = withoutMarkup(text)
    .split(LINE_BREAK)
    .filter((line) => NOT_BLANK.test(line));
  return withBrokenLinesJoined(lines)
    .map(withTabsForCommas)
    .map((line, index) => ({ text: cleanLine(line), index }));
}
