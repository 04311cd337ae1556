import { LEFT_OUT, NAME_LEFT_OUT } from "./customer-numbers.js";
import { entriesFor } from "./lexicon.js";
import { ENGLISH_WORDS, JAPANESE_WORDS } from "./sentence/everyday-words.js";
import { endOf, type Reader, type Role, unread } from "./token.js";

// The words that make a sentence of a command. None of them changes a figure.

const ROLES: Record<Role, string> = {
  bill: `料金 電気料金 電気代 請求 ご請求 請求書 金額 お支払い 支払い 検針票 電気ご使用量のお知らせ ご使用量のお知らせ 何kwh 何キロ
    何アンペア kwh 総額 合計額 請求総額 何キロワット 何キロワット時 何キロワットアワー 電気料 料金表示 お支払額 支払額 支払金額 引落額 引き落とし額 billed paying owe bill bills electric_bill power_bill invoice cost costs pay paid charge charged how_many_kwh`,
  fuel: `燃料費調整単価 燃料費等調整単価 燃料費調整 燃料費等調整 燃料費調整額 燃料費等調整額 燃料調整費 燃料調整 燃調 燃調費 燃調額 燃調単価 単価
    調整単価 調整額 調整費 燃料費 燃料 燃料調整単価 燃料調整額 燃料費調整費 fuel_surcharge fuel_adj fuel-adj fuel-cost adj fca rates fuel fuel_cost adjustment adjustments unit_price price prices rate`,
  trend: "推移 グラフ トレンド 動き 履歴 trend history chart",
  and: "と や か および または それとも and with or",
  compare: `比べて くらべて 比べると 違い 差 差額 なぜ なんで どうして 理由 原因 要因 開き 差分 負担増 負担減 値上げ幅 上げ幅 下げ幅 変動幅 増加額 節約額 削減額 先月差 なった 対比 増減額 compare cheaper dearer more_expensive expensive less_expensive more less save saving savings differ different increase decrease rise fall jump goes_up goes_down going_up going_down gone_up too_high is_high was_high up down comparison difference why so_high go_up go_down change changed`,
  than: "より よりも と比べて と比べると とくらべて に比べて との差 との違い との比較",

  instead: "にしたら にすると にした場合 に変更したら に変更すると に変更した場合 に変えたら に変えると に変えた場合",
  which: "どっち どちら どっちの どちらの ほう 得 お得 得な お得な 損 which better",
  arrow: "をやめて から → ⇒ -> => to",
  to: "に変更 へ変更 への変更",
  "to-next":
    "switch_to switches_to switched_to switching_to change_to changes_to changed_to changing_to upgrade_to upgrading_to downgrade_to downgrading_to drop_to go_to go_down_to go_up_to move_to",
  earlier: "前回 前回分 前 以前は previous previously last_time",
  later: "今回 今回分 this_time",
  "before-change": "変更前 切替前 切り替え前",
  "after-change": "変更後 切替後 切り替え後",
  reading:
    "検針 検針日 今回検針 今回検針日 今回の検針 今回の検針日 検針月日 初回検針 初回検針日 最初の検針 最初の検針日 reading first_reading meter_reading reading_date reading_day meter_read read",
  "last-reading":
    "前回検針 前回検針日 前回の検針 前回の検針日 前の検針 前の検針日 最終検針 最終検針日 最後の検針 最後の検針日 直近の検針 直近の検針日 前月検針日 last_reading previous_reading last_read last_meter_reading previous_meter_reading",
  "next-reading":
    "次回検針 次回検針日 次回の検針 次回の検針日 次の検針 次の検針日 次回検針予定日 next_reading next_meter_reading",
  "each-month":
    "毎月 各月 月々 月間 月額 月別 月ごと 月毎 月あたり 月当たり 月平均 毎月ずつ 1か月 1ヶ月 1カ月 1ケ月 一か月 一ヶ月 ひと月 1か月あたり 1ヶ月あたり ひと月あたり ひと月当たり 1か月当たり 各 monthly per_month a_month each_month every_month month_by_month",
  "part-month":
    "日割 日割り 日割計算 日割り計算 日割精算 日割り精算 精算 prorated pro-rated pro_rata prorate final_bill first_bill 最終請求 初回請求",
  sum: "計 累計 総 合わせて あわせて トータル 全部で 通算 年間 年 in_total altogether combined a_year per_year annual annually",
  plan: "プラン 料金プラン ご契約プラン plan",
  question: "?",
};

/** A colon may follow a label, unless only the label would say what the number after it is. */
const COLON = / ?:(?! ?[\d,.]{1,5}(?: |$))/y;

export function smallWord(role?: Role): Reader {
  return (text, _, end) => ({ kind: "small", role, end: endOf(COLON, text, end) ?? end });
}

/** A word that is small only where the pattern matches after it. */
function smallBefore(pattern: RegExp): Reader {
  return (text, _, end) => (endOf(pattern, text, end) === undefined ? undefined : { kind: "small", end });
}

