import { entriesFor } from "../lexicon.js";
import { type RoleWords, smallBefore, smallWord, wordsWithRoles } from "../small-words.js";
import type { Reader, Reading } from "../token.js";
import { BILL_LINE_WORDS } from "./bill-lines.js";
import { ENGLISH_WORDS, JAPANESE_WORDS } from "./everyday-words.js";

// The small words that only a whole sentence has. They come before those of a field, and so may give one a role.

const ROLES: RoleWords = {
  bill: `kwh 総額 合計額 請求総額 何キロワット 何キロワット時 何キロワットアワー 電気料 料金表示 お支払額 支払額
    支払金額 引落額 引き落とし額 billed paying owe`,
  fuel: `調整費 燃料費 燃料 燃料調整単価 燃料調整額 燃料費調整費 fuel_surcharge fuel_adj fuel-adj fuel-cost adj
    fca rates`,
  trend: `トレンド 動き 履歴`,
  and: `か および または それとも or`,
  compare: `原因 要因 開き 差分 負担増 負担減 値上げ幅 上げ幅 下げ幅 変動幅 増加額 節約額 削減額 先月差 対比 増減額
    cheaper dearer more_expensive expensive less_expensive more less save saving savings differ different
    increase decrease rise fall jump goes_up goes_down going_up going_down gone_up too_high is_high was_high
    up down`,
  which: `どっち どちら どっちの どちらの 得 お得 得な お得な 損 which better 変更 切替 切り替え 乗り換え
    乗換 見直し 契約変更 アンペア変更 アンペアダウン アンペアアップ 節電 switch switching switched changing
    upgrade downgrade`,
  arrow: `をやめて から → ⇒ -> => to`,
  to: `に変更 へ変更 への変更`,
  "to-next": `switch_to switches_to switched_to switching_to change_to changes_to changed_to changing_to upgrade_to
    upgrading_to downgrade_to downgrading_to drop_to go_to go_down_to go_up_to move_to`,
  earlier: `前回 前回分 前 以前は previous previously last_time`,
  later: `今回 今回分 this_time`,
  "before-change": `変更前 切替前 切り替え前`,
  "after-change": `変更後 切替後 切り替え後`,
  reading: `検針 検針日 今回検針 今回検針日 今回の検針 今回の検針日 検針月日 初回検針 初回検針日 最初の検針
    最初の検針日 reading first_reading meter_reading reading_date reading_day meter_read read`,
  "last-reading": `前回検針 前回検針日 前回の検針 前回の検針日 前の検針 前の検針日 最終検針 最終検針日 最後の検針
    最後の検針日 直近の検針 直近の検針日 前月検針日 last_reading previous_reading last_read
    last_meter_reading previous_meter_reading`,
  "next-reading": `次回検針 次回検針日 次回の検針 次回の検針日 次の検針 次の検針日 次回検針予定日 next_reading
    next_meter_reading`,
  "each-month": `毎月 各月 月々 月間 月額 月別 月ごと 月毎 月あたり 月当たり 月平均 毎月ずつ 1か月 1ヶ月 1カ月 1ケ月
    一か月 一ヶ月 ひと月 1か月あたり 1ヶ月あたり ひと月あたり ひと月当たり 1か月当たり 各 monthly per_month
    a_month each_month every_month month_by_month`,
  "part-month": `日割 日割り 日割計算 日割り計算 日割精算 日割り精算 精算 prorated pro-rated pro_rata prorate final_bill
    first_bill 最終請求 初回請求`,
  sum: `計 累計 総 合わせて あわせて トータル 全部で 通算 年間 年 in_total altogether combined a_year per_year
    annual annually`,
};

/** A reader that takes its word only where the text before and after it fits. */
function between(before: RegExp, after: RegExp, reading: Reading = { kind: "small" }): Reader {
  return (text, start, end) =>
    before.test(text.slice(0, start)) && after.test(text.slice(end)) ? { ...reading, end } : undefined;
}

const ANYTHING = /^/;
const EACH_MONTH: Reading = { kind: "small", role: "each-month" };

export function sentenceWords(): [string, Reader][] {
  return [
    // 月250kWh and 250kWh/月 are each month's use. The 月 of 2か月 is not.
    ["月", between(/(?<![\dかヶケカヵ箇半数一二三四五六七八九十])$/, ANYTHING, EACH_MONTH)],
    ...entriesFor("/月 /month", between(/kwh$/i, ANYTHING, EACH_MONTH)),
    ["ずつ", (text, _, end) => (/[月\d]分?(?:から|~|\.\.)|年度|毎月/.test(text) ? { ...EACH_MONTH, end } : undefined)],
    ...entriesFor(`${JAPANESE_WORDS} ${ENGLISH_WORDS}`, smallWord()),
    ...wordsWithRoles(ROLES),
    ...BILL_LINE_WORDS,
    ["まで", between(/(?:何(?:kwh|キロ\S{0,4})|検針日?)$/i, ANYTHING)],
    // Marks that only divide words. Beside a number they could be a part of it, or its sign.
    [":", between(/(?<!\d)$/, /^(?! ?[\d,.]{1,5}(?: |$))/)],
    [":", between(/\d[a-z]*$/i, /^ (?![\d,.]{1,5}(?: (?!kwh)|$))/i)],
    ["-", smallBefore(/ |$/y)],
    ["+", smallBefore(/ ?[ぁ-ヺ一-鿿]/y)],
    ["=", between(/[一-鿿]$/, /^(?![-\d+$▲])/)],
    ...entriesFor("プラス マイナス", smallBefore(/[でかなに何い?]|$/y)),
    ["q", smallBefore(/[:.]/y)],
    // "How did October change from September?"
    [
      "from",
      between(/(?:changed?|differ(?:ent)?|up|down|moved?) $/i, /^(?! .+?(?: to | through | until |~|\.\.))/i, {
        kind: "versus",
      }),
    ],
  ];
}
