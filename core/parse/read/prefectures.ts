import type { Area } from "../../domain/areas.js";
import { catalogues } from "../../text/catalogue.js";
import { entriesFor } from "./lexicon.js";
import { isJapanese } from "./normalize.js";
import { BORDER_DISTRICTS, CITIES, PREFECTURES, WARDS } from "./place-names.js";
import { endOf, type Reader, unread } from "./token.js";

const SUFFIX =
  /[都府県]内?|[市区](?![場分])内?|(?:-(?:ken|fu|to|shi|ku)| (?:ken|prefecture|pref\.?|city|ward))(?![a-z])/iy;
const AREA_NAMES = /^(?:北海道|hokkaido|東京|tokyo|沖縄|okinawa)$/i;

/** The areas' names in the command's own script. */
export function areaChoices(text: string, areas: Area[]): string[] {
  return isJapanese(text) ? areas.map((area) => catalogues.ja.names.areas[area]) : areas;
}

function readerOf(areas: Area[]): Reader {
  return (text, start, nameEnd) => {
    const end = endOf(SUFFIX, text, nameEnd) ?? nameEnd;
    const word = text.slice(start, end);
    const [area, second] = areas;
    // Osaka has a 福島区 and Yokohama a 金沢区.
    const isWardElsewhere =
      word.includes("区") && !WARDS.some(([, wards]) => wards.includes(text.slice(start, nameEnd)));
    if (AREA_NAMES.test(word) || isWardElsewhere || !area) return undefined;
    if (second)
      return unread({ code: "divided-prefecture", word, one: area, other: second }, end, areaChoices(text, areas));
    return { kind: "meaning", meaning: ["area", area], remark: (t) => t.prefectureRead(word, area), end };
  };
}

export const PREFECTURE_WORDS = [...PREFECTURES, ...CITIES, ...WARDS, ...BORDER_DISTRICTS].flatMap(([areas, words]) =>
  entriesFor(words, readerOf(areas)),
);
