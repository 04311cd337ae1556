import { isRetailersName } from "../../book/retailers.js";
import { endOf, SEPARATORS } from "./token.js";

// What is surely the name of a plan, a company or a place, though it is not on record.

const PLAN = "プラン(?!比較|一覧)|コース|メニュー|電灯|電燈|セット割?|(?<![a-z])(?:plan|course|tariff)(?![a-z])";
const COMPANY =
  "でんき(?!だい|代)|デンキ|電気(?![代料使ご])|電力(?![量会])|ガス|瓦斯|エナジー|エネルギー|パワー|株式会社|有限会社|合同会社|株\\)" +
  "|(?<![a-z])(?:energy|gas|electric|denki|inc|ltd|corp)(?![a-z])";

/** A pattern for how the name of a plan or a company ends. */
export const NAME_ENDING = `(?:${PLAN}|${COMPANY})`;

/** Retailers with no plan on record that people name by a brand alone. */
const BRANDS =
  "looop ループ octopus オクトパス docomo ドコモ j:com jcom ジェイコム htb エルピオ ハチドリ イーレックス エネワン エネット コスモ 丸紅 ニチガス".split(
    " ",
  );

function isBrand(word: string): boolean {
  return BRANDS.includes(word.toLowerCase()) || isRetailersName(word);
}

/** The letter or number that tells plans apart, as in 時間帯別電灯A, but not the start of a contract or a date. */
const MARK = "(?:[a-z]{1,3}(?![a-z\\d=])|\\d\\d?(?![\\da-z年月日円アキ,./-]))?";

/** Up to a few more characters, or a space, and then a name's ending. After の or an adjective it is a common noun. */
const REST_OF_NAME = new RegExp(
  `(?:[^${SEPARATORS.replace("]", "\\]")}\\d]{0,8}?| \\(?|\\()(?<![のないるはがを])${NAME_ENDING}+${MARK}`,
  "iy",
);

const COMMON_NOUN =
  /^(?:(?:新|消費|使用|待機|最大|契約|余剰|大手|地域)電力|(?:都市|天然|液化天然|プロパン|lp)ガス|(?:再生可能|自然)エネルギー|電灯)$|[のないる](?:プラン|コース)/i;
const A_PLAN = new RegExp(
  `.(?:${PLAN})|^(?:プラン|コース|電灯).|電化|(?:深夜|低圧|業務用|融雪用|時間帯別|季時別)電力`,
  "i",
);
const A_COMPANY = new RegExp(`.(?:${COMPANY})|^(?:株式会社|有限会社|合同会社|株\\)|でんき).`, "i");
const A_PLACE = /^[ぁ-ー一-鿿々]{1,8}[市区町村郡島]$/;

export type NameShape = "plan" | "company" | "place";

export function shapeOf(word: string): NameShape | undefined {
  if (COMMON_NOUN.test(word)) return undefined;
  if (A_PLAN.test(word)) return "plan";
  if (A_COMPANY.test(word) || isBrand(word)) return "company";
  return A_PLACE.test(word) ? "place" : undefined;
}

/** Where a name ends, if the unknown word from `start` to `end` is the first part of one. */
export function endOfShapedName(text: string, start: number, end: number): number {
  return Math.max(end, endOf(REST_OF_NAME, text, start) ?? 0, endOf(REST_OF_NAME, text, end) ?? 0);
}

const COMPANY_ENDING = new RegExp(
  `(?:${COMPANY}|電|でん|パートナー|ミライズ|サプライ|ダイレクト|グリッド|ネットワーク)$`,
  "i",
);

/** Whether the letters before a 様 or さん are a company's. They may be only the last part of its name. */
export function endsLikeACompany(word: string): boolean {
  return COMPANY_ENDING.test(word) || isBrand(word);
}

const ENDING_ALONE = new RegExp(`^${NAME_ENDING}`, "i");

/** Whether a word is a name's ending with nothing before it, so that the name starts earlier, as 千葉でんき does. */
export function startsWithEnding(word: string): boolean {
  return ENDING_ALONE.test(word);
}
