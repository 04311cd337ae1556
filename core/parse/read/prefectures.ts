import type { Area } from "../../domain/areas.js";
import { catalogues } from "../../text/catalogue.js";
import { entriesFor } from "./lexicon.js";
import { isJapanese } from "./normalize.js";
import { endOf, unread, type Reader } from "./token.js";

// Only questions take these. In a table of rates, a row for one prefecture must not pass for its whole area.

const PREFECTURES: [Area[], string][] = [
  [["hokkaido"], "北海道 hokkaido"],
  [["tohoku"], "青森 aomori 岩手 iwate 宮城 miyagi 秋田 akita 山形 yamagata 福島 fukushima 新潟 niigata"],
  [
    ["tokyo"],
    "茨城 ibaraki 栃木 tochigi 群馬 gunma gumma 埼玉 saitama 千葉 chiba 東京 tokyo 神奈川 kanagawa 山梨 yamanashi",
  ],
  [["chubu"], "長野 nagano 岐阜 gifu 愛知 aichi 三重 mie"],
  [["hokuriku"], "富山 toyama 石川 ishikawa"],
  [["kansai"], "滋賀 shiga 京都 kyoto 大阪 osaka 兵庫 hyogo hyougo 奈良 nara 和歌山 wakayama"],
  [["chugoku"], "鳥取 tottori 島根 shimane 岡山 okayama 広島 hiroshima 山口 yamaguchi"],
  [["shikoku"], "徳島 tokushima 香川 kagawa 愛媛 ehime 高知 kochi kouchi"],
  [["kyushu"], "福岡 fukuoka 佐賀 saga 長崎 nagasaki 熊本 kumamoto 大分 oita ooita 宮崎 miyazaki 鹿児島 kagoshima"],
  [["okinawa"], "沖縄 okinawa"],
  [["tokyo", "chubu"], "静岡 shizuoka"],
  [["hokuriku", "kansai"], "福井 fukui"],
];

const SUFFIX = /[都府県]内?|市内?|(?:-(?:ken|fu|to)| (?:ken|prefecture|pref\.?|city))(?![a-z])/iy;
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
    if (AREA_NAMES.test(word) || !area) return undefined;
    if (second)
      return unread({ code: "divided-prefecture", word, one: area, other: second }, end, areaChoices(text, areas));
    return { kind: "meaning", meaning: ["area", area], remark: (t) => t.prefectureRead(word, area), end };
  };
}

export const PREFECTURE_WORDS = PREFECTURES.flatMap(([areas, words]) => entriesFor(words, readerOf(areas)));
