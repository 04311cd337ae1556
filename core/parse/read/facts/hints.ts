import { SLIP_TERMS, type SlipTerm } from "../../slots/facts.js";
import { endOf, type Read, type Token, unread } from "../token.js";
import { TERM_WORDS } from "./term-words.js";

// The words that only a question about a fact has. In any other question they stay unknown, and so are refused.

/** What is asked about a term. */
export type Cue = "meaning" | "start" | "end" | "when" | "amount" | "rate" | "price-list" | "past" | "ended" | "aside";

export type Hint = { term: SlipTerm; cue?: undefined } | { cue: Cue; term?: undefined };
export type HintedToken = Token & Partial<Hint>;

const WHAT = "(?:一体|いったい|そもそも)?(?:何|なに|なん(?![ぼで]))(?![月年円%パキkで]|です?か?[上下高安])";
const ENDING =
  "(?:です|でしょう|ます|ません|ました|ない|なの|なん|だ|の|ん|か|っけ|よ|ね|て(?:い?る|い?ます|しまう|しまっ)?|ちゃう|ちゃっ|たら?|る|予定)*";
const ONE_KWH = "[1一]? ?(?:kwh|キロ(?:ワット(?:アワー|時)?)?)";

const CUE_WORDS: Record<Cue, string> = {
  meaning: `(?:とは|って|というのは|っていうのは|は),? ?(?:${WHAT}|(?:何|なん)(?=です|でしょ)|ど(?:ういう|んな|のような)(?:もの|こと|意味|制度|仕組み|料金|費用)?)(?:の(?:こと|ため|お金|料金|費用))?${ENDING}
|(?:とは|というのは)(?=$|[ ?。])|(?<=^[^\\s\\dの]+)って(?=\\??$)|意味|仕組み|しくみ|定義|解説|用語(?:説明|集)?|(?:どう|どのように)?(?:ご?説明)(?:文|の仕方|方法)?${ENDING}|(?:どう|どうやって|どのように)(?:決ま[るりっ]|決め|計算(?:する|され|し))${ENDING}|(?:計算|算定)方法|決め方|決まり方
|(?:何|なん)のため|(?:なぜ|なんで|どうして|何で)(?=.{0,14}(?:払[うわいっ]|かか[るりっ]|取られ|ある|必要))|払わな(?:いと|ければ|きゃ|くては)(?:いけ|なら|だめ|ダメ)?${ENDING}|(?:全然|全く|まったく)?(?:電気を)?使(?:わ|ってい?)なくても|別(?:に|途|で)(?=かか|必要|払|請求)|(?:マイナス|プラス)(?=って|とは|なの|の意味|にな)|(?<=のに.*|の[はが])(?:なぜ|なんで|どうして)|(?:申請|自動的?|申し?込み?|手続き?)(?<=(?:補助|支援|値引).*)(?:[はがも]?(?:不要|い[るり]))?
|explain(?:ed)?|explanation|define|definition|meaning|means?|stands? for|what(?:'s| is)(?= an? )|what (?:exactly|on earth) is|how (?:does|do|is)(?=.* (?:work|calculated|set|decided))|calculated|decided|why(?=.* (?:pay|charged|paying))`,
  ended: `(?:終わった|終わりました|終了し(?:た|ました)|[な無]くな(?:った|りました)|切れた)${ENDING}|ended|expired|stopped`,
  end: `(?:いつ|何月分?|何年何月分?)(?:頃|ごろ)?まで|いつ(?:頃|ごろ)?[でに]?(?=終|おわ|[な無]くな|切れ|打ち切)|(?:終わ[るりっ]?|おわ[るりっ]|終了(?:時期|月|日)?|[な無]くな[るりっ]|切れ|打ち切[りらる]れ?|延長|継続|続[くきい])${ENDING}|期限|最終月|(?<=月分?)まで
|until(?: when)?|till(?: when)?|how (?:much )?long(?:er)?|end(?:s|ed|ing)?(?: date)?|expir(?:es?|ed|y)|finish(?:es|ed)?|stop(?:s|ped)?|runs? out|over(?=\\??$)|last(?:s|(?=\\??$| until| for))|continu(?:es?|ing)|extended`,
  start: `(?:いつ|何月分?)(?:頃|ごろ)?から|(?:始ま[るりっ]|はじま[るりっ]|開始(?:時期|月|日)?|再開|復活|スタート)${ENDING}|次回?[のは]|今度の|(?<=月分?)から(?!.*\\d月)|(?:since|from) when|(?:re)?start(?:s|ed|ing)?|begins?|began|resumes?|comes? back|next(?! month| year)`,
  when: "いつ(?:頃|ごろ)?|何月分?|(?:対象|適用|実施)(?:期間|月)|期間|時期|when|(?:which|what) months?",
  amount: "お?いくら|幾ら|何円|なんぼ|何%|何パーセント|何(?:kwh|キロ)(?:まで|分)|金額|how much",
  rate: `(?:料金)?単価|たんか|${ONE_KWH} ?(?:あたり|当たり|につき|[のはで]? ?(?:お?いくら|何円|単価))|(?:unit )?(?:prices?|rates?)|per kwh`,
  "price-list":
    "(?:電気)?(?:料金|単価|価格)+(?:表|一覧|体系)|りょうきんひょう|(?:price|rate) (?:list|table|sheet|card|schedule)|tariffs?(?: table| sheet)?|pricing",
  past: "(?:だった|でした|あった|ありました|出ていた|出てた)(?:っけ)?|was|were|did",
  aside: `全国(?:一律|共通|どこでも)?|一律|どこでも|(?:あり|有り|あ|出|で|つき|付き|入り)(?:ます|ません|る)${ENDING}|(?:ない|無い)(?=の|ん|です|\\?|$)${ENDING}|有無|(?:もらえ|受けられ|やって|引かれ|安くな[るりっ])${ENDING}
|(?:この|今年の|今度の)?[冬夏](?:場|の間)?(?!季|料金|の?単価)|今[冬夏]|改定(?:後|され)?${ENDING}|新しい|新(?=料金|単価)|実施|(?:契約)?アンペア(?:ごと|別)|ニュース|テレビ|新聞|報道|ネット|(?<=賦課金|補助金?|料金|単価)(?:だけ|のみ)|みんな|全員|誰でも|毎年|払って${ENDING}|customers|households|homes|news|only|still|everyone|going on|in effect|running|this (?:winter|summer)|nationwide|new|there|on my bill|each|every|a month|exist|revised|revision`,
};

