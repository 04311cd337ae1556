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
  札幌: "(?<![ぁ-ゖ])さっぽろ",
  仙台: "(?<![ぁ-ゖ])せんだい",
  横浜: "(?<![ぁ-ゖ])よこはま",
  川崎: "(?<![ぁ-ゖ])かわさき",
  名古屋: "(?<![ぁ-ゖ])なごや",
  京都: "(?<![ぁ-ゖ])きょうと",
  神戸: "(?<![ぁ-ゖ])こうべ",
  広島: "(?<![ぁ-ゖ])ひろしま",
  岡山: "(?<![ぁ-ゖ])おかやま",
  熊本: "(?<![ぁ-ゖ])くまもと",
  新潟: "(?<![ぁ-ゖ])にいがた",
  青森: "(?<![ぁ-ゖ])あおもり",
  岩手: "(?<![ぁ-ゖ])いわて",
  宮城: "(?<![ぁ-ゖ])みやぎ",
  秋田: "(?<![ぁ-ゖ])あきた",
  山形: "(?<![ぁ-ゖ])やまがた",
  福島: "(?<![ぁ-ゖ])ふくしま",
  茨城: "(?<![ぁ-ゖ])いばらき",
  栃木: "(?<![ぁ-ゖ])とちぎ",
  群馬: "(?<![ぁ-ゖ])ぐんま",
  神奈川: "(?<![ぁ-ゖ])かながわ",
  山梨: "(?<![ぁ-ゖ])やまなし",
  長野: "(?<![ぁ-ゖ])ながの",
  愛知: "(?<![ぁ-ゖ])あいち",
  富山: "(?<![ぁ-ゖ])とやま",
  石川: "(?<![ぁ-ゖ])いしかわ",
  金沢: "(?<![ぁ-ゖ])かなざわ",
  兵庫: "(?<![ぁ-ゖ])ひょうご",
  和歌山: "(?<![ぁ-ゖ])わかやま",
  鳥取: "(?<![ぁ-ゖ])とっとり",
  島根: "(?<![ぁ-ゖ])しまね",
  山口: "(?<![ぁ-ゖ])やまぐち",
  徳島: "(?<![ぁ-ゖ])とくしま",
  香川: "(?<![ぁ-ゖ])かがわ",
  愛媛: "(?<![ぁ-ゖ])えひめ",
  高知: "(?<![ぁ-ゖ])こうち",
  長崎: "(?<![ぁ-ゖ])ながさき",
  宮崎: "(?<![ぁ-ゖ])みやざき",
  鹿児島: "(?<![ぁ-ゖ])かごしま",
  静岡: "(?<![ぁ-ゖ])しずおか",
  福井: "(?<![ぁ-ゖ])ふくい",
  電力: "でんりょく",
  前年: "ぜんねん",
  ガス: "瓦斯",
  チェック: "ちぇっく",
  入居: "にゅうきょ",
  退去: "たいきょ",
  日割: "ひわり",
  関電: "カンデン 感電",
  ほくでん: "ホクデン",
  はぴ: "ハピ(?=[eE])",
  プラン: "ぷらん",
  スタンダード: "すたんだーど",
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
  電気代: "でんきだい でんき代 電気台 電気だい",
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
  月分: "(?<=\\d)がつぶん (?<=\\d)月ぶん (?<=\\d)月文",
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
