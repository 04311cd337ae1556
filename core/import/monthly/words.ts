import type { Area } from "../../domain/areas.js";
import type { Month } from "../../domain/calendar/month.js";
import type { MeteredSupply } from "../../domain/supply.js";
import { MONTH_NAMES } from "../../parse/read/dates/dates.js";
import { VOCABULARY } from "../../parse/read/vocabulary.js";
import { dateIn } from "../../files/cells.js";

/** What a header, a row's label or a title says about the figures that it stands over. */
export interface Facets {
  /** `price` is the formula's 燃料費調整単価, and `net` the slip's 燃料費等調整単価. Any `other` is left out. */
  figure?: "price" | "net" | "subsidy" | "surcharge" | "other";
  /** 単価 alone. */
  isUnitPrice?: true;
  /** `--columns` said which figure it is. */
  isNamed?: true;
  withSubsidy?: boolean;
  withIsland?: boolean;
  /** 上限あり or 上限なし. */
  capped?: boolean;
  /** 規制料金 or 自由料金. */
  isRegulated?: boolean;
  /** One that is not an area's own utility. */
  retailer?: string;
  area?: Area;
  supply?: MeteredSupply;
  firstDay?: boolean;
  /** A name, alias or id. */
  plan?: string;
  source?: string;
  /** Billing months. */
  month?: Month;
  from?: Month;
  to?: Month;
  monthOfYear?: number;
  year?: number;
  isFiscalYear?: true;
  /** The year was written further up or left, so the months may since have run on into the next. */
  isYearCarried?: true;
  /** `monthOfYear` is the month of use, and its bill is the next. */
  isUse?: true;
}

type Meaning = Facets | ((word: string) => Facets);

const SUBSIDY =
  "(?:補助金?|値引き?|割引|激変緩和|(?:電気・?ガス)?(?:料金)?(?:負担軽減)?支援)(?:措置|対策|事業)?(?:単価|額)?";
const ISLAND = "離島(?:ユニバーサルサービス)?(?:調整)?(?:単価|額)?";
/** With any amount between, as in 補助4.5円を含む. */
const APPLIED = "(?:\\(?[▲△ ]?[\\d.]+円(?:/kwh)?\\)?)?[はをが]? ?(?:適用|反映|控除|差し?引き?|織り)?";

function saying(japanese: string, english: string, facet: "withSubsidy" | "withIsland"): [string, Meaning][] {
  const without = "(?:なし|無し?|前|抜き?|除く|未反映|含ま(?:ず|ない|れてい(?:ない|ません))|含みません|含んでいません)";
  const within =
    "(?:込み?|(?<=[用映除])した|(?<=引)いた|含[めん][ただ]|あり|有り?|後|済み?|含む|含みます|含(?:んで|まれて)い(?:る|ます))";
  return [
    [
      `${japanese}${APPLIED}${without}|(?:without|excl\\.?|excluding|before|no|ex|pre) ?${english}|${english} ?excluded`,
      { [facet]: false },
    ],
    [
      `${japanese}${APPLIED}${within}|(?:with|incl\\.?|including|after|net of|post) ?${english}|${english} ?included`,
      { [facet]: true },
    ],
  ];
}

// A parser's word for Kyushu, but in a table it is the island adjustment.
const AREA_WORDS = [...VOCABULARY]
  .flatMap(([word, [slot, area]]) =>
    slot === "area" && word !== "離島" ? [[word.replaceAll("-", " "), area] as const] : [],
  )
  .sort(([one], [other]) => other.length - one.length);
const AREAS_BY_WORD = new Map(AREA_WORDS);

function yearIn(word: string): Facets {
  const year = Number(dateIn(`${word.replace(/^fy ?| ?年度?$/g, "")}年12月`)?.slice(0, 4));
  return { ...(year && { year }), ...(/^fy|度$/.test(word) && { isFiscalYear: true }) };
}

