import type { RateBook } from "../../book/book.js";
import { type Note, qualifiersIn } from "../../files/notes.js";
import { UNIT_WORDS } from "../../files/units.js";
import type { Catalogue } from "../../text/catalogue.js";
import { type Agreement, facetsInText } from "../monthly/labels.js";
import type { Facets } from "../monthly/words.js";
import type { Reading } from "../reading.js";
import { sellerIn } from "./retailers.js";
import { aroundText } from "./text.js";

/** What a title, a footnote, a remark or a sheet's name says of a table's figures. */
export interface Statement extends Agreement {
  note: Note;
  /** For `agreedScale`. */
  units: string[];
  /** Whether every word of it is known. */
  isUnderstood: boolean;
}

const LONGEST_TEXT = 1_000;

/** A date in a title says when the table was made, or where it starts. */
const DATES =
  /(?:令和|平成|r)?(?:\d{1,4}|元)年 ?\d\d? ?月(?:\d\d?日)?|\d\d?月[^ ]{0,8}?使用分|\d{4}[-/.]\d\d?(?:[-/.]\d\d?)?(?: \d\d?:\d\d)?/g;

/** The words of titles that say nothing of the figures. */
const PLAIN_WORDS = new RegExp(
  [
    "お知らせ|ご案内|について|一覧表?|推移表?|実績|履歴|月別|毎月|各月|過去|最新|現在|時点|(?:作成|更新|出力|発表|公表|掲載)(?:日時?)?|確定",
    "消費税等?(?:相当額)?[はを]?含(?:む|みます|んでいます)|[かヶカ]月|株式会社|電気|料金表?|制度|算定|適用|期間|平均|燃料|輸入|価格|貿易統計|原油|石炭|データ|シート|以降|から|まで|です|します|した|済み",
    "(?<![a-z])(?:table|list|sheet|data|monthly|history|of|for|by|the|and|in|as|at|on|per|updated|created|exported|report|costs?|import|crude|oil|lng|coal|units?|notes?|yen)(?![a-z])",
    "[表はがをにとも注]",
  ].join("|"),
  "g",
);

function isPlain(piece: string, units: readonly string[]): boolean {
  const rest = units.reduce((left, unit) => left.replace(unit, ""), piece.replace(new RegExp(UNIT_WORDS, "g"), ""));
  return !/\p{L}/u.test(rest.replace(PLAIN_WORDS, ""));
}

/** kWh alone is what every price is per, and a time zone changes no month. */
export function unitsOfNote(text: string): string[] {
  return qualifiersIn(text).filter((word) => word !== "kwh" && !/^(utc|gmt|jst)|(時間|準時|界時)$/.test(word));
}

/** `ownWords` are a table's own names for itself and its columns. */
export function statementOf(book: RateBook, note: Note, ownWords: readonly string[] = []): Statement {
  const text = note.text.slice(0, LONGEST_TEXT).normalize("NFKC");
  const seller = sellerIn(book, text);
  const spaced =
    (seller.retailer ?? seller.plan) ? seller.rest : text.replace(/(?<=[a-z]{2})(?=[A-Z][a-z])/g, " ").toLowerCase();
  const { facets, disputed, words } = facetsInText(spaced.replace(DATES, " "));
  const { figure, withSubsidy, withIsland, capped, isRegulated, area, supply, firstDay, year, isFiscalYear, isUse } =
    facets;
  const { retailer, plan } = seller;
  const units = unitsOfNote(note.text);
  const unknown = ownWords.reduce((left, word) => left.map((piece) => piece.replace(word, "")), words);
  return {
    note,
    facets: {
      figure: figure === "other" ? undefined : figure,
      withSubsidy,
      withIsland,
      capped,
      isRegulated,
      area,
      supply,
      firstDay,
      year,
      isFiscalYear,
      isUse,
      retailer,
      plan,
    },
    disputed,
    units,
    isUnderstood: unknown.every((piece) => isPlain(piece, units)),
  };
}

/** The facets that change what a price means, and that must therefore be applied or named. */
export const QUALIFYING = [
  "withSubsidy",
  "withIsland",
  "capped",
  "isRegulated",
  "retailer",
  "plan",
  "area",
  "supply",
  "firstDay",
] as const;

export function picked(facets: Facets, keys: readonly (keyof Facets)[]): Facets {
  return Object.fromEntries(keys.flatMap((key) => (facets[key] === undefined ? [] : [[key, facets[key]]])));
}

/**
 * Accounts for every text around a table. A qualifier that `isApplied` denies draws a warning, and so does a title
 * with words that we do not know. Footnotes, remarks and comments with such words are named.
 */
export function accountFor(
  statements: readonly Statement[],
  isApplied: (key: (typeof QUALIFYING)[number], statement: Statement) => boolean,
): Omit<Reading, "entries"> {
  const textsOf = (some: readonly Statement[]): string[] => [...new Set(some.map(({ note }) => note.text))];
  // Whether a price has the subsidy in it changes a bill most, so words on it that we cannot follow are a warning too.
  const isUnclearOnSubsidy = ({ note, facets, isUnderstood }: Statement): boolean =>
    !isUnderstood &&
    note.place !== "title" &&
    facets.withSubsidy === undefined &&
    /補助|激変|値引|subsid/i.test(note.text);
  const unapplied = statements.filter(
    (statement) =>
      isUnclearOnSubsidy(statement) ||
      QUALIFYING.some((key) => statement.facets[key] !== undefined && !isApplied(key, statement)),
  );
  const unknown = statements.filter((statement) => !statement.isUnderstood && !unapplied.includes(statement));
  const titles = textsOf(unknown.filter(({ note }) => note.place === "title"));
  const asides = textsOf(unknown.filter(({ note }) => note.place !== "title" && note.place !== "sheet"));
  return {
    notes: asides.length > 0 ? [(t) => aroundText[t.language].notRead(asides)] : [],
    warnings: [
      ...(titles.length > 0 ? [(t: Catalogue): string => aroundText[t.language].unknownTitle(titles)] : []),
      ...(unapplied.length > 0 ? [(t: Catalogue): string => aroundText[t.language].unapplied(textsOf(unapplied))] : []),
    ],
    isInDoubt: titles.length + unapplied.length > 0,
  };
}
