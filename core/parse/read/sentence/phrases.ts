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
    `${DEBIT} ?[はをもが:]? ?(?:(?:(?:ご?利用|適用)?し|使っ|入っ|され|付い)てい?(?:ない|ません)|な[しい]|無し?|ありません|使わない|未[利使適]用|対象外|抜き|(?:では|じゃ)(?:な[いく]|ありません))`,
  ],
  [["debit", false], `${BY_OTHER_MEANS}(?:払い?|支払い?|決済|で(?:の?お?支?払[いっう]))`],
  [
    ["debit", false],
    "(?:without|no|not on|not by|not using)(?: the| a)? (?:direct[- ])?debit(?: discount)?|(?:by|with|via)(?: a)? (?:credit )?card",
  ],
  [["debit", true], `${DEBIT}(?: ?[はも:]? ?(?:あり|有り?))?|direct[- ]debit(?: discount)?`],
  [
    ["view", "plans"],
    `(?:どの|どんな|お?得な|お?安い|安くなる|おすすめの?|オススメの?|お勧めの?|最適な?|ベストな?|最安の?|合う|いい|良い|[他別]の|ほかの)${PLAN}`,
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
    "(?:全|全国)?(?:10|十)(?:エリア|社|電力|地域)|(?:全部|すべて|全て)の(?:エリア|地域|電力会社)|(?:エリア|地域)(?:別|ごと)|各地域?|全電力|(?:all|every|each|by)(?: ten| 10| the)? (?:area|region|utilit(?:y|ie))s?",
  ],
  [
    ["move", "in"],
    "(?:引っ?越し?て|越して)(?:き|来)[たてま]|ご?(?:使用|利用|供給|送電|契約)を?開始|使い始め|開栓|再点|新規契約|ご?入居|moves? in|start(?:ed|ing)? (?:supply|service)",
  ],
  [
    ["move", "out"],
    "ご?(?:解約|退去)|廃止|閉栓|ご?(?:使用|利用|供給|送電|契約)を?(?:停止|終了|中止)|引き払[いうっ]|moves? out|cancel(?:l?ed|l?ing)?",
  ],
];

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
  return longer(meaningAt(text, start), word);
}
