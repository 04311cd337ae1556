import type { SlipTerm } from "../../slots/facts.js";

// How people name the lines of a slip. Each is a pattern, in which a space also stands for a hyphen.

const FROM_THE_STATE = "(?:国|政府|経産省)(?:から|による)?の?";
const RELIEF = "(?:補助金?|ほじょ(?:きん)?|補助額|支援金?|助成金?|負担軽減|激変緩和|酷暑乗り切り緊急支援)";
const RENEWABLE = "(?:再エネ|さいえね|再えね|サイエネ|再生?可能エネ(?:ルギー)?|再生エネ(?:ルギー)?)";
const LEVY = "(?:賦課金|ふかきん|[付負附][加荷]金|賦課料|課金|負担金)等?";
const OF_FUEL = "(?:費|額|単価|制度|金)*";

/** After `explain`, a line's id in the JSON is enough. Elsewhere these words mean other things. */
const id = (words: string): string => `(?<=explain )(?:${words})`;

export const TERM_WORDS: Record<SlipTerm, string> = {
  "basic-charge": `(?:基本料金?|きほんりょうきん|基本使用料)|(?:basic|base|standing|fixed|demand)(?: monthly)? (?:charge|fee)s?|${id("basic")}`,
  "minimum-charge": `最低料金|さいていりょうきん|minimum (?:charge|fee)|${id("minimum|block")}`,
  "energy-charge": `(?:電力量|従量|使用量?)料金|(?:電力量|従量)(?=単価)|(?:第?[1-4一二三]段階?目?|段階別?)(?:料金制?度?)?|\\d+ ?(?:kwh|キロ)(?:を?[超越]え?(?:たら?|ると?)?|以上|以下|まで)(?:の?部?分|の?場合)?(?=[のは、]?単価)|(?:energy|usage) (?:charge|rate|price)s?|(?:(?:first|second|third|top) )?tier(?:s|ed| ?[1-4](?![\\da-z]))?|${id("energy")}`,
  seasons: `電力量料金 ?(?:夏季|冬季|その他季)|(?:夏季?|冬季?|その他季|季節別?)(?:料金|(?=の?単価|とは|って))|季節区分|(?:summer|winter|seasonal) (?:rate|price)s?|seasons|${id("summer|other season|season")}`,
  "time-bands": `時間帯別?(?:料金|区分)?|(?:夜間?|深夜|昼間?|ナイトタイム|デイタイム|リビングタイム)(?:料金|(?=の?(?:単価|料金)|とは|って|は))|time (?:bands?|of use)|(?:night|day|off peak)(?: ?time)? (?:rate|price)s?|${id("bands?")}`,
  "fuel-adjustment": `(?:燃料費?調整|燃調|ねんちょう|年調|燃料費)${OF_FUEL}|調整[費額]|調整単価|fuel(?: cost| price)?(?: adjustments?| adj| surcharge)?|adjustments?|fca`,
  "net-adjustment": `燃料費?等調整${OF_FUEL}|net (?:(?:fuel )?(?:cost )?adjustment|(?:unit )?price|fuel)|${id("net")}`,
  "average-fuel-price": `平均燃料価格|貿易統計(?:価格)?|算定期間|average fuel price|${id("average|avg")}`,
  "base-fuel-price": "基準(?:燃料)?価格|基準単価|base (?:fuel )?price|base unit(?: price)?",
  "fuel-cap":
    "(?:(?:燃料費?調整|燃調)(?:費|額|単価)?の?|燃料価格の)?上限(?:価格|額|単価|値)?|(?:fuel(?: cost)?(?: adjustment)? |price )?(?:cap|ceiling)",
  "island-adjustment": `離島(?:ユニバーサル(?:サービス)?(?:調整)?|調整)${OF_FUEL}|ユニバーサルサービス(?:調整|料)${OF_FUEL}|(?:remote )?island(?: universal service)? adjustment|${id("island")}`,
  "market-adjustment": `(?:卸)?市場(?:価格)?調整${OF_FUEL}|market(?: price)? adjustment|${id("market")}`,
  subsidy: `(?:${FROM_THE_STATE})?(?:電気(?:代|料金)?(?:・?ガス(?:料金|代|価格)?)?の?)?${RELIEF}+(?:対策|措置|事業|制度|策)*(?:(?:による|の)(?:値引き?|割引))?|${FROM_THE_STATE}(?:電気(?:代|料金)の?)?(?:値引き?|割引)|電気(?:代|料金)の?値引き?|(?:(?:government|govt|state)(?:'s)? )?subsid(?:y|ies|i[sz]ed)|(?:government|govt)(?:'s)? (?:discount|support|relief|rebate|aid)`,
  surcharge: `${RENEWABLE}(?:発電)?(?:促進)?(?:の?${LEVY}|料金?|代)?|${LEVY}|(?:(?:renewables?|green|fit)(?: energy| power)?(?: promotion)? )?(?:surcharge|levy)|renewables?(?: energy)? (?:charge|fee)|${id("renewable")}`,
  "solar-surcharge": `太陽光(?:発電)?(?:促進)?${LEVY}|solar surcharge|${id("solar")}`,
  "debit-discount": `(?:初回)?(?:口座振替|口振|口座引き?落と?し?|振替)の?割引?額?|口座振替(?=.*(?:割引|安く|お?得))|(?:direct )?debit discount|${id("(?:direct )?debit")}`,
  "discounts-and-fees": `割引|値引き?額?|(?:発行)?手数料|容量拠出金(?:反映額|相当額)?|discounts?(?: and fees)?|fees?|rebates?`,
  "power-factor": `力率(?:・?割[引増])*|power factor(?: discount)?|${id("pf")}`,
  "monthly-minimum": "最低月額(?:料金)?(?:との差額)?|月額最低料金|monthly minimum(?: charge)?|minimum monthly charge",
  "consumption-tax": "(?:うち|内)?消費税等?(?:相当)?[額率]?|税率|(?:consumption |sales )?tax(?: rate)?|vat",
  rounding: "端数(?:処理)?|(?:円未満)?切り?捨て|rounding",
  proration: "日割り?(?:計算)?|proration|prorat(?:ed|ing)|pro rata",
  "billing-month":
    "(?:ご?請求月|ご?使用期間|検針日|[○◯〇何]月分)(?=とは|って|の意味)|billing month|(?:billing|reading) (?:period|day)(?=\\??$| mean)",
  "contract-size": `(?:ご?契約(?:アンペア数?|電流|容量|電力)|アンペア数?|kva)(?=とは|って|の意味)|contract size|${id("contract|amper(?:es?|age)|kva")}`,
  "meter-reading": `指示数・ご使用量|meter reading and kwh|(?:指示数|指針|ご?使用量|kwh|キロワットアワー)(?=とは|って|の意味)|meter reading(?! and kwh)|${id("kwh|usage|use")}`,
  "wheeling-charge": "託送料金?(?:相当額)?|wheeling(?: charges?)?",
};
