import { LEFT_OUT, NAME_LEFT_OUT } from "./customer-numbers.js";
import { entriesFor } from "./lexicon.js";
import { endOf, type Reader, type Role, unread } from "./token.js";

// The words that make a sentence of a command. None of them changes a figure.

const PLAIN = `で の は が を に も か ね よ って なら だと だったら だった でした です でしょう ます ました 分 あり
  ください 下さい 教えて おしえて 教えていただけます 教えてもらえます ほしい 欲しい 知りたい お願い お願いします おねがいします
  いたします 致します よろしく すみません お疲れさま お疲れ様 おつかれさま こんにちは ありがとう
  計算 試算 算出 確認 照合 して したい した します すると 調べて 見せて 出して いくら おいくら 幾ら 何円 なる なります なりました
  どう どうなる どうなります どのくらい どれくらい くらい ぐらい 約 およそ 場合 とき 時 について における 対して
  合って 合ってる 合ってます 合っています あってる あってます 正しい お客さま お客様 お客さん ご家庭 家庭 一般家庭 世帯 お宅
  在住 お住まい 管内 エリア 地域 供給エリア 電力会社 使った 使うと 使って 使いました 使用 ご使用 利用 ご利用
  税込 税込み 消費税込 消費税込み 内訳 明細 うち 1kwhあたり 1kwh当たり
  請求月 ご請求月 請求年月 ご請求年月 年月 対象月 期間 使用期間 ご使用期間 ご利用期間 請求期間
  種別 契約種別 ご契約種別 ご契約内容 指示数 指針 メーター ! ■ ● ◆
  what what's whats is are was were will would be been the my our your their his her this that it for in of at on if when
  how much do does did can could may_i you i we they me us tell show give get calculate check want_to_know like_to_know i'd
  need please pls thanks thank hi hello about roughly around correct right have has had customer customer's household home
  electricity used use uses using area areas region month period billing per_kwh including_tax with_tax
  between lives living meter readings breakdown
  へ だ わ っけ かな かしら ですか ですが ですけど でしょうか だが だけど だそう なの なん なのに なので なんです なんですが なんですけど なんだけど のに けど けれど
  けれども んです んですが んですけど んだけど とのこと との という といった として ということ こと もの そうです らしい みたい よう とか では には って ってこと
  これ それ この その こちら そちら うちの わたし 私 自分 我が家 自宅 ご自宅 実家 家 方 かた 人 様 さま さん お客さん 先方 ご本人 お店 店 店舗 事務所 オフィス 一人暮らし 戸建て マンション アパート
  問い合わせ 問合せ お問い合わせ お問合せ お問合わせ ご質問 質問 ご相談 相談 お電話 電話 入電 ご連絡 お申し出 ご希望 希望 ご依頼 依頼 件 予定 想定 前提 条件 仮に もし もしも 例えば たとえば
  今 いま 現在 現行 現状 最新 直近 時点 今の 当時 実際 本当 本当に ほんと 急に こんなに そんなに かなり だいぶ すごく とても 少し もっと また まず あと ちょうど 結局 やはり 同じ おなじ 同じく 同様 同条件 そのまま まま
  ほぼ 大体 だいたい おおよそ ざっくり 目安 程度 ほど 位 どれだけ どれほど どれぐらい どのぐらい どの程度 どんな感じ 感じ どのように いかが いかほど なんぼ いくつ なに 何 それぞれ 両方 一緒
  数字 値 結果 実績 額 分の 請求分 ご請求分 検針分 向け 用 プラス マイナス 電力量 消費量 消費電力量 電気量 電気の 電力使用量 月間使用量 ご契約中 契約中 ご利用中 利用中 使用中 ご使用中 普通 普通の 通常 一般 一般的な 家庭用 規制料金 アンペア 容量
  お世話になっております お世話になります 恐れ入ります 恐れ入りますが すいません お手数ですが 至急 ちなみに ちょっと 念のため おはようございます ありがとうございます 宜しく
  離島調整込み 離島調整込 離島込み 補助込み 補助金込み 再エネ込み 再エネ賦課金込み 賦課金込み 燃調込み 全部込み 込み込み コミコミ
  am there's there here it's that's i'm i've we're we've they're she he she's he's should shall must might going gonna come comes came work works out look looks looking seem seems sound
  says said say asks asked asking wants wanted want like know see find wondering wonder got getting received quote quoted estimate verify confirm ok okay accurate wrong make makes sense
  as so but also just only_just now currently current latest then still same actually approximately approx exactly all_in into under_the during by
  caller client tenant resident family house apartment flat shop store office small who which_is with_a who_is anyone someone could_you would_you kindly help_me let figure number value
  consumed consume consumes energy power_use power_usage supply service amperage breaker located based side what_about how_about suppose assuming lot many cost_of
  もう まだ そろそろ やっぱり ずいぶん 随分 どうも なんか なんだか 発表 公表 告知 金額的に 正確 正確な 詳細 詳しく 合計で 支払い方法 お支払方法 お支払い方法 支払方法 検針票の 宛 予算 いただいた 伝え 以下の 下記 下記の 次の条件 メモ 備考 ※ ★ ☆ ○ ◎ □ … ... -- — – q: 質問: 確認依頼
  よろしくお願いします おねがい ぶん です! だけど どうです どうでしょう どうなん いくらぐらい ナンボ 幾つ 使用電気量
  fyi btw ie dear team folks ones one's mine ours theirs been being there're isn't doesn't we'd you'd they'd i'll we'll it'll that'll let's whats wanna going_from run over_the_phone called calling phone
  he_used she_used will_be should_be about_to came_to comes_to amounts_to equal equals worth out turned turns put able tell_me back please_check looks_like for_the on_the at_all kwh_used yen_per_kwh
  how_high how_low so_low how_big how_large`;