/** `negates` is the side of the word that it rules out. */
function changing(negates?: -1 | 1): Reader {
  return (text, start, end) => ({ ...unread({ code: "changes-meaning", word: text.slice(start, end) }, end), negates });
}

/** After an amount, 高い makes it a difference, which is not the bill's own figure. */
export const moreOrLess: Reader = (text, start, end) =>
  /(?:(?<!何)(?:円|kwh|キロ|銭|ドル|%)|\d)(?:も|ほど|[くぐ]らい)?[^ -~]$|(?:yen|kwh|=\S+) [a-z]$/i.test(
    text.slice(0, start + 1),
  )
    ? { ...unread({ code: "amount-is-a-difference", word: text.slice(start, end) }, end), negates: -1 }
    : { kind: "small", role: "compare", end };

/** 月250kWh and 250kWh/月 are each month's use. The 月 of 2か月 is not. */
const eachMonthAfter =
  (before: RegExp): Reader =>
  (text, start, end) =>
    before.test(text.slice(0, start)) ? { kind: "small", role: "each-month", end } : undefined;

/** At the end of a compound, as in 横浜電気, it makes a company's name. */
const electricity: Reader = (text, start, end) =>
  /^(?![月分庭])[ァ-ー一-鿿]電気(?:$|[ の様さ(]|株)/.test(text.slice(Math.max(0, start - 1), end + 1))
    ? undefined
    : smallWord()(text, start, end);

export const SMALL_WORDS: [string, Reader][] = [
  ["月", eachMonthAfter(/(?<![\dかヶケカヵ箇半数一二三四五六七八九十])$/)],
  ...entriesFor("/月 /month", eachMonthAfter(/kwh$/i)),
  [
    "ずつ",
    (text, _, end) =>
      /[月\d]分?(?:から|~|\.\.)|年度|毎月/.test(text) ? { kind: "small", role: "each-month", end } : undefined,
  ],
  ...entriesFor(`${JAPANESE_WORDS} ${ENGLISH_WORDS}`, smallWord()),
  ...Object.entries(ROLES).flatMap(([role, words]) => entriesFor(words, smallWord(role as Role))),
  ...entriesFor("higher lower went_up went_down", moreOrLess),
  // These only name the change that an arrow or two figures spell out.
  ...entriesFor(
    "変更 切替 切り替え 乗り換え 乗換 見直し 契約変更 アンペア変更 アンペアダウン アンペアアップ 節電 switch switching switched changing upgrade downgrade",
    smallWord("which"),
  ),
  ["電気", electricity],
  ["電力量料金", smallBefore(/ ?・ ?第?\d段/y)],
  // Not the A of Aプラン, a decimal point, or the slash of 250kWh/2.
  ...entriesFor("a an", smallBefore(/ (?!plan)[a-z\d]/iy)),
  [
    "まで",
    (text, start, end) =>
      /(?:何(?:kwh|キロ\S{0,4})|検針日?)$/i.test(text.slice(0, start)) ? { kind: "small", end } : undefined,
  ],
  ...entriesFor(". / -", smallBefore(/ |$/y)),
  [
    ":",
    (text, start, end) =>
      /\d/.test(text.charAt(start - 1)) && text.charAt(end) !== " "
        ? undefined
        : endOf(COLON, text, start)
          ? { kind: "small", end }
          : undefined,
  ],
  ...entriesFor("プラス マイナス", smallBefore(/[でかなに?]|$/y)),
  ["+", smallBefore(/ ?[ぁ-ヺ一-鿿]/y)],
  [
    "=",
    (text, start, end) =>
      /[一-鿿]/.test(text.charAt(start - 1)) && !/[-\d+$▲]/.test(text.charAt(end)) ? { kind: "small", end } : undefined,
  ],
  ["q", smallBefore(/[:.]/y)],
  ...entriesFor("from", smallBefore(/ .+?(?: to | through | until |~|\.\.)/iy)),
  [NAME_LEFT_OUT, (_, __, end) => ({ kind: "small", remark: (t) => t.nameLeftOut, end })],
  // "How did October change from September?"
  [
    "from",
    (text, start, end) =>
      /(?:changed?|differ(?:ent)?|up|down|moved?) $/i.test(text.slice(0, start)) ? { kind: "versus", end } : undefined,
  ],
  [LEFT_OUT, (_, __, end) => ({ kind: "small", remark: (t) => t.customerNumberLeftOut, end })],
  ...entriesFor(
    "以外 ではなく ではなくて でなく じゃなく じゃなくて ではない じゃない でない なし 無し 抜き を除く を除いて 除く",
    changing(-1),
  ),
  ...entriesFor("not except excluding without instead_of other_than", changing(1)),
  ...entriesFor(
    `税抜 税抜き 税別 半分 半額 倍 以上 以下 未満 以降 以前 まで ずつ あたり 当たり 使用分 ご使用分 利用分 ご利用分 使った分
    half double twice before_tax excluding_tax without_tax over under each`,
    changing(),
  ),
];