/** The state also helps to pay for these, and that is another subsidy. */
const OTHER_SUBSIDY = /(?:エアコン|家電|冷蔵庫|住宅|家賃|引っ?越し?)(?:購入|買い?替え)?の?(?:補助|助成|支援)金?/y;

let patterns: [Hint, RegExp][] | undefined;

function compiled(source: string): RegExp {
  // A name with `=` after it gives a value, as 基本料金= does.
  const words = source.replaceAll("\n", "").replace(/ (?!\?)/g, "[- ]");
  return new RegExp(`(?:${words})(?!(?<=[a-z])[a-z]| ?=)`, "iy");
}

function hintPatterns(): [Hint, RegExp][] {
  return (patterns ??= [
    ...SLIP_TERMS.map((term): [Hint, RegExp] => [{ term }, compiled(TERM_WORDS[term])]),
    ...Object.entries(CUE_WORDS).map(([cue, words]): [Hint, RegExp] => [{ cue: cue as Cue }, compiled(words)]),
  ]);
}

/** The longest term or cue at `start`, as a small word that carries it. */
export function hintAt(text: string, start: number): (Read & Partial<Hint>) | undefined {
  const otherEnd = endOf(OTHER_SUBSIDY, text, start);
  if (otherEnd) return unread({ code: "unknown", word: text.slice(start, otherEnd) }, otherEnd);
  let longest: (Read & Hint) | undefined;
  for (const [hint, pattern] of hintPatterns()) {
    const end = endOf(pattern, text, start) ?? 0;
    if (end > (longest?.end ?? start)) longest = { kind: "small", end, ...hint };
  }
  return longest;
}

let anyTopic: RegExp | undefined;

/** A quick test that spares most questions a second reading. The fuel adjustment alone is no such topic. */
export function mayAskAFact(text: string): boolean {
  const terms = SLIP_TERMS.filter((term) => term !== "fuel-adjustment").map((term) => TERM_WORDS[term]);
  anyTopic ??= new RegExp(
    compiled([...terms, CUE_WORDS.meaning, CUE_WORDS.rate, CUE_WORDS["price-list"]].join("|")),
    "i",
  );
  return anyTopic.test(text);
}
