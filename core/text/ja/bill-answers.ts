import type { CauseId } from "../../report/compare.js";
import type { billAnswers as english, Spoken, SpokenCause } from "../en/bill-answers.js";
import { basics } from "./basics.js";

const { whole, billOf } = basics;

/** Each cause as a noun phrase: when it raises the bill, and when it lowers it. */
const REASONS: Record<CauseId, [string, string]> = {
  use: ["ご使用量の増加", "ご使用量の減少"],
  contract: ["ご契約内容の違い", "ご契約内容の違い"],
  days: ["ご請求日数の増加", "ご請求日数の減少"],
  tariff: ["料金単価の上昇", "料金単価の低下"],
  plan: ["料金プランの違い", "料金プランの違い"],
  extras: ["プランの割引・加算の違い", "プランの割引・加算の違い"],
  season: ["夏季料金の対象分の増加", "夏季料金の対象分の減少"],
  "monthly-minimum": ["最低月額料金の適用", "最低月額料金の適用"],
  fuel: ["燃料費調整単価の上昇", "燃料費調整単価の低下"],
  island: ["離島調整単価の上昇", "離島調整単価の低下"],
  subsidy: ["国などの補助による値引きの減少", "国などの補助による値引きの増加"],
  surcharge: ["再エネ賦課金の上昇", "再エネ賦課金の低下"],
  discount: ["口座振替割引の減少", "口座振替割引の適用"],
  rounding: ["端数処理", "端数処理"],
};

function reason({ id, yen }: SpokenCause): string {
  return `${REASONS[id][yen > 0 ? 0 : 1]}（約${whole(Math.abs(yen))}円）`;
}

function script({ month, otherMonth, difference, estimated, main, offset }: Spoken): string {
  const other = otherMonth ? billOf(otherMonth) : "比較対象の料金";
  const change =
    difference === 0
      ? "と同額でございます"
      : `より${whole(Math.abs(difference))}円${difference > 0 ? "高く" : "安く"}なっております`;
  const opening = `${estimated ? "概算ではございますが、" : ""}${billOf(month)}の電気料金は、${other}${change}。`;
  if (main.length === 0) return opening;
  const reasons = main.map(reason).join("と");
  if (!offset) return `${opening}主な理由は、${reasons}でございます。`;
  return `${opening}${reason(offset)}がございましたが、${reasons}${difference === 0 ? "と相殺されております" : "の影響が上回ったためでございます"}。`;
}

export const billAnswers: typeof english = {
  script,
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
