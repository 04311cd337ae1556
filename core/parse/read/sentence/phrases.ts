import type { Meaning } from "../../slots/meanings.js";
import { moreOrLess } from "../small-words.js";
import { endOf, longer, type Read, readAs } from "../token.js";
import { inflectedAt } from "./inflected.js";
import { useChangeAt } from "./movements.js";

// Meanings that people say in a phrase whose parts vary, where a list of whole phrases would never be complete.

const DEBIT = "(?:口座振替|口座引き?落と?し?|口座払い?|自動引き?落と?し?|引き落とし|口振|振替)(?:の?割引|割)?";
const BY_OTHER_MEANS =
  "(?:クレジット(?:カード)?|クレカ|カード|コンビニ|銀行振り?込み?|振り?込み?|[払振]込用紙|払込票|納付書|請求書(?=払))";
const PLAN = "(?:料金)?(?:プラン|メニュー)";

const PHRASES: [Meaning, string][] = [
  [
    ["debit", false],
    `${DEBIT} ?[はをもが:]? ?(?:(?:(?:ご?利用|適用)?し|使っ|入っ|され|付い)てい?(?:ない|ません)|(?:付け|つけ|使わ|適用せ)(?:ずに?|ないで)|外して|な[しい]|無し?|ありません|使わない|未[利使適]用|対象外|抜き|(?:では|じゃ)(?:な[いく]|ありません))`,
  ],
  [["debit", false], `${BY_OTHER_MEANS}(?:払い?|支払い?|決済|で(?:の?お?支?払[いっう]))`],
  [
    ["debit", false],
    "(?:without|no|not on|not by|not using)(?: the| a)? (?:direct[- ])?debit(?: discount)?|(?:by|with|via)(?: a)? (?:credit )?card",
  ],
  [["debit", true], `${DEBIT}(?: ?[はも:]? ?(?:あり|有り?))?|direct[- ]debit(?: discount)?`],
  [
    ["view", "plans"],
    `(?:全|どの|どんな|お?得な|お?安い|安くなる|おすすめの?|オススメの?|お勧めの?|最適な?|ベストな?|最安の?|合う|いい|良い|[他別]の|ほかの)${PLAN}(?:比較)?`,
  ],
  [
    ["view", "plans"],
    `${PLAN}[をのは]?(?:全部|すべて)?(?:比較|比べ|見直[しす]|診断|ランキング|どれ)|(?:お?安い|お?得な?)順|ランキング|(?:一番|いちばん|最も)お?[得安][いなく]?`,
  ],
  [
    ["view", "plans"],
    "(?:which|what|best|cheaper|better|cheapest|other|compare(?: all)?(?: the)?|rank(?: all)?(?: the)?)(?: rate| electricity)? plans?|plan ranking|ranking",
  ],
  [
    ["view", "all"],
    "(?:全|全国)?(?:10|十)(?:エリア|社|電力|地域)|(?:全部|すべて|全て)の(?:エリア|地域|電力会社)|(?:エリア|地域)(?:別|ごと)|各地域?|[全各]電力(?:会社)?|(?:どの|(?:(?:一番|いちばん|最も)(?:(?:燃調|単価|料金|電気代)[がの])?)?[安高]い)(?:地域|エリア|電力会社)|(?:all|every|each|by)(?: ten| 10| the)? (?:area|region|utilit(?:y|ie))s?",
  ],
  [
    ["move", "in"],
    "(?:引っ?越し?て|越して)(?:き|来)[たてま]|ご?(?:使用|利用|供給|送電|通電|契約)を?開始日?|使い始め|開栓|再点|新規契約|(?:入居|開始)日|ご?入居|moves? in|start(?:ed|ing)? (?:supply|service)",
  ],
  [
    ["move", "out"],
    "ご?(?:解約|退去|廃止)(?:予定)?日?(?!割)|閉栓|ご?(?:使用|利用|供給|送電|契約)を?(?:停止|終了|中止)|引き払[いうっ]|moves? out|cancel(?:l?ed|l?ing)?",
  ],
];