/** In the order in which they are taken out of a text, so a phrase comes before the words in it. */
const SPELLINGS: [pattern: string, meaning: Meaning][] = [
  ...saying(SUBSIDY, "subsid(?:y|ies)", "withSubsidy"),
  ...saying(ISLAND, "island(?: adjustment)?", "withIsland"),
  ["上限(?:価格|設定)?[はがの]?(?:なし|無し?|ない|ありません|撤廃)|uncapped|(?:no|without) cap", { capped: false }],
  ["上限(?:価格|設定)?[はがの]?(?:あり(?:ます)?|有り?|ある)|capped|with cap", { capped: true }],
  ["自由(?:化)?(?:料金)?(?:メニュー|プラン)|自由料金|unregulated|free market", { isRegulated: false }],
  ["規制(?:料金|部門)(?:メニュー|プラン)?|特定小売供給(?:約款)?|regulated", { capped: true, isRegulated: true }],
  ["unsubsidi[sz]ed", { withSubsidy: false }],
  ["subsidi[sz]ed", { withSubsidy: true }],
  [
    `(?:[前先][月年](?:同月)?|(?:\\d+年)?\\d+月)分?(?:比|(?:との|からの)?(?:差額?|増減|比較))|増減|差額?|平均燃料価格|市場価格調整|${ISLAND}|change|diff(?:erence)?|average fuel price|island|market`,
    { figure: "other" },
  ],
  ["燃料費等調整|燃料費調整等|net(?: fuel)?(?: cost)?(?: adj(?:ustment)?)?", { figure: "net" }],
  ["燃料費?調整費?|燃調費?|(?:fuel ?)?(?:cost ?)?adj(?:ustment)?|fuel", { figure: "price" }],
  [
    "(?:再生可能エネルギー|再エネ)(?:発電)?(?:促進)?(?:賦課金)?|賦課金|renew(?:able)?(?: energy)?|surcharges?|levy",
    { figure: "surcharge" },
  ],
  [`${SUBSIDY}|subsid(?:y|ies)`, { figure: "subsidy" }],
  ["特別高圧|特高|extra ?high", { supply: "extra-high" }],
  ["高圧|high", { supply: "high" }],
  ["低圧|従量電灯[abc]?|\\d{1,3}kwh(?:超過?|を[こ超]える)|low", { supply: "low" }],
  ["最低料金|最初の\\d{1,3}kwh(?:まで)?|block", { supply: "block" }],
  ["1日検針|繰上検針|first day", { firstDay: true }],
  [AREA_WORDS.map(([word]) => word).join("|"), (word) => ({ area: AREAS_BY_WORD.get(word) })],
  ["fy ?20\\d\\d|(?:20\\d\\d|(?:令和|平成|[rh])(?:\\d\\d?|元)) ?年度?", yearIn],
  ["(?<!\\d)(?:1[0-2]|0?[1-9])月", (word) => ({ monthOfYear: parseInt(word) })],
  [
    "jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?",
    (word) => ({ monthOfYear: MONTH_NAMES.indexOf(word.slice(0, 3)) + 1 }),
  ],
  ["ご?使用[月分]|usage month|month of use", { isUse: true }],
  ["単価|(?:unit ?)?prices?", { isUnitPrice: true }],
  [
    "1?kwh(?:あたり|当たり|につき)|従量制?|電力|供給|エリア|管内|全国|単位|国の|政府|請求|検針|[の分額]|voltage|rate|electricity|all",
    {},
  ],
];

/** A Latin word does not match inside a longer one. */
const EDGE = "(?:(?<![a-z])|(?![a-z]))";

export const WORDS = SPELLINGS.map(([pattern, meaning]) => ({
  pattern: new RegExp(`${EDGE}(?:${pattern})${EDGE}`, "g"),
  facetsOf: typeof meaning === "function" ? meaning : (): Facets => meaning,
}));
