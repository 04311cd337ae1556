import { AREAS, type Area } from "../../domain/areas.js";
import { FLAT_ITEMS } from "../../domain/supply.js";
import { entriesFor } from "./lexicon.js";
import type { Meaning, Meanings, Slot } from "./words.js";

const AREA_WORDS: Record<Area, string> = {
  hokkaido: "hepco 北海道 北海道電 ほくでん",
  tohoku: "touhoku 東北 東北電",
  tokyo: "tepco toden touden 東京 東電 関東 東京電力ep 東電ep 東京電力エナジーパートナー",
  chubu: "chuubu 中部 中部電 中部電力ミライズ",
  hokuriku: "rikuden 北陸 北陸電 陸電",
  kansai: "kepco kanden 関西 関電 かんでん",
  chugoku: "chuugoku energia 中国 中国電 エネルギア",
  shikoku: "yonden 四国 四電 四国電 よんでん",
  kyushu: "kyuden kyuushuu kyusyu 九州 九電 九州電 きゅうでん 離島 九州離島",
  okinawa: "okiden oepc 沖縄 沖電 沖縄電 おきでん",
};

/** Short names that two utilities go by. */
export const AMBIGUOUS_AREAS = new Map<string, Area[]>([
  ["中電", ["chubu", "chugoku"]],
  ["chuden", ["chubu", "chugoku"]],
  ["北電", ["hokkaido", "hokuriku"]],
  ["hokuden", ["hokkaido", "hokuriku"]],
]);

function areaSpellings(area: Area): string {
  const names = AREA_WORDS[area].split(" ");
  const japanese = names.find((name) => name > "z") ?? "";
  return [
    area,
    `${area}-electric`,
    `${area}_electric`,
    `${area}_electric_power`,
    ...names,
    `${japanese}電力`,
    `${japanese}エリア`,
  ].join(" ");
}

const SPELLINGS: [Meaning, string][] = [
  ...AREAS.map((area): [Meaning, string] => [["area", area], areaSpellings(area)]),
  ...FLAT_ITEMS.filter((item) => item !== "night-a").map((item): [Meaning, string] => [["supply", item], item]),
  [["supply", "low"], "low low-voltage low_voltage 低圧"],
  [["supply", "block"], "block 最低料金"],
  [["supply", "high"], "high high-voltage high_voltage 高圧"],
  [
    ["supply", "extra-high"],
    "extra-high extra-high-voltage extra_high extra_high_voltage extra-high_voltage 特別高圧 特高",
  ],
  [["uncapped", true], "uncapped no-cap no_cap 上限なし 上限無し"],
  [["uncapped", false], "capped 上限あり 上限有り"],
  [["view", "all"], "all every_area 各エリア 各社 全エリア 全地域 全国 全社 全部 すべて 全て 一覧"],
  [["view", "notice"], "notice お知らせ おしらせ 通知"],
  [
    ["view", "plans"],
    "plans プラン比較 プラン一覧 料金プラン比較 料金プラン一覧 どのプラン 安いプラン 一番安いプラン いちばん安いプラン 最安プラン 一番安い いちばん安い 最安 which_plan cheapest cheapest_plan",
  ],
  [["firstDay", true], "first-day 1日検針 繰上検針"],
  [["move", "in"], "move-in move_in moving_in moved_in 入居 転入"],
  [["move", "out"], "move-out move_out moving_out moved_out 退去 退居 転出"],
  [
    ["monthsBack", 12],
    "last-year last_year a_year_ago same_month_last_year year-on-year yoy 昨年同月 昨年比 去年の同じ月 去年の同月 前年同月 前年同月比 前年比 前年 去年 昨年",
  ],
  [["monthsBack", 1], "month-before month_before previous_month month-on-month 先月比 前の月 前月比 前月"],
  [["flatKind", "lamp"], "lamp lamps 電灯 定額電灯 公衆街路灯 公衆街路灯a 街路灯 農事用電灯"],
  [["flatKind", "appliance"], "appliance appliances 小型機器"],
  [["flatKind", "temp-lighting"], "temp-lighting 臨時電灯 臨時電灯a"],
  [["flatKind", "temp-power"], "temp-power 臨時電力"],
  [["flatKind", "farm"], "farm 農事用 農事用電力 農事用電力b"],
  [["flatKind", "night-a"], "night-a 深夜電力 深夜電力a"],
  [["plan", "lighting"], "lighting 従量電灯"],
  [["plan", "lighting-a"], "lighting-a 従量電灯a"],
  [["plan", "lighting-b"], "lighting-b 従量電灯b"],
  [["plan", "lighting-c"], "lighting-c 従量電灯c"],
  [["plan", "power"], "power 低圧電力"],
  [
    ["debit", false],
    "no-debit nodebit 口座振替なし 口座振替無し 口座振替割引なし 口振なし 振替なし 口座振替_なし 口座振替:なし 口座振替割引_なし 口座振替ではない 口座振替でない カード払い クレジットカード払い 振込払い コンビニ払い no_debit no_direct_debit without_debit without_direct_debit",
  ],
  [
    ["debit", true],
    "debit 口座振替 口座振替あり 口座振替割引あり 口振あり 口振 口座振替割引 口座振替:あり direct_debit by_direct_debit",
  ],
  [["upkeep", "set"], "set 登録 設定"],
  [["upkeep", "undo"], "undo 取消 取消し 取り消し 元に戻す"],
  [["upkeep", "status"], "status 状況 状態 収録状況"],
  [["exact", true], "exact 確定 確定値 確定のみ"],
  [["help", true], "help ヘルプ 使い方"],
  [["share", true], "share 共有"],
  [["language", "ja"], "ja japanese 日本語"],
  [["language", "en"], "en english 英語"],
];

/** Words that carry no number, in lower case. */
export const VOCABULARY = new Map(SPELLINGS.flatMap(([meaning, words]) => entriesFor(words, meaning)));

/** What a lower-case word says, if it is a word for that slot. */
export function valueNamed<S extends Slot>(word: string, slot: S): Meanings[S] | undefined {
  const meaning = VOCABULARY.get(word);
  return meaning?.[0] === slot ? (meaning[1] as Meanings[S]) : undefined;
}

/** The names before `=`. */
export const VALUE_NAMES = {
  crude: "crude 原油 原油価格",
  lng: "lng lng価格 液化天然ガス",
  coal: "coal 石炭 石炭価格",
  avg: "avg average 平均 平均燃料価格",
  fx: "fx 為替 為替レート",
  slipPrice: "fuel 燃調",
  price: "price 燃調単価 単価 燃料費調整 燃料費調整単価",
  net: "net 燃料費等調整単価",
  modelBill: "bill モデル料金",
  market: "market 市場 市場価格調整 市場価格調整単価",
  slipBlockPrice: "fuel-block 最低料金燃調",
  powerFactor: "pf 力率",
  days: "days 日割 日割り 日数",
  subsidy: "subsidy 補助 補助金",
  highSubsidy: "subsidy-high 高圧補助",
} as const;

export type ValueName = keyof typeof VALUE_NAMES;
