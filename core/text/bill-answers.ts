import type { Month } from "../domain/calendar/month.js";
import type { CauseId } from "../report/compare.js";
import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";

/** Each cause as it reads after “because”: when it raises the bill, and when it lowers it. */
const REASONS_EN: Record<CauseId, [string, string]> = {
  use: ["more electricity was used", "less electricity was used"],
  contract: ["the contract is different", "the contract is different"],
  days: ["more days were billed", "fewer days were billed"],
  tariff: ["the tariff is higher", "the tariff is lower"],
  plan: ["the plan's prices are higher", "the plan's prices are lower"],
  charges: ["the basic and energy charges are higher", "the basic and energy charges are lower"],
  extras: ["the plan's discounts and fees add more", "the plan's discounts and fees take more off"],
  season: ["more of the use was at the summer rate", "less of the use was at the summer rate"],
  "monthly-minimum": ["the monthly minimum adds more", "the monthly minimum adds less"],
  fuel: ["the fuel cost adjustment is higher", "the fuel cost adjustment is lower"],
  market: ["the market adjustment is higher", "the market adjustment is lower"],
  island: ["the island adjustment is higher", "the island adjustment is lower"],
  subsidy: ["there is less government subsidy", "there is more government subsidy"],
  surcharge: ["the renewable energy surcharge is higher", "the renewable energy surcharge is lower"],
  discount: ["there is less direct-debit discount", "there is more direct-debit discount"],
  rounding: ["of rounding", "of rounding"],
  "one-off": ["fees and rebates add more", "fees and rebates take more off"],
};

export interface SpokenCause {
  id: CauseId;
  /** Signed whole yen. */
  yen: number;
}

export interface Spoken {
  month: Month;
  /** Absent where both bills are for one month. */
  otherMonth?: Month;
  difference: number;
  estimated: boolean;
  /** The largest causes in the direction of the difference, and the largest against it. */
  main: SpokenCause[];
  offset?: SpokenCause;
}

function reasonEn({ id, yen }: SpokenCause): string {
  return `${REASONS_EN[id][yen > 0 ? 0 : 1]} (about ${EN.whole(Math.abs(yen))} yen)`;
}

function scriptEn({ month, otherMonth, difference, estimated, main, offset }: Spoken): string {
  const other = otherMonth ? `your ${EN.spokenMonth(otherMonth)} bill` : "the other bill";
  const change =
    difference === 0
      ? "the same as"
      : `${EN.whole(Math.abs(difference))} yen ${difference > 0 ? "higher" : "lower"} than`;
  const opening = `${estimated ? "By our estimate, your" : "Your"} ${EN.spokenMonth(month)} bill is ${change} ${other}.`;
  if (main.length === 0) return opening;
  const lead = difference === 0 ? "It changed" : "That is mainly";
  return `${opening} ${lead} because ${main.map(reasonEn).join(" and ")}${offset ? `, offset because ${reasonEn(offset)}` : ""}.`;
}

const en = {
  script: scriptEn,
  ofWhichBlock: "Of which for the block",
  block: "block",
  firstKwh: (kwh: number): string => `first ${kwh} kWh`,
  halved: "halved at 0 kWh",
  wholePeriod: "Whole period",
  partOf: (days: number, of: number): string => `${days} of ${of} days`,
  powerFactor: (percent: number): string => `power factor ${percent}%`,
  readOut: "To read out",
  causes: "What changed, largest first",
  thisBill: "This bill",
  otherBill: "Compared with",
  noKwh: (total: string): string => `No use gives ${total}`,
  nearestTotals: "Nearest totals",
};

/** Each cause as a noun phrase: when it raises the bill, and when it lowers it. */
const REASONS_JA: Record<CauseId, [string, string]> = {
  use: ["ご使用量の増加", "ご使用量の減少"],
  contract: ["ご契約内容の違い", "ご契約内容の違い"],
  days: ["ご請求日数の増加", "ご請求日数の減少"],
  tariff: ["料金単価の上昇", "料金単価の低下"],
  plan: ["料金プランの違い", "料金プランの違い"],
  charges: ["基本料金・電力量料金の増加", "基本料金・電力量料金の減少"],
  extras: ["プランの割引・加算の違い", "プランの割引・加算の違い"],
  season: ["夏季料金の対象分の増加", "夏季料金の対象分の減少"],
  "monthly-minimum": ["最低月額料金の適用", "最低月額料金の適用"],
  fuel: ["燃料費調整単価の上昇", "燃料費調整単価の低下"],
  market: ["市場価格調整単価の上昇", "市場価格調整単価の低下"],
  island: ["離島調整単価の上昇", "離島調整単価の低下"],
  subsidy: ["国などの補助による値引きの減少", "国などの補助による値引きの増加"],
  surcharge: ["再エネ賦課金の上昇", "再エネ賦課金の低下"],
  discount: ["口座振替割引の減少", "口座振替割引の適用"],
  rounding: ["端数処理", "端数処理"],
  "one-off": ["手数料・値引の違い", "手数料・値引の違い"],
};

function reasonJa({ id, yen }: SpokenCause): string {
  return `${REASONS_JA[id][yen > 0 ? 0 : 1]}（約${JA.whole(Math.abs(yen))}円）`;
}

function scriptJa({ month, otherMonth, difference, estimated, main, offset }: Spoken): string {
  const other = otherMonth ? JA.billOf(otherMonth) : "比較対象の料金";
  const change =
    difference === 0
      ? "と同額でございます"
      : `より${JA.whole(Math.abs(difference))}円${difference > 0 ? "高く" : "安く"}なっております`;
  const opening = `${estimated ? "概算ではございますが、" : ""}${JA.billOf(month)}の電気料金は、${other}${change}。`;
  if (main.length === 0) return opening;
  const reasons = main.map(reasonJa).join("と");
  if (!offset) return `${opening}主な理由は、${reasons}でございます。`;
  return `${opening}${reasonJa(offset)}がございましたが、${reasons}${difference === 0 ? "と相殺されております" : "の影響が上回ったためでございます"}。`;
}

const ja: typeof en = {
  script: scriptJa,
  ofWhichBlock: "うち最低料金分",
  block: "最低料金分",
  firstKwh: (kwh) => `最初の${kwh}kWhまで`,
  halved: "0kWhのため半額",
  wholePeriod: "全期間",
  partOf: (days, of) => `日割 ${days}/${of}日`,
  powerFactor: (percent) => `力率${percent}%`,
  readOut: "お客さまへのご案内",
  causes: "差額の内訳（大きい順）",
  thisBill: "今回",
  otherBill: "比較対象",
  noKwh: (total) => `${total}になる使用量はありません`,
  nearestTotals: "最も近い金額",
};

export const billAnswerText: Record<Language, typeof en> = { en, ja };