const SHOP =
  "(?:喫茶|飲食|理髪|クリーニング|小売|個人商|商)店|美容[院室]|カフェ|居酒屋|パン屋|床屋|工場|作業場|倉庫|診療所";

/** Who the customer is, and the like. None of it enters a bill, which goes by the contract and the use. */
const BY_THE_WAY = [
  `[\\d一二三四五六七八九]人(?:家族|暮らし|ぐらし|世帯|住まい)|家族[\\d一二三四五六七八九]人|\\d\\d[歳代]|何円何銭|(?<=燃調|調整[費額]?|単価|料金|金額|電気代|差額?)だけ|(?<=[高低]圧|特高)(?:受電|供給|契約)|しか(?:分か|わか)(?:らない|りません|らず)|単身(?:世帯|者)?|独り?暮らし|夫婦|[実空]き?家|空室|別荘|一戸建て?|一軒家|賃貸|[新旧]居|${SHOP}`,
  "(?:family|household) of (?:\\d|two|three|four|five|six)(?![\\d,.]| ?(?:kwh?|a)(?![a-z]))|(?:\\d|one|two|three|four|five)-person|cafe|restaurant|vacant|empty",
  // 1万円以内に収めるには何キロまで asks for the use that gives that total.
  "(?<=円)(?:以内|以下|まで)(?=に[収抑おす]|で[使何]|な?ら何|だと何)(?:に(?:収め|抑え|おさえ|おさめ|す)(?:る|たい))?",
  "[\\p{Extended_Pictographic}\\p{Emoji_Modifier}\\ufe0f]+|(?<=[a-z])'s",
  // A slash between conditions, as in 40A/320kWh/11月分. The one in 250kWh/2 or 250kWh/日 is left to be refused.
  "(?<!\\d)/(?=[\\d,.]+ ?(?:a(?![a-z])|kw|kva|円|年|月|アンペア|キロ)|20\\d\\d[-/.\\d]|r\\d|令和)|(?<=\\d|kwh)/(?=[昼夜ァ-ヺ]|[平休]日)|(?<=[ぁ-ヺ一-鿿a]|様 |kwh(?=/(?:請求|契約|使用|エリア)))/(?=[ぁ-ヺ一-鿿]{2})",
  // Endings of western dialects.
  "(?<=[^ ])(?:なん|ん)?(?:じゃ|や|だ|っちゃ)(?:けど|けん|ろか?|ろうか?|ったら|と|が|ねん)|(?<=[^ ])(?:なんじゃ|なんや|やねん|ねん|でっか|まっか|ばい|とよ)",
].map((source) => new RegExp(`(?:${source})(?!(?<=[a-z])[a-z])`, "iuy"));

function asideAt(text: string, start: number): Read | undefined {
  const end = Math.max(...BY_THE_WAY.map((pattern) => endOf(pattern, text, start) ?? 0));
  return end > 0 ? { kind: "small", end } : undefined;
}

let patterns: [Meaning, RegExp][] | undefined;

function meaningAt(text: string, start: number): Read | undefined {
  patterns ??= PHRASES.map(([meaning, source]) => [meaning, new RegExp(`(?:${source})(?!(?<=[a-z])[a-z])`, "iy")]);
  return patterns
    .map(([meaning, pattern]) => {
      const end = endOf(pattern, text, start);
      return end === undefined ? undefined : readAs(meaning, end);
    })
    .reduce(longer);
}

/** Reads what only a sentence holds: a phrase, a change in use, or an inflected word. */
export function phraseAt(text: string, start: number): Read | undefined {
  const change = useChangeAt(text, start);
  if (change) return change;
  const inflected = inflectedAt(text, start);
  const word = inflected?.role === "compare" ? moreOrLess(text, start, inflected.end) : inflected;
  return longer(meaningAt(text, start), longer(word, asideAt(text, start)));
}
