import type { Language } from "../../text/language.js";

const PLAIN = /^[ -)+-^a-~]*$/;
const JAPANESE = /[ぁ-ゖァ-ヺ一-鿿]/;
const LANGUAGE_WORD = /(?<![a-z-])(?:(en|english|英語)|ja|japanese|日本語)(?![a-z-])/i;

/** Folds full-width forms and the many dashes, and drops pasted markup. Letter case stays, for echoing a word. */
export function normalize(text: string): string {
  if (PLAIN.test(text)) return text;
  return text
    .normalize("NFKC")
    .replace(/[\u200b-\u200d\u2060\ufeff]/g, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/(?<=[\da-z=])ー(?=[\da-z])/gi, "-")
    .replace(/〜/g, "~")
    .replace(/[āīūēō]/gi, (vowel) => vowel.normalize("NFD").charAt(0))
    .replace(/[*`_\s]+/g, " ");
}

/** Quotation marks around a word mean nothing. The apostrophe of `what's` stays. */
export function withoutQuotes(text: string): string {
  if (!/["'“”‘’「」『』]/.test(text)) return text;
  return text
    .replace(/(?<=[a-z])’(?=[a-z])/gi, "'")
    .replace(/ *(?:["“”‘’「」『』]|(?<![a-z])'|'(?![a-z]))+ */gi, " ")
    .replace(/ {2,}/g, " ");
}

const WEEKDAY = /(?<=\d日|\/\d\d?) ?\([月火水木金土日]\)/g;
const PADDED_PERIOD = /月 ?\d\d?日 ?(?:~|から|-) ?(?:\S+年 ?)?\d\d?月 ?\d\d?日/g;

/** A slip prints its period in fixed columns, and may add the days of the week: `12月 10日(水) ~ 1月 9日(金)`. */
export function withPlainDates(text: string): string {
  return text.replace(WEEKDAY, "").replace(PADDED_PERIOD, (period) => period.replaceAll("月 ", "月"));
}

export function isJapanese(normal: string): boolean {
  return JAPANESE.test(normal);
}

/** The language that a text asks for, if any. Read apart from parsing, so that errors come in it too. */
export function languageOf(text: string): Language | undefined {
  const normal = normalize(text);
  const word = LANGUAGE_WORD.exec(normal);
  if (word) return word[1] ? "en" : "ja";
  return isJapanese(normal) ? "ja" : undefined;
}
