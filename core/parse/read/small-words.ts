import { LEFT_OUT, NAME_LEFT_OUT } from "./customer-numbers.js";
import { entriesFor } from "./lexicon.js";
import { endOf, type Reader, type Role, unread } from "./token.js";

// The words that stand between a question's figures. None of them changes one. Whole sentences know many more.

const PLAIN = `で の は が を に も か ね よ って なら だと だったら だった でした です でしょう ます ました 分 あり
  ください 下さい 教えて おしえて 教えていただけます 教えてもらえます ほしい 欲しい 知りたい お願い お願いします おねがいします
  いたします 致します よろしく すみません お疲れさま お疲れ様 おつかれさま こんにちは ありがとう
  計算 試算 算出 確認 照合 して したい した します すると 調べて 見せて 出して いくら おいくら 幾ら 何円 なる なります なりました
  どう どうなる どうなります どのくらい どれくらい くらい ぐらい 約 およそ 場合 とき 時 について における 対して
  合って 合ってる 合ってます 合っています あってる あってます 正しい お客さま お客様 ご家庭 家庭 一般家庭 世帯 お宅
  在住 お住まい 管内 エリア 地域 供給エリア 電力会社 使った 使うと 使って 使いました 使用 ご使用 利用 ご利用
  税込 税込み 消費税込 消費税込み 内訳 明細 うち 1か月 1ヶ月 1カ月 ひと月 月額 1kwhあたり 1kwh当たり
  請求月 ご請求月 請求年月 ご請求年月 年月 対象月 検針日 今回検針日 検針月日 期間 使用期間 ご使用期間 ご利用期間 請求期間
  種別 契約種別 ご契約種別 ご契約内容 指示数 指針 メーター ! ■ ● ◆
  what what's whats is are was were will would be been the my our your their his her this that it for in of at on if when
  how much do does did can could may_i you i we they me us tell show give get calculate check want_to_know like_to_know i'd
  need please pls thanks thank hi hello about roughly around correct right have has had customer customer's household home
  electricity used use uses using area areas region month monthly period billing per_month per_kwh including_tax with_tax
  between lives living meter reading readings breakdown`;

const ROLES: RoleWords = {
  bill: `料金 電気料金 電気代 請求 ご請求 請求書 金額 お支払い 支払い 検針票 電気ご使用量のお知らせ ご使用量のお知らせ 何kwh 何キロ
    何アンペア bill bills electric_bill power_bill invoice cost costs pay paid charge charged how_many_kwh`,
  fuel: `燃料費調整単価 燃料費等調整単価 燃料費調整 燃料費等調整 燃料費調整額 燃料費等調整額 燃料調整費 燃料調整 燃調 燃調費 燃調額 燃調単価 単価
    調整単価 調整額 fuel fuel_cost adjustment adjustments unit_price price prices rate`,
  trend: "推移 グラフ trend history chart",
  and: "と や and with",
  compare: `比べて くらべて 比べると 違い 差 差額 なぜ なんで どうして 理由 なった
    compare comparison difference why so_high go_up go_down change changed`,
  than: "より よりも と比べて と比べると とくらべて に比べて との差 との違い との比較",
  instead: "にしたら にすると にした場合 に変更したら に変更すると に変更した場合 に変えたら に変えると に変えた場合",
  plan: "プラン 料金プラン ご契約プラン plan",
  question: "?",
};

/** A colon may follow a label, unless only the label would say what the number after it is. */
export const COLON = / ?:(?! ?[\d,.]{1,5}(?: |$))/y;

export function smallWord(role?: Role): Reader {
  return (text, _, end) => ({ kind: "small", role, end: endOf(COLON, text, end) ?? end });
}

/** A word that is small only where the pattern matches after it. */
export function smallBefore(pattern: RegExp): Reader {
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

/** At the end of a compound, as in 横浜電気, it makes a company's name. */
const electricity: Reader = (text, start, end) =>
  /^(?![月分庭])[ァ-ー一-鿿]電気(?:$|[ の様さ(]|株)/.test(text.slice(Math.max(0, start - 1), end + 1))
    ? undefined
    : smallWord()(text, start, end);

export type RoleWords = Partial<Record<Role, string>>;

export function wordsWithRoles(roles: RoleWords): [string, Reader][] {
  return Object.entries(roles).flatMap(([role, words]) => entriesFor(words, smallWord(role as Role)));
}

export const SMALL_WORDS: [string, Reader][] = [
  ...entriesFor(PLAIN, smallWord()),
  ...wordsWithRoles(ROLES),
  ...entriesFor("高い 安い 高く 安く 上がった 下がった 増えた 減った higher lower went_up went_down", moreOrLess),
  ["電気", electricity],
  ["電力量料金", smallBefore(/ ?・ ?第?\d段/y)],
  // Not the A of Aプラン, a decimal point, or the slash of 250kWh/2.
  ...entriesFor("a an", smallBefore(/ (?!plan)[a-z\d]/iy)),
  ...entriesFor(". /", smallBefore(/ |$/y)),
  ...entriesFor("from", smallBefore(/ .+?(?: to | through | until |~|\.\.)/iy)),
  [NAME_LEFT_OUT, (_, __, end) => ({ kind: "small", remark: (t) => t.nameLeftOut, end })],
  [LEFT_OUT, (_, __, end) => ({ kind: "small", remark: (t) => t.customerNumberLeftOut, end })],
  ...entriesFor(
    "以外 ではなく ではなくて でなく じゃなく じゃなくて ではない じゃない でない なし 無し 抜き を除く を除いて 除く",
    changing(-1),
  ),
  ...entriesFor("not except excluding without instead_of other_than", changing(1)),
  ...entriesFor(
    `税抜 税抜き 税別 半分 半額 倍 以上 以下 未満 以降 以前 から まで ずつ あたり 当たり 使用分 ご使用分 利用分 ご利用分 使った分
    half double twice before_tax excluding_tax without_tax over under each`,
    changing(),
  ),
];