const ROLES: Record<Role, string> = {
  bill: `料金 電気料金 電気代 請求 ご請求 請求書 金額 お支払い 支払い 検針票 電気ご使用量のお知らせ ご使用量のお知らせ 何kwh 何キロ
    何アンペア 何キロワット 何キロワット時 何キロワットアワー 電気料 料金表示 お支払額 支払額 支払金額 引落額 引き落とし額 billed paying owe bill bills electric_bill power_bill invoice cost costs pay paid charge charged how_many_kwh`,
  fuel: `燃料費調整単価 燃料費等調整単価 燃料費調整 燃料費等調整 燃料費調整額 燃料費等調整額 燃料調整費 燃料調整 燃調 燃調費 燃調額 燃調単価 単価
    調整単価 調整額 調整費 燃料費 燃料 燃料調整単価 燃料調整額 燃料費調整費 fuel_surcharge fuel_adj fuel-adj fuel-cost adj fca rates fuel fuel_cost adjustment adjustments unit_price price prices rate`,
  trend: "推移 グラフ トレンド 動き 履歴 trend history chart",
  and: "と や か および または それとも and with or",
  compare: `比べて くらべて 比べると 違い 差 差額 なぜ なんで どうして 理由 原因 要因 なった 対比 増減額 compare cheaper dearer more_expensive expensive less_expensive more less save saving savings differ different increase decrease rise fall jump goes_up goes_down going_up going_down gone_up too_high is_high was_high up down comparison difference why so_high go_up go_down change changed`,
  than: "より よりも と比べて と比べると とくらべて に比べて との差 との違い との比較",

  instead: "にしたら にすると にした場合 に変更したら に変更すると に変更した場合 に変えたら に変えると に変えた場合",
  which: "どっち どちら どっちの どちらの ほう 得 お得 得な お得な 損 which better",
  arrow: "から → ⇒ -> => to",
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
    "毎月 各月 月々 月間 月額 月別 月ごと 月毎 月あたり 月当たり 月平均 毎月ずつ 1か月 1ヶ月 1カ月 1ケ月 一か月 一ヶ月 ひと月 1か月あたり 1ヶ月あたり monthly per_month a_month each_month every_month month_by_month",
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
  /(?:円|kwh|キロ|銭|ドル|[\d%])(?:も|ほど|[くぐ]らい)?[^ -~]$|(?:yen|kwh|=\S+) [a-z]$/i.test(text.slice(0, start + 1))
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
  ...entriesFor(PLAIN, smallWord()),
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
    (text, start, end) => (/何(?:kwh|キロ\S{0,4})$/i.test(text.slice(0, start)) ? { kind: "small", end } : undefined),
  ],
  ...entriesFor(". / : -", smallBefore(/ |$/y)),
  ...entriesFor("from", smallBefore(/ .+?(?: to | through | until |~|\.\.)/iy)),
  [NAME_LEFT_OUT, (_, __, end) => ({ kind: "small", remark: (t) => t.nameLeftOut, end })],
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
