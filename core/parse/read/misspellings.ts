import { isJapanese } from "./normalize.js";
import type { Read } from "./token.js";

/** Our words, each with its kana and what an IME makes of them by mistake. Brackets hold what must stand beside one. */
const SPELLINGS: Record<string, string> = {
  北海道: "ほっかいどう ホッカイドウ",
  東北: "とうほく トウホク",
  東京: "とうきょう トウキョウ トーキョー",
  東電: "とうでん トウデン",
  関東: "かんとう",
  中部: "ちゅうぶ チュウブ",
  中電: "ちゅうでん",
  北陸: "ほくりく ホクリク",
  関西: "かんさい カンサイ",
  中国: "ちゅうごく チュウゴク",
  四国: "しこく シコク",
  九州: "きゅうしゅう キュウシュウ",
  九電: "キュウデン",
  沖縄: "おきなわ オキナワ",
  大阪: "おおさか 大坂",
  福岡: "ふくおか",
  電力: "でんりょく",
  従量: "じゅうりょう 重量 従料 充量 重要(?=電灯)",
  電灯: "でんとう 電燈 (?<=[従重]量)伝統 (?<=[従重]量)電等 (?<=[従重]量)点灯",
  低圧: "ていあつ 定圧",
  高圧: "こうあつ",
  燃料: "ねんりょう",
  燃料費: "ねんりょうひ 燃料比 燃料日",
  調整: "ちょうせい 調製 調正",
  燃調: "ねんちょう ネンチョウ 燃長 年調 年長 燃超",
  単価: "たんか 短歌",
  賦課金: "ふかきん 付加金 負荷金 附加金 賦課料",
  再エネ: "さいえね 再えね",
  電気代: "でんきだい でんき代 電気台",
  電気料金: "でんきりょうきん でんき料金",
  料金: "りょうきん",
  請求: "せいきゅう",
  契約: "けいやく",
  使用量: "しようりょう 仕様量 使用料(?=[はが:]?\\s?[\\d,]+\\s?[kキ])",
  検針: "けんしん 検診 健診",
  口座振替: "こうざふりかえ 口座振り替え 口座振替え 講座振替 口座引き落とし 口座引落し 口座引落",
  アンペア: "あんぺあ アンペアー アンペヤ アンベア",
  キロ: "(?<=\\d\\s?)きろ",
  ワット: "わっと",
  アワー: "あわー",
  か月: "ヶ月 ケ月 ヵ月 カ月 箇月 かげつ",
  先月: "せんげつ",
  今月: "こんげつ",
  来月: "らいげつ",
  去年: "きょねん",
  令和: "れいわ",
  年: "(?<=\\d)ねん",
  月: "(?<=\\d)がつ",
  月分: "(?<=\\d)がつぶん (?<=\\d)月ぶん",
  円: "(?<=\\d)えん",
};

const lettersOf = (pattern: string): string => pattern.replace(/\([^)]*\)/g, "");

const PATTERNS = Object.entries(SPELLINGS)
  .flatMap(([ours, patterns]) => patterns.split(" ").map((pattern) => ({ ours, pattern })))
  .sort((a, b) => lettersOf(b.pattern).length - lettersOf(a.pattern).length);

const OURS = new Map(PATTERNS.map(({ ours, pattern }) => [lettersOf(pattern), ours]));
const MISSPELLING = new RegExp(PATTERNS.map(({ pattern }) => pattern).join("|"), "g");

/** No word of ours is longer than this. */
const REACH = 40;

/** Reads the word at `start` as if it were spelled our way. Nothing unless that word holds a misspelling. */
export function misspelledAt(
  text: string,
  start: number,
  readIn: (text: string) => Read | undefined,
): Read | undefined {
  const ahead = text.slice(start, start + REACH);
  const found = isJapanese(ahead) ? [...ahead.matchAll(MISSPELLING)] : [];
  if (found.length === 0) return undefined;
  const respelled =
    text.slice(0, start) + ahead.replace(MISSPELLING, (typed) => OURS.get(typed) ?? typed) + text.slice(start + REACH);
  const read = readIn(respelled);
  if (!read || start + (found[0]?.index ?? 0) >= read.end) return undefined;

  // The word's end is found again in the text as it was typed.
  let growth = 0;
  for (const { 0: typed, index } of found) {
    const [at, length] = [start + index + growth, OURS.get(typed)?.length ?? 0];
    if (at >= read.end) break;
    if (at + length > read.end) return undefined;
    growth += length - typed.length;
  }
  const end = read.end - growth;
  return { remark: (t) => t.spellingRead(text.slice(start, end), respelled.slice(start, read.end)), ...read, end };
}
